import { z } from "zod";
import { migrate, renewDigests } from "../league/migrations/migrate.js";
import { withNotice } from "../league/model/edit.js";
import { FORMAT_VERSION, type League, type LeagueKey, leagueSchema } from "../league/model/league.js";
import { keyText, type Trouble } from "./store.js";

export type Decoded =
  { league: League; trouble?: undefined } | { league?: undefined; trouble: Pick<Trouble, "kind" | "detail"> };

/** Compiled, it takes a third of the time. */
const storedSchema = z.compile(leagueSchema);
const versioned = z.object({ formatVersion: z.number() });

export const damaged = (detail: string): Decoded => ({ trouble: { kind: "damaged", detail } });

export function newerFormat(version: number): Pick<Trouble, "kind" | "detail"> {
  return { kind: "newer", detail: `it has format ${version}, and this Matchday reads up to ${FORMAT_VERSION}` };
}

/** The one way in for stored documents, and so the place to migrate older formats. */
export function decodeDocument(json: unknown, key: LeagueKey): Decoded {
  const version = versioned.safeParse(json).data?.formatVersion ?? 0;
  if (version > FORMAT_VERSION) return { trouble: newerFormat(version) };
  try {
    const league = storedSchema.parse(migrate("league", json, version, (schema, older) => schema.parse(older)));
    if (keyText(league) !== keyText(key)) return damaged(`it holds league ${keyText(league)}`);
    return { league: version < FORMAT_VERSION ? renewDigests(league) : league };
  } catch (error) {
    if (!(error instanceof z.ZodError)) throw error;
    return damaged(`${error.issues[0]?.path.join(".")}: ${error.issues[0]?.message}`);
  }
}

/** Nothing is written that could not be read back. The result has its keys in one fixed order, as digests need. */
export function checkedForWriting(league: League): League {
  return storedSchema.parse(league);
}

export function restoredFrom(previous: League): League {
  return checkedForWriting(withNotice(previous, { kind: "restored" }));
}
