// One game in words.

import { groupBy } from "../../../base/lists.js";
import { clip, plainName } from "../../../base/names.js";
import { writeSets } from "../../../formats/out/csv.js";
import { awaitsCall } from "../../../league/day/outlook.js";
import { refereeNameOf } from "../../../league/day/referees.js";
import {
  absenteesOn,
  isCalledOff,
  isDisputed,
  matchdayById,
  namesOf,
  restingTeams,
  teamById,
  verdictOfGame,
} from "../../../league/model/fixtures.js";
import { type Game, isMatch, isNeedless, type Match } from "../../../league/model/game.js";
import type { MatchdayId } from "../../../league/model/primitives.js";
import type { Season } from "../../../league/model/season.js";
import type { Team } from "../../../league/model/team.js";
import { awaitsAgreement, hasOwnTime, isPostponed, startOf } from "../../../league/model/times.js";
import { addressOfGame, venueById, venueOfGame } from "../../../league/venues/venues.js";
import { fixesForfeits } from "../../../standings/sports.js";
import { type Side, seenFrom, type Verdict, winnerOf } from "../../../standings/verdict.js";
import {
  courtName,
  goesByRounds,
  occasionName,
  sideNames,
  sidesOf,
  tieName,
  windowName,
  wordsOf,
} from "../../describe/labels.js";
import { scoreText } from "../../describe/numbers.js";
import { tieNote } from "../../describe/ties.js";
import type { Text } from "../../text/index.js";
import { fitting, fullTime, literal, memberMention, shortTime, strong, teamCalled } from "./markup.js";

/** The most that a score, a dispute and a new time add to a game's line. */
export const GAME_DETAILS_LENGTH = 60;
export const RESTING_LENGTH = 300;

export const byName = (team: Team): string => literal(team.name);

export function gameName(season: Season, game: Pick<Match, Side>): string {
  const { home, away } = namesOf(season, game);
  return `${strong(home)} – ${strong(away)}`;
}

export function anyGameName(season: Season, game: Game, text: Text): string {
  const { home, away } = sideNames(season, game, text);
  return `${strong(home)} – ${strong(away)}`;
}

/** The score, or why there is none to come for now. */
export function stateText(season: Season, game: Game, text: Text): string | undefined {
  const verdict = verdictOfGame(game);
  if (verdict) return scoreText(verdict, text.language);
  if (isNeedless(game)) return text.cups.needless;
  return isCalledOff(season, game) ? text.fixtures.cancelled : isPostponed(game) ? text.fixtures.postponed : undefined;
}

/** For a list of choices or a button, which show no markdown. */
export function gameLabel(season: Season, game: Game, text: Text, nameLength = 33): string {
  const { home, away } = sideNames(season, game, text);
  const state = stateText(season, game, text);
  const occasion = `${occasionName(season, game, text)}${game.tie || goesByRounds(season) ? ":" : " ·"}`;
  // A round's name takes more room than its number.
  const room = nameLength - Math.max(0, Math.ceil(((game.tie ? occasion.length : 0) - 12) / 2));
  return `${occasion} ${clip(plainName(home), room)} – ${clip(plainName(away), room)}${state ? ` (${state})` : ""}`;
}

export function refereeText(season: Season, game: Game, text: Text, isMentioned = false): string | undefined {
  const { referee } = game;
  const name = refereeNameOf(season, game);
  if (!referee || !name) return undefined;
  if (!isMentioned) return text.day.referee(literal(name));
  return text.day.referee(
    "team" in referee ? teamCalled(teamById(season, referee.team)) : memberMention(referee.member),
  );
}

export interface LineStyle {
  show?: (team: Team) => string;
  mentionsReferee?: boolean;
  hideResult?: boolean;
  /** Whether a heading above the line gives the game's time. */
  underItsTime?: boolean;
}

