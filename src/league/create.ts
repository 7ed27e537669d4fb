import { randomBytes } from "node:crypto";
import type { Language } from "../base/language.js";
import { MAX_LEAGUES_PER_SERVER, MAX_NAME_LENGTH } from "../base/limits.js";
import { clip, nameKey } from "../base/names.js";
import type { Instant } from "../base/time.js";
import type { Calendar } from "../calendar/calendar.js";
import { teamsOf } from "../planner/rules/index.js";
import { PRESETS } from "../standings/scoring.js";
import { NOTHING_DELIVERED } from "./delivery.js";
import { activeTeams, endOf, fixturesOf, requireStarted } from "./fixtures.js";
import { FORMAT_VERSION, type League } from "./league.js";
import { refusal } from "./problems.js";
import type { Season } from "./season.js";
import { checkedName } from "./teams.js";

export const newId = (): string => randomBytes(6).toString("hex");

export type Home = Pick<League, "guildId" | "channelId" | "createdAt" | "creatorId" | "organiserRoleId">;

/** A season with no teams yet, and every default. */
export function blankSeason(name: string, calendar: Calendar, language: Language): Season {
  return {
    name: checkedName(name),
    seasonNumber: 1,
    language,
    legs: 1,
    returnOrder: "mirrored",
    calendar,
    posting: { ping: true, liveResults: true, reminders: true, recaps: true, champion: true },
    paused: false,
    scoring: PRESETS.football,
    teams: [],
    rounds: [],
    rules: [],
    history: [],
  };
}

/** Gives a season its place in a server. Nothing in the season, which may come from a file, decides where it posts. */
export function housed(season: Season, home: Home): League {
  const teams = season.teams.map((team) => (team.roleId === home.guildId ? { ...team, roleId: undefined } : team));
  return { ...season, teams, ...home, formatVersion: FORMAT_VERSION, id: newId(), delivery: NOTHING_DELIVERED };
}

/** Refuses a league that cannot stand beside the server's others. */
export function checkAdmission(league: League, listed: readonly Pick<League, "id" | "name">[]): void {
  const others = listed.filter(({ id }) => id !== league.id);
  const namesake = others.find(({ name }) => nameKey(name) === nameKey(league.name));
  if (namesake) throw refusal("leagueNameTaken", { name: namesake.name });
  if (others.length >= MAX_LEAGUES_PER_SERVER) throw refusal("tooManyLeagues", { limit: MAX_LEAGUES_PER_SERVER });
}

/** The same teams and settings, not yet planned. Rules about particular rounds or departed teams stay behind. */
export function nextSeason(league: League, name: string | undefined, calendar: Calendar, now: Instant): Season {
  requireStarted(league);
  const open = fixturesOf(league, (match) => !match.result).filter((fixture) => endOf(fixture) > now);
  if (open.length) throw refusal("seasonNotOver", { league: league.name, open: open.length });
  const { legs, returnOrder, announceMinutes, posting, scoring } = league;
  const seasonNumber = league.seasonNumber + 1;
  const stem = clip(league.name.replace(` (${league.seasonNumber})`, ""), MAX_NAME_LENGTH - 6);
  const teams = activeTeams(league);
  const rules = league.rules.filter(
    ({ rule }) => !("rounds" in rule) && teamsOf(rule).every((id) => teams.some((team) => team.id === id)),
  );
  const blank = blankSeason(name ?? `${stem} (${seasonNumber})`, calendar, league.language);
  return { ...blank, seasonNumber, legs, returnOrder, announceMinutes, posting, scoring, teams, rules };
}
