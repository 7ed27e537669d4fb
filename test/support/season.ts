// A season at the desk, for tests that follow its dates and results.
import { localOf } from "../../src/calendar/dates.js";
import { NEVER, startOf } from "../../src/league/model/times.js";
import { BOSS, Desk, memberOf } from "./desk.js";

const NAMES = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal"];
export const [ANN, BO, CY, DI] = NAMES.map((_, index) => memberOf(101 + index));
export const teamsOf = (count) =>
  NAMES.slice(0, count)
    .map((name, index) => `${name} <@${101 + index}>`)
    .join(", ");

/**
 * Four teams on Tuesdays at 19:30 UTC from 5 January 2027: #1 Di - Ann, #2 Bo - Cy, #3 Bo - Di, #4 Cy - Ann,
 * #5 Di - Cy and #6 Ann - Bo, two a week. Play-offs begin on the 26th.
 */
export async function openSeason(options = {}) {
  const desk = new Desk();
  const created = await desk.create({ teams: teamsOf(4), ...options });
  const organise = (command, values) => desk.must(BOSS, `/league ${command}`, values);
  return {
    ...{ desk, created, organise },
    move: (match, when) => organise("move", { match: typeof match === "number" ? `#${match}` : match, when }),
    /** As "01-26 19:30". */
    when(id) {
      const start = startOf(desk.league, desk.game(id));
      return start === NEVER ? "postponed" : Object.values(localOf(start, "UTC")).join(" ").slice(5);
    },
    /** The team that was entered first wins each of these games. */
    async play(...ids) {
      let reply;
      for (const id of ids) {
        const { home, away } = desk.game(id);
        reply = await organise("result set", { match: `#${id}`, score: home < away ? "2-0" : "0-2" });
      }
      return reply;
    },
  };
}

export const textOf = ({ content = "", panel = "" }) => `${content}\n${panel}`;
export const warningsIn = (reply) => textOf(reply).match(/^⚠️.*/gm) ?? [];
export const postIn = ({ posts }, heading) => posts.find(({ content }) => content.split("\n")[0].includes(heading));
