// The play-offs as a tree, for the picture and for the page.

import { itemAt, range } from "../../base/lists.js";
import { plainName } from "../../base/names.js";
import { numberOfTie, teamById, tiesOfDivision, verdictOfGame } from "../../league/model/fixtures.js";
import { isMatch, type Source, type Tie } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { dateOf } from "../../league/model/times.js";
import { championOfBracket } from "../../league/stages/ending.js";
import { bracketSizeOf } from "../../league/stages/playoffs.js";
import { bracketDivisionsOf } from "../../league/stages/seeding.js";
import { bracketRoundsFor } from "../../league/systems/knockout/bracket.js";
import { winnerOfTie } from "../../league/systems/knockout/knockout.js";
import { type Side, seenFrom, type Verdict } from "../../standings/verdict.js";
import type { BracketPicture, BracketSide, BracketTie } from "../pictures/picture.js";
import type { Text } from "../text/index.js";
import { shortDate } from "./dates.js";
import { divisionName, sourceName } from "./labels.js";
import { figure } from "./numbers.js";

function scoreOfSide(side: Side, verdict: Verdict): string | undefined {
  const { score, shootOut, forfeit, outcome } = seenFrom(side, verdict);
  if (forfeit) return outcome === "home" ? "+" : "−";
  return score && `${figure(score[0])}${shootOut ? ` (${figure(shootOut[0])})` : ""}`;
}

function describeTie(season: Season, tie: Tie, text: Text): BracketTie {
  const { division, sources } = tie.tie;
  const expected = sources.map(({ team }) => team);
  // The host stands first in a game, but in the tree each team stays on the line that it came along.
  const isSwapped = expected[0] === tie.away || expected[1] === tie.home;
  const teams = isMatch(tie) ? (isSwapped ? [tie.away, tie.home] : [tie.home, tie.away]) : expected;
  const verdict = verdictOfGame(tie);
  const describeSide = (source: Source, team: number | undefined): BracketSide => {
    if (team === undefined) return { name: sourceName(season, source, text), known: false };
    const seed = (season.seeding?.seeds[division]?.indexOf(team) ?? -1) + 1;
    return {
      name: plainName(teamById(season, team).name),
      known: true,
      seed: seed ? String(seed) : undefined,
      score: verdict && scoreOfSide(team === tie.home ? "home" : "away", verdict),
      won: winnerOfTie(tie) === team,
    };
  };
  const date = dateOf(season, tie);
  const note = [
    text.stages.game(numberOfTie(season, tie.id)),
    date ? shortDate(date, text.language) : text.fixtures.postponed,
  ].join(" · ");
  return { sides: [describeSide(sources[0], teams[0]), describeSide(sources[1], teams[1])], note };
}

export function describeBracket(season: Season, division: number, text: Text): BracketPicture | undefined {
  const ties = tiesOfDivision(season, division);
  const size = bracketSizeOf(season, division);
  if (size === 0) return undefined;
  const feeder = (source: Source | undefined): Tie | undefined =>
    ties.find(({ id }) => source && "winnerOf" in source && source.winnerOf === id);
  const levels: (Tie | undefined)[][] = [[ties.at(-1)]];
  for (const _ of range(2, bracketRoundsFor(size))) {
    levels.push(
      itemAt(levels, levels.length - 1).flatMap((tie) => [feeder(tie?.tie.sources[0]), feeder(tie?.tie.sources[1])]),
    );
  }
  const champion = championOfBracket(season, division);
  const divisionShown = season.split?.kind === "divisions" ? divisionName(season, division, text) : undefined;
  return {
    kind: "bracket",
    title: plainName(season.name),
    subtitle: [divisionShown && plainName(divisionShown), text.stages.playoffs].filter(Boolean).join(" · "),
    rounds: levels
      .map((level, toGo) => ({
        name: text.stages.round(toGo),
        ties: level.map((tie) => tie && describeTie(season, tie, text)),
      }))
      .reverse(),
    champion: champion && plainName(champion.name),
  };
}

export const describeBrackets = (season: Season, text: Text): BracketPicture[] =>
  bracketDivisionsOf(season).flatMap((division) => describeBracket(season, division, text) ?? []);