export function gameLine(
  season: Season,
  game: Game,
  text: Text,
  { show = byName, mentionsReferee, hideResult, underItsTime }: LineStyle = {},
): string {
  const verdict = hideResult ? undefined : verdictOfGame(game);
  const names = sideNames(season, game, text);
  const [home, away] = (["home", "away"] as const).map((side) =>
    isMatch(game) ? show(teamById(season, game[side])) : literal(names[side]),
  );
  const isOpen = !(game.result || isCalledOff(season, game)) || hideResult;
  const court = courtName(season, game, text);
  const elsewhere = venueById(season, game.venueId)?.name;
  const details = [
    elsewhere && `📍 ${literal(elsewhere)}`,
    tieName(season, game, text),
    !hideResult && tieNote(season, game, text),
    isOpen && hasOwnTime(game) && !underItsTime && text.fixtures.ownTime(shortTime(startOf(season, game))),
    !game.result && refereeText(season, game, text, mentionsReferee),
    isOpen && isPostponed(game) && text.fixtures.postponed,
    !isOpen && !verdict && stateText(season, game, text),
    !isOpen && isDisputed(game) && `⚠️ ${text.fixtures.disputed}`,
  ];
  const lead = sidesOf(season) === "home-away" ? "🏠" : "▸";
  const pairing = `${home} ${verdict ? `\`${scoreText(verdict, text.language)}\`` : text.fixtures.versus} ${away}`;
  return [`${lead} ${court ? `${literal(court)} · ` : ""}${pairing}`, ...details.filter(Boolean)].join(" · ");
}

/** When an open game is played: at a time, within its week, or on no date yet. */
export function whenText(season: Season, game: Game, text: Text): string {
  if (isPostponed(game)) return text.fixtures.postponed;
  const start = fullTime(startOf(season, game));
  if (awaitsCall(season, game)) return text.day.about(start);
  return awaitsAgreement(season, game) ? windowName(season, start, text) : start;
}

/** The court, the venue and the address, as far as they are known. */
export function directionsTo(season: Season, game: Game, text: Text): string | undefined {
  const parts = [courtName(season, game, text), venueOfGame(season, game)?.name, addressOfGame(season, game)];
  return parts.filter(Boolean).join(", ") || undefined;
}

/** The court, or else the venue. */
export function placeName(season: Season, game: Game, text: Text): string | undefined {
  return courtName(season, game, text) ?? venueOfGame(season, game)?.name;
}

export function restingLine(season: Season, matchdayId: MatchdayId, text: Text, division?: number): string | undefined {
  const absent = absenteesOn(matchdayById(season, matchdayId));
  const teams = restingTeams(season, matchdayId).filter((team) => division === undefined || team.division === division);
  const groups = [...groupBy(teams, ({ id }) => absent.includes(id))].map(([isAbsent, group], _, { length }) => {
    const names = fitting(group.map(byName), RESTING_LENGTH / length - 20, ", ", text.common.more);
    return (isAbsent ? text.catchUp.absentees : text.fixtures.resting)(names);
  });
  return groups.length ? `💤 ${groups.join(" · ")}` : undefined;
}

export function whoIsFirst(season: Pick<Season, "scoring" | "calendar">, text: Text): string {
  const example = { "home-away": "football", "white-black": "chess", "first-second": "win-loss" } as const;
  return wordsOf({ scoring: { ...season.scoring, preset: example[sidesOf(season)] } }, text).firstNamed;
}

/** Says who won, with the winner's score first. */
export function verdictSentence(
  season: Season,
  game: Pick<Game, "tie"> & Pick<Match, Side>,
  verdict: Verdict,
  text: Text,
): string {
  const names = namesOf(season, game);
  // In a table with draws, a shoot-out after a level game decides nothing.
  const isDraw = verdict.outcome === "draw" && !game.tie && season.scoring.points.draw !== null;
  const winner = isDraw ? undefined : winnerOf(verdict);
  const [first, second] = (winner === "away" ? [names.away, names.home] : [names.home, names.away]).map(strong) as [
    string,
    string,
  ];
  const read = seenFrom(winner ?? "home", verdict);
  if (read.outcome === "none")
    return `${(!game.tie ? text.results.doubleForfeit : game.tie.leg?.number === 1 ? text.cups.legUnplayed : text.cups.bothOut)(first, second)}.`;
  if (read.forfeit) {
    // The other side has to see whatever counts beyond the forfeit.
    const counted = [
      !fixesForfeits(season.scoring) && read.score?.join("–"),
      read.tries && text.results.tries(read.tries.join("–")),
    ].filter(Boolean);
    return `${text.results.forfeit(first, second)}${counted.length ? ` (${counted.join(", ")})` : ""}.`;
  }
  const score = read.score ? ` ${scoreText(read, text.language)}` : "";
  const details = [
    ...writeSets(read, "–"),
    !read.sets && read.rallies?.join("–"),
    read.tries && text.results.tries(read.tries.join("–")),
  ].filter(Boolean);
  const sets = details.length ? ` (${details.join(", ")})` : "";
  return `${(winner ? text.results.won : text.results.drew)(first, second, score)}${sets}.`;
}
