// A whole league as one JSON file, without anything that ties it to its server.
import { z } from "zod";
import { checkIntegrity } from "../league/integrity.js";
import { FORMAT_VERSION } from "../league/league.js";
import { type Season, seasonSchema } from "../league/season.js";
import { checkedJson } from "./files/league-file.js";
import { refusal } from "./problems.js";

const exportSchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  season: seasonSchema.superRefine(checkIntegrity),
});

export function writeExport(season: Season): string {
  return JSON.stringify({ formatVersion: FORMAT_VERSION, season: seasonSchema.parse(season) });
}

export function readExport(json: { formatVersion: unknown }): Season {
  const version = json.formatVersion;
  if (typeof version === "number" && version > FORMAT_VERSION)
    throw refusal("newerExport", { version, known: FORMAT_VERSION });
  // A document straight from the data folder is the season with its server's details around it.
  return checkedJson(exportSchema, { season: json, ...json }).season;
}
