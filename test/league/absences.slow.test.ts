// Random absences, postponements and rescues in many kinds of league.
import { expect, test } from "vitest";
import { range, shuffled } from "../../src/base/lists.js";
import { seededRandom } from "../../src/base/random.js";
import { MINUTE } from "../../src/base/time.js";
import { findBrokenRules } from "../../src/league/dates/conflicts.js";
import { absenteesOn, gamesOn, namesOf, tableMatchesOf, teamIdsOf } from "../../src/league/model/fixtures.js";
import { isPostponed, startOf } from "../../src/league/model/times.js";
import { openClub } from "../support/absences.js";
import { BOSS } from "../support/desk.js";
import { teamsOf } from "../support/season.js";

const KINDS = [
  { legs: 2, playoffs: 4 },
  { teams: teamsOf(7), rounds: 5 },
  { teams: teamsOf(7), divisions: 2, legs: 2 },
  { days: "weekend" },
  { days: "any day", playoffs: 2 },
  { days: "first thursday of the month", language: "de" },
  { teams: teamsOf(7), time: "19:00, 20:00", courts: "2" },
  { teams: teamsOf(8), time: "19:00, 20:00, 21:00", courts: "1", playoffs: 2 },
  { time: "19:00, 20:00", courts: "3", legs: 2, "games-per-day": "2" },
  { teams: teamsOf(8), time: "19:00-21:00 every 20 min", courts: "2", legs: 2, "games-per-day": "all", playoffs: 2 },
  { time: "19:00 when ready", courts: "2", legs: 2, "games-per-day": "2" },
  { time: "19:00 every 15 min", duration: "40 min", courts: "2", days: "tue and thu" },
];

const placesOf = (league) => league.games.map((game) => [game.id, game.round, startOf(league, game)]).sort();

test.each(KINDS)("each game keeps a date and nothing clashes: %j", async (options) => {
  for (const seed of range(1, Number(process.env.SEEDS ?? 2))) {
    const random = seededRandom(seed);
    const club = await openClub(options);
    const { desk } = club;
    const gameCount = desk.league.games.length;
    for (const index of range(0, 2)) {
      const { id, startsAt } = desk.league.matchdays[index];
      await desk.at(startsAt + (options.days === "any day" ? 5 : [-120, 5, 50][random(3)]) * MINUTE);
      const games = gamesOn(desk.league, id).filter(({ tie }) => !tie);
      if (games.length === 0) continue;
      const later = tableMatchesOf(desk.league).filter((game) => startOf(desk.league, game) > desk.now);
      const picked = later[random(later.length)];
      const step = random(4);
      if (step === 0 && games.length > 1 && startOf(desk.league, games[0]) < desk.now) await club.play(games[0].id);
      if (step === 1 && picked) await club.move(picked.id, "postponed");
      const before = desk.league;
      const absent = shuffled(before.teams, random).slice(0, 1 + random(3));
      await club.absent(absent.map(({ name }) => name).join(", "));
      const after = desk.league;
      const day = after.matchdays[index];
      const playing = gamesOn(after, id).flatMap((game) => (game.result ? [] : teamIdsOf(game)));
      expect(absenteesOn(day), `seed ${seed}`).toEqual(absent.map((team) => team.id));
      expect(playing.filter((team) => absenteesOn(day).includes(team))).toEqual([]);
      expect([after.games.length, after.games.filter(isPostponed), findBrokenRules(after, desk.now)]).toEqual([
        gameCount,
        [],
        [],
      ]);
      // A call cannot be taken back.
      if (after.games.some(({ calledFor }) => calledFor)) continue;
      const undone = desk.copy();
      await undone.must(BOSS, "/league undo");
      expect(placesOf(undone.league)).toEqual(placesOf(before));
      if (index > 0 || startsAt > desk.now) continue;

      // Instead, the evening is told as the absence would have had it.
      const told = gamesOn(after, id).map((game) => Object.values(namesOf(after, game)).join(" - "));
      if (told.length === 0) continue;
      const preview = await undone.must(BOSS, "/league rescue", { played: told.join(", ") });
      expect((await undone.press(BOSS, preview.buttons[0].id)).content).not.toMatch(/❌|⚠️/);
      expect(gamesOn(undone.league, id).map((game) => game.id)).toEqual(
        expect.arrayContaining(gamesOn(after, id).map((game) => game.id)),
      );
      expect(undone.league.games.filter(isPostponed)).toEqual([]);
    }
  }
});
