// A whole league as one JSON file, without anything that ties it to its server.
import { z } from "zod";
import { migrate } from "../league/migrations/migrate.js";
import { type Posted, postedSchema } from "../league/model/delivery.js";
import { integrity } from "../league/model/integrity.js";
import { FORMAT_VERSION, type League } from "../league/model/league.js";
import { type Season, seasonSchema } from "../league/model/season.js";
import { checkedJson } from "./files/checked-json.js";
import { refusal } from "./files/json-problems.js";

const exportSchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  season: seasonSchema.check(integrity),
  posted: postedSchema,
});

export function writeExport(league: League): string {
  return JSON.stringify({
    formatVersion: FORMAT_VERSION,
    season: seasonSchema.parse(league),
    posted: league.delivery.posted,
  });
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
