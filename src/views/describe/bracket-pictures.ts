// Cuts the brackets into pictures that a phone shows at a readable size.

import { itemAt, range } from "../../base/lists.js";
import { plainName } from "../../base/names.js";
import type { Instant } from "../../base/time.js";
import { localOf } from "../../calendar/dates.js";
import { zoneLabel } from "../../formats/typed/zones/zone.js";
import type { Tie } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { championOfBracket } from "../../league/stages/ending.js";
import { bracketSizeOf } from "../../league/stages/layout.js";
import { bracketDivisionsOf } from "../../league/stages/seeding.js";
import { legsInSeason } from "../../league/systems/brackets/outcome.js";
import type { BracketPicture, BracketTie, Illustration } from "../pictures/picture.js";
import type { Text } from "../text/index.js";
import type { BracketTree } from "./bracket.js";
import { bracketDivisionName, describeSides, listBracketTrees, listNoteParts } from "./bracket.js";
import { longDate, shortDate } from "./dates.js";
import { stageWordsOf } from "./labels.js";

/** More teams would need more pictures than a message takes. */
const MAX_TEAMS_DRAWN = 64;
/** A phone's width takes this many rounds, and its height this many games. */
const [COLUMNS, MAX_ROWS] = [2, 13];
/** A bracket of eight is worth smaller letters to be seen whole, unless it has the scores of two legs. */
const MAX_COLUMNS_UNCUT = 3;

type Band = BracketTree["rounds"];

/** The games that no other game of the band leads to each take a row. */
function countRows(band: Band, round = band.length - 1, index?: number): number {
  const ties = band[round]?.ties ?? [];
  if (index === undefined) return ties.reduce((sum, _, place) => sum + countRows(band, round, place), 0);
  const share = (band[round - 1]?.ties.length ?? 0) / ties.length;
  const earlier = range(0, share - 1).reduce((sum, step) => sum + countRows(band, round - 1, index * share + step), 0);
  return ties[index] ? Math.max(1, earlier) : 0;
}

function halveIfTall(band: Band): Band[] {
  if (countRows(band) <= MAX_ROWS) return [band];
  return [0, 1].flatMap((half) =>
    halveIfTall(
      band.map(({ name, ties }) => ({
        name,
        ties: ties.slice((half * ties.length) / 2, ((half + 1) * ties.length) / 2),
      })),
    ),
  );
}

function cutIntoBands({ rounds }: BracketTree): Band[] {
  if (rounds.length <= MAX_COLUMNS_UNCUT && !rounds[0]?.ties.some((tie) => tie?.tie.leg)) return halveIfTall(rounds);
  return rounds.flatMap((_, index) => (index % COLUMNS ? [] : halveIfTall(rounds.slice(index, index + COLUMNS))));
}

function sortOntoPictures(bands: readonly Band[]): Band[][] {
  const pictures: Band[][] = [];
  let room = 0;
  for (const band of bands) {
    if (countRows(band) > room) {
      pictures.push([]);
      room = MAX_ROWS;
    }
    pictures.at(-1)?.push(band);
    room -= countRows(band);
  }
  return pictures;
}

function describeTie(season: Season, tie: Tie, isDated: boolean, text: Text): BracketTie {
  const show = (startsAt: Instant, part: "day" | "clock"): string => {
    const { date, time } = localOf(startsAt, season.calendar.timezone);
    return part === "day" ? shortDate(date, text.language) : time;
  };
  const notes = legsInSeason(season, tie).flatMap((leg) => {
    const { when, court } = listNoteParts(season, leg, text, show);
    const line = when.slice(0, isDated ? undefined : 1).join(" · ");
    if (!court) return [line];
    return when.length > 2 ? [line, plainName(court)] : [`${line} · ${plainName(court)}`];
  });
  return { sides: describeSides(season, tie, text), notes };
}

function illustrateDivision(season: Season, division: number, isDated: boolean, text: Text): Illustration[] {
  if (bracketSizeOf(season, division) + bracketSizeOf(season, division, true) > MAX_TEAMS_DRAWN) return [undefined];
  const words = stageWordsOf(season, text);
  const title = plainName(season.name);
  const champion = championOfBracket(season, division);
  const pictures = sortOntoPictures(listBracketTrees(season, division, text).flatMap(cutIntoBands));
  const { matchdays, calendar } = season;
  return pictures.map((bands, index) => {
    const facts = [
      plainName(bracketDivisionName(season, division, text) ?? ""),
      `${words.playoffs}${pictures.length > 1 ? ` ${index + 1}/${pictures.length}` : ""}`,
      isDated && matchdays.length === 1 && longDate(itemAt(matchdays, 0).date, text.language),
      isDated && zoneLabel(calendar.timezone),
    ];
    const picture: BracketPicture = {
      kind: "bracket",
      title,
      subtitle: facts.filter(Boolean).join(" · "),
      bands: bands.map((band) =>
        band.map(({ name, ties }) => ({
          name,
          ties: ties.map((tie) => tie && describeTie(season, tie, isDated, text)),
        })),
      ),
      champion: index === 0 ? champion && plainName(champion.name) : undefined,
    };
    return { picture, alt: words.bracketAlt(title) };
  });
}

export const bracketIllustrations = (season: Season, text: Text, isDated = true): Illustration[] =>
  bracketDivisionsOf(season).flatMap((division) => illustrateDivision(season, division, isDated, text));
