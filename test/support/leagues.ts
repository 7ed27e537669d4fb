// Leagues for tests that need no Discord.

import { range } from "../../src/base/lists.js";
import { calendarOf } from "../../src/calendar/choices.js";
import { writeExport } from "../../src/formats/export.js";
import { aboutMatch, withPosted } from "../../src/league/model/edit.js";
import { teamById } from "../../src/league/model/fixtures.js";
import { withTableStage } from "../../src/league/model/stage.js";
import { withPlan } from "../../src/league/planning/apply-plan.js";
import { blankSeason, foundIn } from "../../src/league/planning/create.js";
import { shapeOf, toTeamIds } from "../../src/league/planning/numbering.js";
import { addTeams } from "../../src/league/roster/teams.js";
import { plainPlan } from "../../src/schedule/canonical.js";
import { verdictOf } from "../../src/standings/verdict.js";

export const NOW = Date.parse("2027-01-04T09:00Z");

export function leagueOf({
  teams = 6,
  legs = 1,
  name = "Cup",
  guildId = "1",
  channelId = "2",
  now = NOW,
  start = "2027-01-05",
  time = "19:30",
} = {}) {
  const season = blankSeason(name, calendarOf({ start, time, timezone: "Europe/Berlin" }, now), "en");
  const entries = Array.isArray(teams)
    ? teams
    : range(1, teams).map((number) => ({ name: `Team ${number}`, members: [] }));
  const league = addTeams(
    withTableStage(foundIn(season, { guildId, channelId, createdAt: now, creatorId: "3" }), { legs }),
    entries,
  );
  return withPlan(league, toTeamIds(league, plainPlan(shapeOf(league))), now);
}

export const exportTextOf = async (league) => (await writeExport(league, Number.POSITIVE_INFINITY)).data.toString();

/** Every day before `until` is announced and recapped, and each of its games was reported by one side and confirmed by the other. */
export function playedUpTo(league, until) {
  const days = new Map(league.matchdays.flatMap(({ id, startsAt }) => (startsAt < until ? [[id, startsAt]] : [])));
  const history = [...league.history];
  const games = league.games.map((game) => {
    if (!days.has(game.matchday) || game.tie) return game;
    const verdict = verdictOf([game.id % 5, game.id % 3]);
    const entry = history.length;
    for (const [kind, side] of Object.entries({ reported: "home", confirmed: "away" })) {
      const [by = "1584000000000000000"] = teamById(league, game[side]).members;
      history.push({ at: days.get(game.matchday) + game.id, by, ...aboutMatch(game), kind, verdict, side });
    }
    return { ...game, result: { state: "confirmed", verdict, entry } };
  });
  return withPosted({ ...league, games, history }, { announced: Object.fromEntries(days), recapped: [...days.keys()] });
}
