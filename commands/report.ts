import { z } from "zod";
import { clip } from "../src/base/names.js";
import { defineAction, defineCommand } from "../src/chat/command.js";
import type { Context } from "../src/chat/context.js";
import { required, textOption } from "../src/chat/option.js";
import { asking, privately, type Reply } from "../src/chat/reply.js";
import { readScoreFor } from "../src/formats/typed/score.js";
import { ownTeam, roleIn, teamsOfMember } from "../src/league/access.js";
import { dueGame, gameInRound } from "../src/league/due-game.js";
import { findMatch, requireHomeFirst } from "../src/league/find-match.js";
import { type Fixture, fixtureById, namesOf } from "../src/league/fixtures.js";
import type { League } from "../src/league/league.js";
import { shortId } from "../src/league/primitives.js";
import { refusal } from "../src/league/problems.js";
import { type ReportEffect, report as recordReport, rule } from "../src/league/results.js";
import { type Side, seenFrom } from "../src/standings/verdict.js";
import { actionId } from "../src/views/message.js";
import { reportView, resultView } from "../src/views/results.js";
import { carriedNumber, leagueOption, matchOption } from "./common/options.js";
import { toChannel } from "./common/replies.js";

/** The game is looked up inside the change, so that two reports at the same moment meet each other. */
async function enter(
  id: string,
  score: string,
  named: boolean,
  gameIn: (league: League) => Fixture,
  context: Context,
): Promise<Reply> {
  const { leagues, member, stamp, text } = context;
  let entered!: { matchId: number; role: Side | "organiser"; effect: ReportEffect };
  const league = await leagues.change(id, (current) => {
    const typed = readScoreFor(current.scoring, score);
    const { match } = gameIn(current);
    const role = roleIn(current, match, member);
    entered = { matchId: match.id, role, effect: "recorded" };
    if (role === "organiser") return rule(current, match.id, typed, stamp);
    const reported = recordReport(current, match.id, { side: role, verdict: seenFrom(role, typed) }, stamp);
    // Without a named game, a different score may be meant for the next one.
    const overturns = reported.effect === "corrected" || (reported.effect === "disputed" && match.result?.confirmed);
    if (overturns && !named) throw refusal("alreadyReported", namesOf(current, match));
    entered.effect = reported.effect;
    return reported.league;
  });

  const { role, effect } = entered;
  const fixture = fixtureById(league, entered.matchId);
  if (role === "organiser")
    return toChannel(league, (words) => resultView(league, fixture, words.results.ruled, words));
  if (effect === "recorded" || effect === "corrected")
    return toChannel(league, (words) => reportView(league, fixture, role, effect === "corrected", words));
  const lead = { confirmed: text.results.confirmed, disputed: text.results.differs, unchanged: text.results.unchanged }[
    effect
  ];
  return privately(resultView(league, fixture, lead, text));
}

export const report = defineCommand({
  name: "report",
  description: { en: "Enter the result of your game", de: "Das Ergebnis deines Spiels melden" },
  options: {
    score: required(
      textOption({
        en: "Your own score first: 3-1, win, draw, 11-7 9-11 11-5 11-8",
        de: "Die eigene Zahl zuerst: 3:1, Sieg, Remis, 11:7 9:11 11:5 11:8",
      }),
    ),
    match: matchOption("play"),
    league: leagueOption,
  },
  async run({ score, match, league: name }, context) {
    const { leagues, member, now } = context;
    const { id } = await leagues.pick(name, "play");
    const gameIn = (league: League): Fixture => {
      if (!match) return dueGame(league, ownTeam(league, member), now);
      const fixture = findMatch(league, match, now, teamsOfMember(league, member)[0]);
      if (roleIn(league, fixture.match, member) === "organiser") requireHomeFirst(league, match, fixture);
      return fixture;
    };
    return enter(id, score, match !== undefined, gameIn, context);
  },
});

export const pressReport = defineAction({
  name: "report",
  carries: z.tuple([shortId, carriedNumber]),
  async run([id, round], { leagues, member, now, text }) {
    const league = await leagues.byId(id);
    const team = ownTeam(league, member);
    const { match } = round ? gameInRound(league, team, round) : dueGame(league, team, now);
    const names = namesOf(league, match);
    return asking({
      id: actionId("score-entered", id, match.id),
      title: `${clip(names.home, 21)} – ${clip(names.away, 21)}`,
      fields: [
        { id: "score", kind: "line", label: text.results.formLabel(clip(team.name, 26)), hint: text.results.formHint },
      ],
    });
  },
});

export const scoreEntered = defineAction({
  name: "score-entered",
  carries: z.tuple([shortId, carriedNumber]),
  run: ([id, matchId], context) =>
    enter(id, context.fields.score ?? "", true, (league) => fixtureById(league, matchId), context),
});
