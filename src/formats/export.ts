// A whole league as one JSON file, without anything that ties it to its server.
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { z } from "zod";
import { stringifyInSlices } from "../base/sliced-json.js";
import { migrate } from "../league/migrations/migrate.js";
import { type Posted, postedSchema } from "../league/model/delivery.js";
import { integrity } from "../league/model/integrity.js";
import { FORMAT_VERSION, type League } from "../league/model/league.js";
import { type Season, seasonSchema } from "../league/model/season.js";
import { checkedJson } from "./files/json/checked-json.js";
import { refusal } from "./files/json/json-problems.js";

const exportSchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  season: seasonSchema.check(integrity),
  posted: postedSchema,
});

const pack = promisify(gzip);
const SEASON_FIELDS = seasonSchema.keyof().options;

/** Plain JSON where Discord takes that, and otherwise packed with gzip, which makes it a tenth of the size. */
export async function writeExport(
  league: League,
  maxBytes: number,
): Promise<{ data: Buffer; ending: string; size: number }> {
  const season = await stringifyInSlices(Object.fromEntries(SEASON_FIELDS.map((field) => [field, league[field]])));
  const [opening, closing] = [
    `{"formatVersion":${FORMAT_VERSION},"season":`,
    `,"posted":${JSON.stringify(league.delivery.posted)}}`,
  ];
  const json = Buffer.concat([Buffer.from(opening), season, Buffer.from(closing)]);
  const size = json.length;
  return size <= maxBytes
    ? { data: json, ending: ".json", size }
    : { data: await pack(json), ending: ".json.gz", size };
}

/** The season, with what has been posted of it. */
export function readExport(json: {
  formatVersion: unknown;
  delivery?: { posted?: unknown };
}): Season & { posted: Posted } {
  const version = typeof json.formatVersion === "number" ? json.formatVersion : 0;
  if (version > FORMAT_VERSION) throw refusal("newerExport", { version, known: FORMAT_VERSION });
  // A document straight from the data folder is the season with its server's details around it.
  const exported = { season: json, posted: json.delivery?.posted, ...json };
  const { season, posted } = checkedJson(exportSchema, migrate("exported", exported, version, checkedJson));
  return { ...season, posted };
}
