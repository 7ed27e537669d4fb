import { refusal } from "../../src/base/request-problems.js";
import { hasTimetable } from "../../src/calendar/start-times.js";
import { defineCommand } from "../../src/chat/command.js";
import type { LeagueContext } from "../../src/chat/context.js";
import { required, switchOption, textOption } from "../../src/chat/option.js";
import { type Reply, toChannel } from "../../src/chat/reply.js";
import { readDateAndTime } from "../../src/formats/typed/dates/date-and-time.js";
import { readKeyword } from "../../src/formats/typed/keywords.js";
import { moveGame, postponeGame } from "../../src/league/dates/moving-games.js";
import { moveRound } from "../../src/league/day/delays.js";
import { findMatchday, gameById, matchdayOfRound, requireRunning } from "../../src/league/model/fixtures.js";
import { refusal as leagueRefusal } from "../../src/league/model/problems.js";
import { currentMatchday } from "../../src/league/model/times.js";
import { delayText } from "../../src/views/chat/day.js";
import { movedView } from "../../src/views/chat/moves.js";
import { titled } from "../../src/views/chat/parts/markup.js";
import { redatingText } from "../../src/views/chat/redating.js";
import { findOpenGame, matchOption, orGameOfThread } from "../common/games.js";
import { leagueOption, roundOption } from "../common/options.js";
import { dateContextOf, readNewStart } from "../common/when.js";

async function moveOneGame(typed: string, when: string, context: LeagueContext): Promise<Reply> {
  const { league: before, leagues, now, stamp } = context;
  const game = findOpenGame(typed, context);
  const startsAt = readKeyword(when) === "postpone" ? undefined : readNewStart(before, game, when, now);
  const league = await leagues.organise(before.id, "move", (current) =>
    startsAt === undefined
      ? postponeGame(current, game.id, stamp)
      : moveGame(current, game.id, startsAt, "moved", stamp),
  );
  return toChannel(league, (text) => movedView(league, gameById(league, game.id), text));
}

export const move = defineCommand({
  name: "league move",
  access: "organiser",
  description: {
    en: "Move a round, all that remain, or one game",
    de: "Eine Runde, alle übrigen oder ein Spiel verlegen",
  },
  options: {
    when: required(textOption({ en: "As thursday 20:00, or postponed", de: "Etwa Donnerstag 20:00, oder verschoben" })),
    round: roundOption,
    following: switchOption({ en: "Move the later rounds too", de: "Auch die späteren Runden verlegen" }),
    match: matchOption("organise", (game) => !game.result),
    league: leagueOption,
  },
  async run({ when, round, following, match }, context) {
    const { league: before, leagues, now } = context;
    if (match && (round || following)) throw refusal("unusedOption", { option: round ? "round" : "following" });
    const typed = round || following ? undefined : orGameOfThread(match, context);
    if (typed) return moveOneGame(typed, when, context);
    if (readKeyword(when) === "postpone") throw leagueRefusal("onlyGamesArePostponed");
    requireRunning(before);
    const matchday = (round ? undefined : currentMatchday(before, now)) ?? matchdayOfRound(before, round ?? 1);
    const { date, time } = readDateAndTime(when, { ...dateContextOf(before, now), near: matchday.date });
    const league = await leagues.organise(before.id, "move", (current) =>
      moveRound(current, { matchdayId: matchday.id, date, time, round, following }, context.stamp),
    );
    const hasDayMoved = league.matchdays.some(({ id, startsAt }) => findMatchday(before, id)?.startsAt !== startsAt);
    const isWithinDay = !hasDayMoved && hasTimetable(league.calendar);
    return toChannel(league, (text) =>
      titled(league, isWithinDay ? delayText(before, league, now, text) : (redatingText(before, league, text) ?? "")),
    );
  },
});
