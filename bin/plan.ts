import { z } from "zod";
import { Failure } from "../src/base/failure.js";
import type { Language } from "../src/base/language.js";
import { MAX_LEGS } from "../src/base/limits.js";
import { range } from "../src/base/lists.js";
import { refusal } from "../src/base/request-problems.js";
import { Planner } from "../src/planner/planner.js";
import type { PlanRequest } from "../src/planner/request.js";
import { keepingReturnOrder } from "../src/planner/return-legs.js";
import { validateRequest } from "../src/planner/validate.js";
import { planIllustration } from "../src/views/illustrations.js";
import { noPlanText } from "../src/views/previews.js";
import { PLAN_WRITERS, type PrintedPlan } from "../src/views/terminal/plan.js";
import { textIn } from "../src/views/text/index.js";
import { EXIT, useLanguage } from "./exit.js";
import { print, printPicture } from "./io.js";
import { datesFor, leagueFrom, type SourceFlags } from "./plan-input.js";

const MAX_TIME_LIMIT = 86_400;

interface Flags extends SourceFlags {
  legs?: string;
  returnOrder?: PlanRequest["returnOrder"];
  timeLimit: string;
  format: keyof typeof PLAN_WRITERS | "png";
  picture: "grid" | "graph";
  language?: Language;
}

function numberFlag(option: string, typed: string, schema: z.ZodNumber): number {
  const parsed = schema.safeParse(Number(typed));
  if (!parsed.success)
    throw refusal("badOption", { option, typed, expected: `${schema.minValue} … ${schema.maxValue}` });
  return parsed.data;
}

export async function plan(file: string | undefined, flags: Flags): Promise<void> {
  const text = textIn(useLanguage(flags.language));
  const league = await leagueFrom(file, flags, text);
  const { name = "Matchday", names: teams, rules, played } = league;
  const request: PlanRequest = {
    teamCount: teams.length,
    legs:
      flags.legs === undefined ? (league.legs ?? 1) : numberFlag("--legs", flags.legs, z.int().min(1).max(MAX_LEGS)),
    returnOrder: flags.returnOrder ?? league.returnOrder ?? "mirrored",
    rules,
    played,
    timeLimitMs: 1000 * numberFlag("--time-limit", flags.timeLimit, z.number().min(0.001).max(MAX_TIME_LIMIT)),
  };
  const dates = datesFor(league, flags);
  if (flags.format === "ics" && !dates) throw new Failure(text.terminal.datesNeeded, EXIT.badInput);
  validateRequest(request, teams);

  const planner = new Planner();
  const outcome = await keepingReturnOrder(request, (attempt) => planner.plan(attempt));
  if (!("plan" in outcome)) {
    const conflict = outcome.status === "impossible" ? outcome.conflict.map((index) => index + 1) : undefined;
    if (flags.format === "json") await print([`${JSON.stringify({ status: outcome.status, conflict })}\n`]);
    console.error(noPlanText(outcome, request, teams, range(1, rules.length), text));
    process.exitCode = EXIT[outcome.status];
    return;
  }
  const printed: PrintedPlan = { name, teams, request, outcome, ...dates?.(outcome.plan.length) };
  if (flags.format !== "png") return print(PLAN_WRITERS[flags.format](printed, text));
  const named = { name, teams, legs: request.legs, plan: outcome.plan, dates: printed.slots?.map((slot) => slot.date) };
  return printPicture(planIllustration(flags.picture, named, text), text);
}
