// The messages and forms of /league setup.

import { clip } from "../../../base/names.js";
import { weekdayOf } from "../../../calendar/dates.js";
import { usesHomeNights } from "../../../calendar/kinds.js";
import { zoneLabel } from "../../../formats/typed/zones/zone.js";
import type { Button } from "../../../league/model/delivery.js";
import type { Season } from "../../../league/model/season.js";
import type { Preset } from "../../../standings/scoring.js";
import { weekdayName } from "../../describe/dates.js";
import type { Text } from "../../text/index.js";
import type { FieldWords } from "../../text/setup.js";
import { fitting, lines, literal, small, strong } from "../parts/markup.js";
import { actionId, type Form, MAX_CONTENT, MAX_PANEL, type Message } from "../parts/message.js";
import {
  COMMON_ZONES,
  type FieldName,
  type FormName,
  fieldsOf,
  KIND_NAMES,
  type Kind,
  OFFERS,
  type Progress,
  progressValues,
  QUESTIONS,
  type SelectName,
  selectsOf,
  type Typed,
} from "./questions.js";

const LINE_FILE = "league-create.txt";

export const STEPS = ["kind", "choose", "choices", "open", "answer", "zone", "create", "draft", "cancel"] as const;
type Step = (typeof STEPS)[number];

/** `subject` is the select or the form that the step is about. */
const stepId = (step: Step, progress: Progress, subject: SelectName | FormName | "" = ""): string =>
  actionId("setup", step, subject, ...progressValues(progress));

const cancelButton = (progress: Progress, text: Text): Button => ({
  id: stepId("cancel", progress),
  label: text.common.cancel,
});

export function kindsView(ownerId: string, text: Text): Message {
  const { title, whichKind, kindPlaceholder, kinds } = text.setup;
  const options = KIND_NAMES.map((value) => ({ value, label: kinds[value][0], description: kinds[value][1] }));
  // Every step's id must name a kind of league. The choice in this step replaces it.
  const [kind] = KIND_NAMES;
  const id = stepId("kind", { ownerId, kind, choices: QUESTIONS[kind].selects });
  return { content: lines(`## ${title}`, whichKind), selects: [{ id, placeholder: kindPlaceholder, options }] };
}

function offerLabel(select: SelectName, value: string, text: Text): string {
  return select === "scoring"
    ? text.setup.sport(text.standings.presets[value as Preset])
    : text.setup.offers[select](Number(value));
}

/** Each select's placeholder shows what is chosen in it. */
export function choicesView(progress: Progress, text: Text): Message {
  const { kind, choices } = progress;
  const { title, kinds, checkChoices, buttons } = text.setup;
  return {
    content: lines(`## ${title} · ${kinds[kind][0]}`, checkChoices),
    selects: selectsOf(kind).map((select) => ({
      id: stepId("choose", progress, select),
      placeholder: offerLabel(select, choices[select] ?? "", text),
      options: OFFERS[select].map((value) => ({ value, label: offerLabel(select, value, text) })),
    })),
    buttons: [
      { id: stepId("open", progress, "main"), label: buttons.continue, style: "primary" },
      cancelButton(progress, text),
    ],
    files: [],
  };
}

function wordsFor(kind: Kind, field: FieldName, { setup }: Text): FieldWords {
  const own: Partial<Record<Kind, Partial<Record<FieldName, FieldWords>>>> = setup.ownFields;
  return own[kind]?.[field] ?? setup.fields[field];
}

export function formView(progress: Progress, form: FormName, typed: Typed, text: Text): Form {
  const { kind } = progress;
  return {
    id: stepId("answer", progress, form),
    title: text.setup.kinds[kind][0],
    fields: fieldsOf(kind, form).map((id) => {
      const [label, hint] = wordsFor(kind, id, text);
      const optional = form !== "zone" && !QUESTIONS[kind].required.includes(id);
      return { id, label, hint, kind: id === "teams" ? "lines" : "line", value: typed[id], optional };
    }),
  };
}

function changeButtons(progress: Progress, text: Text): Button[] {
  const { buttons } = text.setup;
  return [
    { id: stepId("open", progress, "main"), label: buttons.main },
    { id: stepId("open", progress, "more"), label: buttons.more },
    { id: stepId("choices", progress), label: buttons.back },
    cancelButton(progress, text),
  ];
}

