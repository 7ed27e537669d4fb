// A club's evenings at the desk, for tests of absences, postponed games and rescues.
import { expect } from "vitest";
import { findConflicts } from "../../src/league/dates/conflicts.js";
import { namesOf, tableMatchesOf } from "../../src/league/model/fixtures.js";
import { dateOf } from "../../src/league/model/times.js";
import { BOSS, buttonOf } from "./desk.js";
import { openSeason, teamsOf, textOf, warningsIn } from "./season.js";

/**
 * Six players on Tuesdays at 19:30 from 5 January 2027: Flo-Ann Bo-Ed Di-Cy, Bo-Flo Cy-Ann Ed-Di, Flo-Cy Di-Bo Ann-Ed,
 * Di-Flo Ed-Cy Bo-Ann, and Flo-Ed Ann-Di Cy-Bo.
 */
export async function openClub(options = {}) {
  const season = await openSeason({ teams: teamsOf(6), ...options });
  const { desk } = season;
  const nameOf = (match) => Object.values(namesOf(desk.league, match)).join("-");
  const dayOf = (game) => dateOf(desk.league, game)?.slice(5) ?? "postponed";
  async function apply(preview, choice = 0) {
    expect(preview.isRefused, preview.content).toBe(false);
    const reply = await desk.press(BOSS, preview.buttons[choice].id);
    expect(reply.isRefused, reply.content).toBe(false);
    expect([...warningsIn(preview), ...warningsIn(reply), ...findConflicts(desk.league, desk.now)]).toEqual([]);
    return { preview: textOf(preview), posts: reply.posts };
  }
  const ask = (who) => desk.run(BOSS, "/day absent", { who });
  return {
    ...{ ...season, ask, apply },
    pressApply: (preview) => desk.press(BOSS, buttonOf(preview, "apply")),
    absent: async (who) => apply(await ask(who)),
    replan: async () => apply(await desk.run(BOSS, "/league rules replan")),
    rescue: (played) => desk.run(BOSS, "/league rescue", { played }),
    /** The games of a date such as "01-05". */
    on: (date) =>
      tableMatchesOf(desk.league)
        .filter((match) => dayOf(match) === date)
        .map(nameOf)
        .sort()
        .join(" "),
    dayOf: (name) => dayOf(tableMatchesOf(desk.league).find((match) => nameOf(match) === name)),
    /** Of the table. It is "postponed" if a game has no date. */
    lastDay: () => tableMatchesOf(desk.league).map(dayOf).sort().at(-1),
  };
}
