// An organiser's word on one game.
import { defineCommand } from "../../../src/chat/command.js";
import type { Context } from "../../../src/chat/context.js";
import { choiceOption, required, textOption } from "../../../src/chat/option.js";
import type { Reply } from "../../../src/chat/reply.js";
import { readScoreFor } from "../../../src/formats/typed/score.js";
import { findMatch, requireHomeFirst } from "../../../src/league/find-match.js";
import { fixtureById } from "../../../src/league/fixtures.js";
import type { League } from "../../../src/league/league.js";
import { rule } from "../../../src/league/results.js";
import { forfeitBy, type Verdict } from "../../../src/standings/verdict.js";
import { resultView } from "../../../src/views/results.js";
import { leagueOption, matchOption } from "../../common/options.js";
import { toChannel } from "../../common/replies.js";

async function decide(
  typed: { league?: string; match: string },
  verdictIn: (league: League) => Verdict,
  context: Context,
): Promise<Reply> {
  const { leagues, now, stamp } = context;
  const before = await leagues.organised(typed.league);
  const fixture = findMatch(before, typed.match, now);
  requireHomeFirst(before, typed.match, fixture);
  const { id } = fixture.match;
  const league = await leagues.manage(before.id, (current) => rule(current, id, verdictIn(current), stamp));
  return toChannel(league, (text) => resultView(league, fixtureById(league, id), text.results.ruled, text));
}

const match = required(matchOption("organise"));

export const set = defineCommand({
  name: "league result set",
  description: { en: "Enter or correct a result", de: "Ergebnis eintragen oder korrigieren" },
  options: {
    match,
    score: required(textOption({ en: "Home first, as 3-1", de: "Heim zuerst, etwa 3:1" })),
    league: leagueOption,
  },
  run: (typed, context) => decide(typed, ({ scoring }) => readScoreFor(scoring, typed.score), context),
});

export const forfeit = defineCommand({
  name: "league result forfeit",
  description: { en: "Award a forfeit", de: "Ein Spiel kampflos werten" },
  options: {
    match,
    absent: required(
      choiceOption(
        { en: "Who did not turn up", de: "Wer nicht angetreten ist" },
        {
          en: { home: "The home side", away: "The away side", both: "Both" },
          de: { home: "Das Heimteam", away: "Der Gast", both: "Beide" },
        },
      ),
    ),
    league: leagueOption,
  },
  run: (typed, context) => decide(typed, () => forfeitBy(typed.absent), context),
});
