import { nearest, searchKey } from "../../base/names.js";
import { isTimeZone } from "../../calendar/calendar.js";
import { refusal } from "../problems.js";

/** Node lists these cities under their former names. */
const RENAMED = [
  "Europe/Kyiv",
  "Asia/Kolkata",
  "Asia/Kathmandu",
  "Asia/Ho_Chi_Minh",
  "Asia/Yangon",
  "America/Nuuk",
  "Atlantic/Faroe",
];
const GERMAN_CITIES: Record<string, string> = {
  wien: "vienna",
  rom: "rome",
  prag: "prague",
  brussel: "brussels",
  warschau: "warsaw",
  kopenhagen: "copenhagen",
  lissabon: "lisbon",
  luxemburg: "luxembourg",
  moskau: "moscow",
  athen: "athens",
};

const ZONES = [...new Set(["UTC", ...Intl.supportedValuesOf("timeZone"), ...RENAMED])].map((zone) => {
  const key = searchKey(zone.replaceAll("_", " "));
  return { zone, key, city: key.slice(key.lastIndexOf("/") + 1) };
});

function keyOf(typed: string): string {
  const key = searchKey(typed.replaceAll("_", " ")).replace(/^europa\//, "europe/");
  return key.replace(/[^/]+$/, (city) => (Object.hasOwn(GERMAN_CITIES, city) ? (GERMAN_CITIES[city] as string) : city));
}

export function zonesMatching(typed: string): string[] {
  const wanted = keyOf(typed);
  const matching = ZONES.filter(({ key }) => key.includes(wanted));
  return matching
    .sort((one, other) => +other.city.startsWith(wanted) - +one.city.startsWith(wanted))
    .map(({ zone }) => zone);
}

/** Abbreviations such as `EST` or `BST` are refused: they name several zones, or one without summer time. */
export function readZone(typed: string): string {
  const wanted = keyOf(typed);
  if (wanted === "gmt") return "UTC";
  const known = ZONES.find(({ key, city }) => key === wanted || city === wanted);
  if (known) return known.zone;
  const alias = typed.trim().replaceAll(" ", "_");
  if (alias.includes("/") && isTimeZone(alias))
    return new Intl.DateTimeFormat("en", { timeZone: alias }).resolvedOptions().timeZone;
  const part = wanted.includes("/") ? "key" : "city";
  const closest = nearest(
    wanted,
    ZONES.map((entry) => entry[part]),
  );
  throw refusal("unknownZone", { typed, nearest: ZONES.find((entry) => entry[part] === closest)?.zone });
}
