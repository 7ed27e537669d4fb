// From the answers of a setup to the options of /league create. The league is founded from these, and the line written from them.
import { tidyName } from "../../base/names.js";
import type { Attachment } from "../../views/chat/parts/message.js";
import { OFFERS, type Progress, QUESTIONS, selectsOf, type Typed } from "../../views/chat/setup/questions.js";
import { homeNightFile } from "./home-nights.js";

export interface CreateCall {
  /** As they would be typed. */
  options: Record<string, string>;
  file?: Attachment;
}

function chosenOptions({ kind, choices }: Progress): Record<string, string> {
  const changed = selectsOf(kind).flatMap((select) => {
    const value = choices[select];
    return value && value !== OFFERS[select][0] && select !== "weeks" ? [[select, value]] : [];
  });
  return {
    ...(kind === "one-day" && { "games-per-day": "all" }),
    ...(kind === "online" && { days: choices.weeks === "2" ? "any day, fortnightly" : "any day" }),
    ...Object.fromEntries(changed),
  };
}

export function createCallOf(progress: Progress, typed: Typed): CreateCall {
  const { main, more } = QUESTIONS[progress.kind];
  const teamLines = (typed.teams ?? "")
    .split("\n")
    .map((line) => tidyName(line).replace(/ ?[,;]$/, ""))
    .filter(Boolean);
  const file = progress.kind === "home-away" ? homeNightFile(teamLines) : undefined;
  const answers: Typed = { ...typed, teams: file ? undefined : teamLines.join(", ") };
  const given = [...main, ...more].map((field) => [field, tidyName(answers[field] ?? "")]).filter(([, value]) => value);
  return { options: { ...Object.fromEntries(given), ...chosenOptions(progress) }, file };
}

/** A no-break space keeps `Big game: 2027` from opening an option, and reads as a space again. */
export function createLineOf({ options, file }: CreateCall): string {
  const parts = Object.entries({ ...options, ...(file && { file: file.name }) }).map(
    ([option, value]) => `${option}:${value.replace(/ (?=[a-z][a-z\d-]*:)/g, "\u00a0")}`,
  );
  return ["/league create", ...parts].join(" ");
}
