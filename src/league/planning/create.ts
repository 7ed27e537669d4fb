import type { Language } from "../../base/language.js";
import { MAX_LEAGUES_PER_SERVER } from "../../base/limits.js";
import { nameKey } from "../../base/names.js";
import type { Calendar } from "../../calendar/calendar.js";
import { PRESETS } from "../../standings/scoring.js";
import { NOTHING_DELIVERED, type Posted } from "../model/delivery.js";
import { newId } from "../model/edit.js";
import { FORMAT_VERSION, type League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { TABLE_STAGE } from "../model/stage.js";
import { checkedName } from "../roster/teams.js";

export type Home = Pick<League, "guildId" | "channelId" | "createdAt" | "creatorId" | "organiserRoleId">;

/** A season with no teams yet, and every default. */
export function blankSeason(name: string, calendar: Calendar, language: Language): Season {
  return {
    name: checkedName(name),
    status: "sign-up",
    seasonNumber: 1,
    language,
    stages: [{ id: TABLE_STAGE, system: "round-robin", legs: 1, returnOrder: "mirrored" }],
    calendar,
    posting: { ping: true, liveResults: true, reminders: true, recaps: true, champion: true, threads: false },
    paused: false,
    scoring: PRESETS.football,
    venues: [],
    teams: [],
    waiting: [],
    matchdays: [],
    games: [],
    dropped: [],
    deductions: [],
    rules: [],
    history: [],
    nextId: { team: 1, game: 1, matchday: 1, venue: 1 },
  };
}

/** Makes a league of a season. The season may come from a file, so nothing in it decides where the league posts. */
export function foundIn(season: Season, home: Home, posted: Posted = NOTHING_DELIVERED.posted): League {
  const [teams = [], waiting = []] = [season.teams, season.waiting].map((list) =>
    list.map((team) => (team.roleId === home.guildId ? { ...team, roleId: undefined } : team)),
  );
  const delivery = { ...NOTHING_DELIVERED, posted };
  return { ...season, teams, waiting, ...home, formatVersion: FORMAT_VERSION, id: newId(), undo: [], delivery };
}

/** Refuses a league that cannot stand beside the server's others. */
export function checkAdmission(league: League, listed: readonly Pick<League, "id" | "name">[]): void {
  const others = listed.filter(({ id }) => id !== league.id);
  const namesake = others.find(({ name }) => nameKey(name) === nameKey(league.name));
  if (namesake) throw refusal("leagueNameTaken", { name: namesake.name });
  if (others.length >= MAX_LEAGUES_PER_SERVER) throw refusal("tooManyLeagues", { limit: MAX_LEAGUES_PER_SERVER });
}