/** The message repeats the answers, so that they can be copied whatever happens to the bot. */
export function mistakeView(progress: Progress, typed: Typed, problem: string, text: Text): Message {
  const { main, more } = QUESTIONS[progress.kind];
  const answers = [...main, ...more].flatMap((field) => {
    const answer = typed[field]?.split("\n").map(literal).join("\n> ");
    return answer ? [`**${wordsFor(progress.kind, field, text)[0]}**\n> ${answer}`] : [];
  });
  return {
    content: lines(problem, text.setup.answersKept),
    panel: fitting(lines(...answers).split("\n"), MAX_PANEL, "\n", text.common.more) || undefined,
    buttons: changeButtons(progress, text),
    files: [],
  };
}

export function lostAnswersView(progress: Progress, text: Text): Message {
  const { answersLost, typeAgain, buttons } = text.setup;
  const id = stepId("open", { ...progress, answersId: undefined }, "main");
  return { content: `❌ ${answersLost} ${typeAgain}`, buttons: [{ id, label: buttons.continue, style: "primary" }] };
}

/** What was assumed for want of an answer, and the button that asks for it. */
export function assumptionLines({ kind }: Progress, typed: Typed, zone: string | undefined, { setup }: Text): string[] {
  const buttonFor = (field: FieldName): string => setup.buttons[QUESTIONS[kind].main.includes(field) ? "main" : "more"];
  return [
    ...(zone ? [`🌍 ${setup.assumedZone(literal(zoneLabel(zone)), buttonFor("timezone"))}`] : []),
    ...(typed.start?.trim() ? [] : [`📆 ${setup.assumedStart(buttonFor("start"))}`]),
  ];
}

/** Names the teams that gave no home night where others did. */
export function nightlessLines(season: Season, text: Text): string[] {
  const teams = usesHomeNights(season) ? season.teams.filter(({ homeNight }) => !homeNight) : [];
  const names = fitting(
    teams.map(({ name }) => strong(name)),
    200,
    ", ",
    text.common.more,
  );
  const { start, time } = season.calendar;
  return teams.length
    ? [`🏠 ${text.setup.assumedNight(names, weekdayName(weekdayOf(start), text.language), time)}`]
    : [];
}

/** `usual` is the zone that would be assumed. */
export function zoneView(progress: Progress, usual: string, warnings: readonly string[], text: Text): Message {
  const { title, whichZone, zonePlaceholder, buttons } = text.setup;
  const options = COMMON_ZONES.map((value) => ({ value, label: value.replace(/.*\//, "").replace("_", " ") }));
  return {
    content: lines(`## ${title}`, ...warnings, `🌍 ${whichZone}`),
    selects: [{ id: stepId("zone", progress, "zone"), placeholder: zonePlaceholder, options }],
    buttons: [
      { id: stepId("zone", progress), label: buttons.usualZone(zoneLabel(usual)) },
      { id: stepId("open", progress, "zone"), label: buttons.otherZone },
      cancelButton(progress, text),
    ],
    files: [],
  };
}

/** `launch` is the reply that creating the league would get. Its buttons would turn the pages of a league not yet stored. */
export function planView(progress: Progress, launch: Message, line: string, text: Text): Message {
  const { setup } = text;
  const plan = lines(`👀 ${setup.planTitle}`, launch.content, !!launch.buttons?.length && small(setup.firstPage));
  const inline = lines(plan, `⌨️ ${setup.sameInOneLine}:`, `\`${line}\``);
  // Nothing can be escaped within code.
  const fits = inline.length <= MAX_CONTENT && !line.includes("`");
  const ending = `⌨️ ${setup.lineInFile(LINE_FILE)}`;
  return {
    content: fits ? inline : lines(clip(plan, MAX_CONTENT - ending.length - 1), ending),
    panel: launch.panel,
    buttons: [
      { id: stepId("create", progress), label: setup.buttons.create, style: "success" },
      { id: stepId("draft", progress), label: setup.buttons.draft, style: "primary" },
      ...changeButtons(progress, text),
    ],
    files: [...(launch.files ?? []), ...(fits ? [] : [{ name: LINE_FILE, data: Buffer.from(`${line}\n`) }])],
  };
}
