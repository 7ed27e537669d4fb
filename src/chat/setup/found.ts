// Founds a league from a setup's answers, by the very way that /league create takes.

import { settleLeague } from "../../league/changes/settle.js";
import { digestOf } from "../../league/model/edit.js";
import type { League } from "../../league/model/league.js";
import type { CreateOptions } from "../blank-league.js";
import type { Context } from "../context.js";
import { type Founding, foundLeague } from "../founding.js";
import { type Options, parseOptions } from "../option.js";
import type { CreateCall } from "./create-options.js";

/** `declared` are the options of /league create, which check the answers as they check what is typed there. */
export async function foundFromCall(call: CreateCall, declared: Options, context: Context): Promise<Founding> {
  const values = Object.entries(call).map(([name, typed]) => [
    name,
    declared[name]?.type === "integer" && /^\d+$/.test(typed) ? Number(typed) : typed,
  ]);
  const given = parseOptions(declared, Object.fromEntries(values)) as unknown as CreateOptions;
  const founding = await foundLeague(given, context);
  return { ...founding, league: await settleLeague(founding.league, context.now) };
}

/** What a plan shows. The same answers can give another later, as when they say "next tuesday". */
export const planDigest = ({ calendar, teams, matchdays, games }: League): string =>
  digestOf([calendar.timezone, teams, matchdays, games]);
