// Founds a league from a setup's answers, by the very way that /league create takes.
import { Refusal } from "../../base/refusal.js";
import { settleLeague } from "../../league/changes/settle.js";
import { digestOf } from "../../league/model/edit.js";
import type { League } from "../../league/model/league.js";
import type { Context } from "../context.js";
import { type CreateOptions, type Founding, foundLeague } from "../founding.js";
import { type Options, parseOptions } from "../option.js";
import type { CreateCall } from "./create-options.js";

/** `declared` are the options of /league create, which check the answers as they check what is typed there. */
export async function foundFromCall(
  { options, file }: CreateCall,
  declared: Options,
  context: Context,
): Promise<Founding> {
  const values = Object.entries(options).map(([name, typed]) => [
    name,
    declared[name]?.type === "integer" && /^\d+$/.test(typed) ? Number(typed) : typed,
  ]);
  const upload = file && { location: file.name, size: file.data.length };
  const given = parseOptions(declared, { ...Object.fromEntries(values), file: upload }) as unknown as CreateOptions;
  const directory = file ? { ...context.directory, read: async () => file.data } : context.directory;
  const founding = await foundLeague(given, { ...context, directory }).catch((error) => {
    // The file has a heading above the lines that were typed.
    throw file && error instanceof Refusal && error.line ? new Refusal(error.code, error.facts, error.line - 1) : error;
  });
  return { ...founding, league: await settleLeague(founding.league, context.now) };
}

/** What a plan shows. The same answers can give another later, as when they say "next tuesday". */
export const planDigest = ({ calendar, teams, matchdays, games }: League): string =>
  digestOf([calendar.timezone, teams, matchdays, games]);
