// A playing day on the desk, in UTC, with short ways to look at its games.
import { range } from "../../src/base/lists.js";
import { localOf } from "../../src/calendar/dates.js";
import { courtOf, sortByStart, startOf } from "../../src/league/model/times.js";
import { BOSS, Desk, memberOf } from "./desk.js";

export const at = (time, date = "2027-01-09") => `${date}T${time}Z`;
/** The member who plays as P1, P2 and so on. */
export const player = (number) => memberOf(100 + number);

/** By default a tournament on Saturday 9 January 2027, on one court from 10:00. */
export async function tournament(count, options) {
  const desk = new Desk();
  await desk.must(BOSS, "/league create", {
    name: "Day",
    teams: range(1, count)
      .map((number) => `P${number} <@${100 + number}>`)
      .join(", "),
    start: "2027-01-09",
    time: "10:00 every 30 min",
    courts: "1",
    "games-per-day": "all",
    ...options,
  });
  return desk;
}

/** In the order of play. */
export function gamesOf({ league }, isListed = ({ result }) => !result) {
  return sortByStart(league, league.games.filter(isListed)).map((game) => {
    const start = startOf(league, game);
    return { ...game, ...(start < 9e15 && localOf(start, league.calendar.timezone)), start, court: courtOf(game) };
  });
}

export const timesOf = (desk, isListed) => gamesOf(desk, isListed).map(({ time }) => time);
export const decide = (desk, { id }, score = "1-0") =>
  desk.must(BOSS, "/league result set", { match: `#${id}`, score });
export const postsOf = ({ posts }, kind) => posts.filter(({ subject }) => subject.kind === kind);
