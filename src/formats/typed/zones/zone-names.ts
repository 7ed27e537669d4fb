// Every name of a zone other than its id: abbreviations, countries, regions and cities.
import { createRequire } from "node:module";
import type { RawTimeZone } from "@vvo/tzdb";
import { groupBy, minBy } from "../../../base/lists.js";
import { nameKey, spellingsOf, wordsOf } from "../../../base/names.js";
import { isTimeZone } from "../../../calendar/calendar.js";
import { BEST_KNOWN_ZONES, COUNTRY_NAMES, EVERYDAY_NAMES, PLAIN_WORDS } from "./zone-words.js";

type NamedZone = { name: string; zone: string };

/** `in Berlin`, `Berlin time` and `deutscher Zeit` lose the words around the name. */
function stripName(name: string): string {
  return nameKey(name)
    .replace(/^(in|the) /, "")
    .replace(/(?<=.) (standard |daylight (savings? )?|summer )?time( ?zone)?$/, "")
    .replace(/(?<=.)(?:(?<=sche)[rn])? ?(sommer|winter|normal|orts)?zeit(zone)?$/, "");
}

export const zoneKey = (typed: string): string => wordsOf(stripName(typed)).join(" ");

const listNames = (names: string, zone: string): NamedZone[] => names.split(", ").map((name) => ({ name, zone }));

/** An earlier kind of name hides the same name in a later kind. */
function listKindsOfName(zones: RawTimeZone[]): NamedZone[][] {
  const countries = ["en", "de"].map((language) => new Intl.DisplayNames(language, { type: "region" }));
  const named = (namesOf: (zone: RawTimeZone) => (string | undefined)[]): NamedZone[] =>
    zones.flatMap((zone) => namesOf(zone).flatMap((name) => (name ? [{ name, zone: zone.name }] : [])));
  return [
    Object.entries(EVERYDAY_NAMES).flatMap(([zone, names]) => listNames(names, zone)),
    named(({ countryName, countryCode }) => [
      countryName,
      ...countries.map((names) => names.of(countryCode)),
      ...(COUNTRY_NAMES[countryCode]?.split(", ") ?? []),
    ]),
    named(({ abbreviation, dstAbbreviation }) => [abbreviation, dstAbbreviation]).filter(
      ({ name }) => /^[a-z]+$/i.test(name) && !PLAIN_WORDS.test(name.toLowerCase()),
    ),
    named(({ mainCities }) => mainCities),
    named(({ alternativeName }) => [alternativeName]),
  ];
}

function buildIndex(): Map<string, string[]> {
  const { rawTimeZones }: { rawTimeZones: RawTimeZone[] } = createRequire(import.meta.url)("@vvo/tzdb");
  const clocks = new Map(rawTimeZones.map((zone) => [zone.name, `${zone.rawOffsetInMinutes} ${zone.dstAbbreviation}`]));
  const bestKnown = new Set([...Object.keys(EVERYDAY_NAMES), ...BEST_KNOWN_ZONES]);
  const rank = (zone: string): number => (bestKnown.has(zone) ? 0 : 1);
  const index = new Map<string, string[]>();
  for (const names of listKindsOfName(rawTimeZones)) {
    const spelt = names.flatMap(({ name, zone }) =>
      spellingsOf(stripName(name)).map((words) => ({ key: words.join(" "), zone })),
    );
    for (const [key, entries] of groupBy(spelt, ({ key }) => key)) {
      if (index.has(key)) continue;
      const byClock = groupBy(entries, ({ zone }) => clocks.get(zone));
      const onePerClock = [...byClock.values()].flatMap((alike) => minBy(alike, ({ zone }) => rank(zone))?.zone ?? []);
      onePerClock.sort((one, other) => rank(one) - rank(other));
      index.set(key, onePerClock);
    }
  }
  return index;
}

let index: Map<string, string[]> | undefined;

/** Built on first use, since most people give a zone's id or its city. */
function zoneIndex(): Map<string, string[]> {
  index ??= buildIndex();
  return index;
}

export const listZoneNames = (): string[] => [...zoneIndex().keys()];

/** The zones of this name, one for each offset and summer time. The database may list zones that this Node lacks. */
export const zonesByName = (key: string): string[] => zoneIndex().get(key)?.filter(isTimeZone) ?? [];
