import { z } from "zod";
import { giveWay, mapSlices } from "../base/give-way.js";
import { MAX_NAME_LENGTH } from "../base/limits.js";
import { clip, nameKey } from "../base/names.js";
import { migrate, renewDigests } from "../league/migrations/migrate.js";
import { withNotice } from "../league/model/edit.js";
import { flawIn } from "../league/model/integrity.js";
import { FORMAT_VERSION, type League, type LeagueKey, leagueSchema } from "../league/model/league.js";
import { keyText, type Trouble } from "./store.js";

export type Decoded =
  { league: League; trouble?: undefined } | { league?: undefined; trouble: Pick<Trouble, "kind" | "detail"> };

/** Nearly all of a document is in these, and a change leaves nearly all of them as they were. */
const LONG_LISTS = ["matchdays", "games", "history", "undo"] as const;
const MANY_GAMES = 2000;
type LongList = (typeof LONG_LISTS)[number];

const forEachList = <Value>(make: (list: LongList) => Value): Record<LongList, Value> =>
  Object.fromEntries(LONG_LISTS.map((list) => [list, make(list)])) as Record<LongList, Value>;

/** Compiled, they take a third of the time. */
const listSchemas = forEachList((list) => z.compile(leagueSchema.shape[list] as z.ZodType<unknown[]>));
const outlineSchema = z.compile(
  z.object({ ...leagueSchema.shape, ...forEachList(() => z.custom<unknown[]>(Array.isArray, "expected a list")) }),
);
const versioned = z.object({ formatVersion: z.number() });

export const damaged = (detail: string): Decoded => ({ trouble: { kind: "damaged", detail } });

export function newerFormat(version: number): Pick<Trouble, "kind" | "detail"> {
  return { kind: "newer", detail: `it has format ${version}, and this Matchday reads up to ${FORMAT_VERSION}` };
}

async function checkList(
  list: LongList,
  items: unknown[],
  isLarge: boolean,
  known: unknown[] = [],
): Promise<unknown[]> {
  if (items === known) return items;
  const checkSlice = (slice: unknown[], first: number): unknown[] => {
    const isKnownFrom = (index: number): boolean =>
      slice.every((item, offset) => item && item === known[index + offset]);
    // The oldest step for undo leaves as a new one comes.
    if (isKnownFrom(first) || isKnownFrom(first + 1)) return slice;
    const { data, error } = listSchemas[list].safeParse(slice);
    if (data) return data;
    const inDocument = ([offset, ...rest]: PropertyKey[]): PropertyKey[] => [list, first + Number(offset), ...rest];
    throw new z.ZodError(error.issues.map((issue) => ({ ...issue, path: inDocument(issue.path) })));
  };
  // One step for undo can hold every game of a large league.
  const sliceSize = list === "undo" && isLarge ? 1 : undefined;
  return ([] as unknown[]).concat(...(await mapSlices(items, checkSlice, sliceSize)));
}

/**
 * Nothing is read or written unchecked. What a league shares with the checked one `before` it is not checked again.
 * The result has its keys in one fixed order, as digests need.
 */
export async function checkDocument(document: unknown, before?: League): Promise<League> {
  await giveWay();
  const outline = outlineSchema.parse(document);
  const isLarge = outline.games.length > MANY_GAMES;
  for (const list of LONG_LISTS) outline[list] = await checkList(list, outline[list], isLarge, before?.[list]);
  const league = outline as League;
  await giveWay();
  const message = flawIn(league);
  if (message) throw new z.ZodError([{ code: "custom", path: [], message }]);
  return league;
}

/** The one way in for stored documents, and so the place to migrate older formats. */
export async function decodeDocument(json: unknown, key: LeagueKey): Promise<Decoded> {
  const version = versioned.safeParse(json).data?.formatVersion ?? 0;
  if (version > FORMAT_VERSION) return { trouble: newerFormat(version) };
  try {
    const league = await checkDocument(migrate("league", json, version, (schema, older) => schema.parse(older)));
    if (keyText(league) !== keyText(key)) return damaged(`it holds league ${keyText(league)}`);
    return { league: version < FORMAT_VERSION ? renewDigests(league) : league };
  } catch (error) {
    if (!(error instanceof z.ZodError)) throw error;
    return damaged(`${error.issues[0]?.path.join(".")}: ${error.issues[0]?.message}`);
  }
}

/** A league that was missed for a while may have left its name to a new one. */
export function restoredFrom(previous: League, takenNames: readonly string[] = []): Promise<League> {
  const taken = new Set(takenNames.map(nameKey));
  let { name } = previous;
  for (let number = 2; taken.has(nameKey(name)); number++)
    name = `${clip(previous.name, MAX_NAME_LENGTH - 6)} (${number})`;
  return checkDocument(withNotice({ ...previous, name }, { kind: "restored" }), previous);
}
