// An organiser's word on one game.

import { searchKey } from "../../../src/base/names.js";
import { attempt, Refusal } from "../../../src/base/refusal.js";
import { defineCommand } from "../../../src/chat/command.js";
import type { LeagueContext } from "../../../src/chat/context.js";
import { pickGameToDecide } from "../../../src/chat/game-meant.js";
import { type Completer, required, textOption } from "../../../src/chat/option.js";
import { enterWithProof } from "../../../src/chat/proof.js";
import { toChannel } from "../../../src/chat/reply.js";
import { enterDecision } from "../../../src/chat/reporting.js";
import { readAbsentSide } from "../../../src/formats/typed/keywords.js";
import { splitOffLink } from "../../../src/formats/typed/scores/proof-link.js";
import { MAX_TALLIES_LENGTH, splitOffPlayers, withPlayers } from "../../../src/formats/typed/scores/tallies.js";
import { matchById, namesOf } from "../../../src/league/model/fixtures.js";
import { type Match, SIDES } from "../../../src/league/model/game.js";
import { decideResult } from "../../../src/league/results/deciding.js";
import { findSideNamed, pickMatch } from "../../../src/league/results/find-match.js";
import { forfeitBy } from "../../../src/standings/verdict.js";
import { decisionView } from "../../../src/views/chat/results.js";
import { matchesMeant, matchOption } from "../../common/games.js";
import { leagueMeant, leagueOption } from "../../common/options.js";

const findGameToDecide = (typed: { match: string; score?: string }, context: LeagueContext): Match =>
  pickGameToDecide(matchesMeant(typed.match, context), typed, context);

const match = required(matchOption("organise"));

export const set = defineCommand({
  name: "league result set",
  access: "organiser",
  description: { en: "Enter or correct a result", de: "Ergebnis eintragen oder korrigieren" },
  options: {
    match,
    score: required(textOption({ en: "Home first, as 3-1; or cancelled", de: "Heim zuerst, etwa 3:1; oder abgesagt" })),
    league: leagueOption,
    players: textOption(
      { en: "Home; away, as Kit 2, Lou; Max", de: "Heim; Gast, etwa Kit 2, Lou; Max" },
      { max: MAX_TALLIES_LENGTH },
    ),
  },
  async run({ match: named, score: given, players }, context) {
    const typed = withPlayers(given, players);
    const { score } = splitOffPlayers(splitOffLink(typed, context.league).rest);
    const game = findGameToDecide({ match: named, score }, context);
    return enterWithProof(game, { typed }, context, (bare) => enterDecision(game, bare, context));
  },
});

const suggestAbsentees: Completer = async (typed, others, context) => {
  const league = await leagueMeant(others, context, "organise");
  const named = attempt(() => matchesMeant(String(others.match ?? ""), { ...context, league }));
  const [game] = named instanceof Refusal ? [] : named;
  const { home, away, both } = context.text.results.absentees;
  const places = [
    { label: home, value: "home" },
    { label: away, value: "away" },
    { label: both, value: "both" },
  ];
  // A team that is called like a side goes by its place.
  const teams =
    game &&
    SIDES.map((side) => {
      const name = namesOf(league, game)[side];
      return readAbsentSide(name)
        ? { label: `${name} (${side === "home" ? home : away})`, value: side }
        : { label: name, value: name };
    });
  const choices = teams ? [...teams, ...places.slice(2)] : places;
  return choices.filter(({ label }) => searchKey(label).includes(searchKey(typed)));
};

export const forfeit = defineCommand({
  name: "league result forfeit",
  access: "organiser",
  description: { en: "Award a forfeit", de: "Ein Spiel kampflos werten" },
  options: {
    match,
    absent: required(
      textOption(
        {
          en: "Who did not turn up: a team, home, away or both",
          de: "Wer nicht antrat: ein Team, Heim, Gast oder beide",
        },
        { complete: suggestAbsentees },
      ),
    ),
    league: leagueOption,
  },
  async run(typed, context) {
    const { league: before, now } = context;
    const byPlace = readAbsentSide(typed.absent);
    // A name says who is meant, in whichever order the sides are typed.
    const game = byPlace
      ? findGameToDecide(typed, context)
      : pickMatch(before, matchesMeant(typed.match, context), now);
    const [{ id }, absent] = [game, byPlace ?? findSideNamed(before, game, typed.absent)];
    const league = await context.leagues.organise(context.league.id, "result", (current) =>
      decideResult(current, id, forfeitBy(absent), context.stamp),
    );
    return toChannel(league, (text) => decisionView(league, matchById(league, id), text));
  },
});
