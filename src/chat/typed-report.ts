// A typed score with the players that come with it.

import { clip } from "../base/names.js";
import { readTallies, splitOffPlayers } from "../formats/typed/scores/tallies.js";
import { MAX_PLAYER_NAME_LENGTH, type Tally } from "../league/model/records.js";
import type { TypedList } from "../league/records/tallies.js";
import type { Directory } from "./context.js";
import { nameFrom, withMentions } from "./entries.js";

export interface TypedReport {
  score: string;
  lists?: TypedList[];
}

async function nameMember(tally: Tally, directory: Directory): Promise<Tally> {
  const { member } = tally;
  if (!member) return tally;
  return { ...tally, name: clip(nameFrom(await directory.memberName(member), member), MAX_PLAYER_NAME_LENGTH) };
}

/** A player who is mentioned goes by what the server calls them. */
export async function readReport(typed: string, directory: Directory): Promise<TypedReport> {
  const { score, players } = splitOffPlayers(typed);
  if (!players) return { score };
  const lists = readTallies(await withMentions(players, directory));
  for (const list of lists) list.tallies = await Promise.all(list.tallies.map((tally) => nameMember(tally, directory)));
  return { score, lists };
}
