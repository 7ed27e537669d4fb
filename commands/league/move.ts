import { refusal } from "../../src/base/request-problems.js";
import { defineCommand } from "../../src/chat/command.js";
import { required, switchOption } from "../../src/chat/option.js";
import { readDateAndTime } from "../../src/formats/typed/date.js";
import { moveRemaining, moveRound } from "../../src/league/dating.js";
import { findMatch } from "../../src/league/find-match.js";
import { currentRound, fixtureById, roundAt } from "../../src/league/fixtures.js";
import { moveGame } from "../../src/league/moving-games.js";
import { titled } from "../../src/views/fixtures.js";
import { redatingText } from "../../src/views/redating.js";
import { movedView } from "../../src/views/results.js";
import { leagueOption, matchOption, roundOption } from "../common/options.js";
import { toChannel } from "../common/replies.js";
import { newStart, todayIn, whenOption } from "../common/when.js";

export const move = defineCommand({
  name: "league move",
  description: {
    en: "Move a round, all that remain, or one game",
    de: "Eine Runde, alle übrigen oder ein Spiel verlegen",
  },
  options: {
    when: required(whenOption),
    round: roundOption,
    following: switchOption({ en: "Move the later rounds too", de: "Auch die späteren Runden verlegen" }),
    match: matchOption("organise", (match) => !match.result),
    league: leagueOption,
  },
  async run({ when, round, following, match, league: name }, { leagues, now, stamp }) {
    const before = await leagues.organised(name);
    if (match) {
      if (round || following) throw refusal("unusedOption", { option: round ? "round" : "following" });
      const fixture = findMatch(before, match, now);
      const startsAt = newStart(before, fixture, when, now);
      const league = await leagues.manage(before.id, (current) => moveGame(current, fixture.match.id, startsAt, stamp));
      return toChannel(league, (text) => movedView(league, fixtureById(league, fixture.match.id), text));
    }
    const number = round ?? currentRound(before, now);
    const target = readDateAndTime(when, { ...todayIn(before, now), near: roundAt(before, number).date });
    const league = await leagues.manage(before.id, (current) =>
      (following ? moveRemaining : moveRound)(current, { round: number, ...target }, now),
    );
    return toChannel(league, (text) => titled(league, redatingText(before, league, now, text) ?? ""));
  },
});
