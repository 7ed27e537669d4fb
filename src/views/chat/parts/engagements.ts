// A season as one team sees it: its games, and the matchdays on which it rests.

import type { Instant } from "../../../base/time.js";
import {
  matchdayById,
  matchesOfTeam,
  restingTeams,
  sideOf,
  teamById,
  verdictOfGame,
} from "../../../league/model/fixtures.js";
import type { Match, Matchday } from "../../../league/model/game.js";
import type { Season } from "../../../league/model/season.js";
import type { Team } from "../../../league/model/team.js";
import { startOf } from "../../../league/model/times.js";
import { venueOf } from "../../../league/venues/venues.js";
import { otherSide, seenFrom } from "../../../standings/verdict.js";
import { courtName, goesByRounds, matchdayName, roundName, sidesOf } from "../../describe/labels.js";
import { scoreText } from "../../describe/numbers.js";
import type { Text } from "../../text/index.js";
import { whenText } from "./game.js";
import { literal, strong } from "./markup.js";
import { matchdayWhen } from "./matchday.js";

export interface Engagement {
  matchday: Matchday;
  round?: number;
  startsAt: Instant;
  /** Missing for a rest. */
  match?: Match;
}

export function engagementsOf(season: Season, team: Team): Engagement[] {
  const matches = matchesOfTeam(season, team.id);
  const playsOn = new Set(matches.map(({ matchday }) => matchday));
  const rests = season.matchdays.filter(({ id }) => !playsOn.has(id) && restingTeams(season, id).includes(team));
  return [
    ...matches.map((match) => ({
      matchday: matchdayById(season, match.matchday),
      round: match.round,
      startsAt: startOf(season, match),
      match,
    })),
    ...rests.map((matchday) => ({ matchday, round: matchday.round, startsAt: matchday.startsAt })),
  ].sort((one, other) => one.startsAt - other.startsAt);
}

/** A one-day tournament has no other day to tell its own from. */
export function engagementName(season: Season, { matchday, match }: Engagement, text: Text): string | undefined {
  if (match && (match.tie || goesByRounds(season))) return roundName(season, match.round, text);
  return season.matchdays.length > 1 ? matchdayName(season, matchday, text) : undefined;
}

/** Where and against whom. */
export function engagementText(season: Season, team: Team, { match }: Engagement, text: Text): string {
  const side = match && sideOf(match, team.id);
  if (!match || !side) return `💤 ${text.fixtures.rests}`;
  const opponent = strong(teamById(season, match[otherSide(side)]).name);
  const against = {
    "home-away": `${side === "home" ? "🏠" : "🚌"} ${text.fixtures.against(text.fixtures.venue[side], opponent)}`,
    "white-black": `${side === "home" ? "⚪" : "⚫"} ${text.fixtures.against(text.fixtures.colour[side], opponent)}`,
    "first-second": text.fixtures.versusOpponent(opponent),
  }[sidesOf(season)];
  const verdict = verdictOfGame(match);
  if (verdict) return `${against} \`${scoreText(seenFrom(side, verdict), text.language)}\``;
  const note = match.result ? text.fixtures.cancelled : courtName(season, match, text);
  if (note) return `${against} · ${literal(note)}`;
  const venue = venueOf(season, match.home)?.name;
  return venue ? `${against} · 📍 ${literal(venue)}` : against;
}

export function engagementLine(season: Season, team: Team, engagement: Engagement, text: Text): string {
  const { match, matchday } = engagement;
  const when = match ? whenText(season, match, text) : matchdayWhen(season, matchday, text);
  return [engagementName(season, engagement, text), when, engagementText(season, team, engagement, text)]
    .filter(Boolean)
    .join(" · ");
}
