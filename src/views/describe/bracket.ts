// The brackets as trees, for the pictures and for the page.

import { plainName } from "../../base/names.js";
import type { Instant } from "../../base/time.js";
import { awaitsCall } from "../../league/day/outlook.js";
import { findTie, numberOfTie, sideOf, teamById, tiesOfDivision, verdictOfGame } from "../../league/model/fixtures.js";
import type { Bracket, Game, Source, Tie } from "../../league/model/game.js";
import { isMatch, isNeedless } from "../../league/model/game.js";
import type { TeamId } from "../../league/model/primitives.js";
import type { Season } from "../../league/model/season.js";
import { playoffsOf } from "../../league/model/stage.js";
import { awaitsAgreement, dateOf, isPostponed, startOf } from "../../league/model/times.js";
import { roundOfTie } from "../../league/stages/progress.js";
import { legsInSeason, outcomeOfTie } from "../../league/systems/brackets/outcome.js";
import { isRepeat } from "../../league/systems/brackets/paths.js";
import { seenFrom } from "../../standings/verdict.js";
import type { BracketSide } from "../pictures/picture.js";
import type { Text } from "../text/index.js";
import { courtName, divisionName, roundNameOf, sourceName, tieRoundName } from "./labels.js";
import { figure } from "./numbers.js";

/** One bracket. Each round has as many places as the one before, or half as many. An empty place is a bye. */
export interface BracketTree {
  name: string;
  /** Of two legs, the second stands for the tie. */
  rounds: { name: string; ties: (Tie | undefined)[] }[];
}

const BRACKET_ORDER: Bracket[] = ["main", "lower", "final", "third-place", "consolation"];

function growTree(season: Season, last: Tie, text: Text): BracketTree {
  const feederIn = (tie: Tie | undefined, side: number): Tie | undefined => {
    const source = tie?.tie.sources[side];
    const feeder = source && "winnerOf" in source ? findTie(season, source.winnerOf) : undefined;
    return feeder?.tie.bracket === last.tie.bracket ? feeder : undefined;
  };
  const rounds: BracketTree["rounds"] = [];
  for (let ties: (Tie | undefined)[] = [last], named = ties[0]; named; named = ties.find(Boolean)) {
    rounds.unshift({
      name: isRepeat(named) ? roundNameOf(season, named, text) : tieRoundName(season, named, text),
      ties,
    });
    const sides = [0, 1].filter((side) => ties.some((tie) => feederIn(tie, side)));
    ties = ties.flatMap((tie) => sides.map((side) => feederIn(tie, side)));
  }
  return { name: text.cups.brackets[roundOfTie(season, last).kind], rounds };
}

/** A repeat of the grand final that is not needed is left out. */
export function listBracketTrees(season: Season, division: number, text: Text): BracketTree[] {
  const ties = tiesOfDivision(season, division).filter((tie) => !(isNeedless(tie) && isRepeat(tie)));
  return BRACKET_ORDER.flatMap((bracket) => {
    const last = ties.findLast(({ tie }) => tie.bracket === bracket);
    return last ? [growTree(season, last, text)] : [];
  });
}

function scoreOfSide(team: TeamId, leg: Game): string | undefined {
  const verdict = verdictOfGame(leg);
  if (!verdict) return undefined;
  const { score, shootOut, forfeit, outcome } = seenFrom(sideOf(leg, team) ?? "home", verdict);
  if (forfeit) return outcome === "home" ? "+" : "−";
  return score && `${figure(score[0])}${shootOut ? ` (${figure(shootOut[0])})` : ""}`;
}

export type TieSide = BracketSide & { team?: TeamId };

export function describeSides(season: Season, tie: Tie, text: Text): [TieSide, TieSide] {
  const { division, sources } = tie.tie;
  const expected = sources.map(({ team }) => team);
  // The host stands first in a game, but in the tree each team stays on the line that it came along.
  const isSwapped = expected[0] === tie.away || expected[1] === tie.home;
  const teams = isMatch(tie) ? (isSwapped ? [tie.away, tie.home] : [tie.home, tie.away]) : expected;
  // The teams of a file's draw have no seeds.
  const seeds = playoffsOf(season)?.lines ? [] : (season.seeding?.seeds[division] ?? []);
  const describeSide = (source: Source, team: TeamId | undefined): TieSide => {
    if (team === undefined) return { name: sourceName(season, source, text), known: false };
    const scores = legsInSeason(season, tie).flatMap((leg) => scoreOfSide(team, leg) ?? []);
    return {
      name: plainName(teamById(season, team).name),
      known: true,
      team,
      seed: seeds.includes(team) ? String(seeds.indexOf(team) + 1) : undefined,
      score: scores.join(" · ") || undefined,
      won: isNeedless(tie) || outcomeOfTie(season, tie)?.winner === team,
    };
  };
  return [describeSide(sources[0], teams[0]), describeSide(sources[1], teams[1])];
}

/** What stands under a game in a tree: its number, its day unless all games share that, its time and its court. */
export function listNoteParts<Moment>(
  season: Season,
  game: Game,
  text: Text,
  show: (startsAt: Instant, part: "day" | "clock") => Moment,
): { when: (string | Moment)[]; court?: string } {
  const name = text.stages.game(numberOfTie(season, game.id));
  if (isNeedless(game) || isPostponed(game))
    return { when: [name, isNeedless(game) ? text.cups.needless : text.fixtures.undated] };
  const isOnlyDay = season.matchdays.length === 1 && dateOf(season, game) === season.matchdays[0]?.date;
  const isUncalled = awaitsCall(season, game);
  const parts = [
    ...(isOnlyDay ? [] : (["day"] as const)),
    ...(awaitsAgreement(season, game) || isUncalled ? [] : (["clock"] as const)),
  ];
  return {
    when: [name, ...parts.map((part) => show(startOf(season, game), part))],
    court: isUncalled ? undefined : courtName(season, game, text),
  };
}

/** The division's name, where each has brackets of its own. */
export const bracketDivisionName = (season: Season, division: number, text: Text): string | undefined =>
  season.split?.kind === "divisions" ? divisionName(season, division, text) : undefined;
