// The buttons and forms that came with format 2. Each story returns what happens after the upgrade.
import { expect } from "vitest";
import { accepted } from "./old-club.js";

const scoresOf = ({ games }) => games.flatMap(({ result }) => (result ? result.verdict.score.join("-") : []));
const agreedTimesOf = ({ games }) =>
  games.flatMap(({ slot }) => (slot.kind === "agreed" ? new Date(slot.startsAt).toISOString().slice(5, 16) : []));

export const STORIES_OF_FORMAT_2 = {
  // It moves the clock, so it comes first.
  async "a week that closes"(club) {
    const [ann, bo] = club.members("Ann Bo");
    await club.create({ teams: `${ann} ${bo}`, days: "any day", start: "2027-01-05", time: "18:00" });
    for (const time of ["2027-01-05T18:00Z", "2027-01-10T19:00Z"]) await club.at(time);
    const form = await ann.press(club.posts().at(-1), "Propose");
    return async () => {
      expect((await bo.press(club.posts().at(-1), "Propose")).form).toBeDefined();
      accepted(await bo.press(await ann.submit(form, { when: "11 Jan 2027 20:00" }), "Accept"));
      expect(agreedTimesOf(await club.league())).toEqual(["01-11T20:00"]);
    };
  },

  async "a game's thread"(club) {
    const [ann, bo] = club.members("Ann Bo");
    await club.create({ teams: `${ann} ${bo}` });
    await club.run("/league settings", { threads: true });
    await club.run("/league announce");
    const [{ channelId }] = (await club.league()).delivery.threads;
    const [opening] = club.posts(club.discord.world.channels.get(channelId));
    return async () => {
      const proposal = await ann.submit(await ann.press(opening, "Propose"), { when: "14 Jan 2027 20:00" });
      accepted(await bo.press(proposal, "Accept"));
      expect(agreedTimesOf(await club.league())).toEqual(["01-14T20:00"]);
      accepted(await ann.submit(await ann.press(opening, "Report"), { score: "2-2" }));
      expect(scoresOf(await club.league())).toEqual(["2-2"]);
    };
  },

  async "a choice of game, and a correction"(club) {
    const [ann, bo, cy, di] = club.members("Ann Bo Cy Di");
    await club.create({ teams: `${ann} ${bo} ${cy} ${di}` });
    const question = await ann.run("/report", { score: "1-1" });
    const report = accepted(await bo.press(await bo.run("/report", { score: "0-0" }), "Round 1"));
    return async () => {
      accepted(await ann.press(question, "Round 1"));
      accepted(await bo.submit(await bo.press(report, "Correct"), { score: "3-3" }));
      expect(scoresOf(await club.league())).toEqual(["1-1", "3-3"]);
    };
  },

  async undo(club) {
    const [ann, bo] = club.members("Ann Bo");
    await club.create({ teams: `${ann} ${bo}` });
    await club.run("/league announce");
    const holiday = await club.run("/league holiday", { dates: "1 March 2027" });
    await ann.run("/report", { score: "1-1" });
    await club.run("/league result clear", { match: "#1" });
    await ann.run("/report", { score: "2-2" });
    const clash = await club.boss.run("/league undo");
    return async () => {
      accepted(await club.boss.press(clash, "Let it stand"));
      accepted(await club.boss.press(holiday, "Undo"));
      const league = await club.league();
      expect([league.calendar.holidays, scoresOf(league)]).toEqual([[], ["2-2"]]);
    };
  },

  async "the guided set-up"(club) {
    const kinds = await club.run("/league setup");
    return async () => {
      const step = await club.boss.choose(kinds, "evenings");
      const form = await club.boss.press(step, step.buttons[0].label);
      const plan = await club.boss.submit(form, { name: "Cup", teams: "A\nB", days: "tue", time: "19:30 UTC" });
      accepted(await club.boss.press(plan, plan.buttons[0].label));
      expect((await club.league()).games).toHaveLength(1);
    };
  },

  async "the teams' own dates"(club) {
    const [ann, bo] = club.members("Ann Bo");
    const options = { teams: `${ann} ${bo}`, days: "by availability", start: "2027-01-18" };
    await club.create(options);
    for (const side of [ann, bo]) await side.run("/availability", { home: "23 January 2027, 6 February 2027" });
    await club.run("/league start");
    const suggestions = await ann.run("/reschedule");
    await club.create({ ...options, name: "Open" });
    const answers = await club.run("/availability", { league: "Open" });
    return async () => {
      accepted(await bo.press(await ann.press(suggestions, suggestions.buttons[0].label), "Accept"));
      expect(agreedTimesOf(await club.league())).toHaveLength(1);
      accepted(await club.boss.press(answers, "Remind"));
      expect(club.post("Your dates").pinged.toSorted()).toEqual([ann.id, bo.id].toSorted());
    };
  },

  async "a shared place before the play-offs"(club) {
    await club.create({ teams: "A, B, C", playoffs: 2 });
    for (const game of [1, 2, 3]) await club.run("/league result set", { match: `#${game}`, score: "0-0" });
    const question = club.posts().findLast(({ text }) => text.includes("❓"));
    return async () => {
      accepted(await club.boss.press(question, question.buttons.at(-1).label));
      expect((await club.league()).games.at(-1)).toMatchObject({ home: expect.any(Number), away: expect.any(Number) });
    };
  },
};
