// A league among strangers, whose sides agree on their times.
import { HOUR } from "../../src/base/time.js";
import { BOSS, buttonOf, Desk, memberOf } from "./desk.js";

export const playerList = (count) =>
  Array.from({ length: count }, (_, index) => `P${index + 1} <@${101 + index}>`).join(", ");

export const kindsOf = (posts) => posts.map(({ subject }) => subject.kind);
export const pingedIn = (...messages) => messages.flatMap(({ pings }) => pings?.users ?? []).sort();
export const postsOf = ({ posts }, kind) => posts.filter(({ subject }) => subject.kind === kind);

/** The first week is open, from Tuesday 5 January 2027 at 12:00 UTC. `home` and `away` play game 1. */
export async function openOnlineLeague({ deadline, ...options } = {}) {
  const desk = new Desk();
  await desk.create({ teams: playerList(4), days: "any day", start: "2027-01-05", time: "12:00", ...options });
  if (deadline) await desk.must(BOSS, "/league settings", { deadline });
  await desk.at("2027-01-05T12:00Z");
  const sideOf = (side, id = 1) =>
    memberOf(desk.league.teams.find((team) => team.id === desk.game(id)[side]).members[0]);
  const propose = (member, when, id = 1) => desk.run(member, "/reschedule", { match: `#${id}`, when });
  const [home, away] = [sideOf("home"), sideOf("away")];
  return {
    desk,
    home,
    away,
    sideOf,
    propose,
    agree: async (when) => desk.press(away, buttonOf(await propose(home, when), "accept")),
    report: (member, score, more) => desk.run(member, "/report", { match: "#1", score, ...more }),
    organise: (command, values) => desk.run(BOSS, `/league ${command}`, values),
    wait: (hours) => desk.at(desk.now + hours * HOUR),
  };
}
