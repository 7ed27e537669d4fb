// What a page shows, for a program to read. docs/page.md lists the keys.

import { awaitsCall } from "../../league/day/outlook.js";
import { refereeNameOf } from "../../league/day/referees.js";
import {
  divisionOfGame,
  isCalledOff,
  isDisputed,
  teamById,
  verdictOfGame,
  withoutNeedless,
} from "../../league/model/fixtures.js";
import { type Game, isMatch } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { courtNameOf, endOf, isPostponed, startOf } from "../../league/model/times.js";
import { rankPlayers } from "../../league/records/players.js";
import { listFinalPlaces } from "../../league/stages/places.js";
import { addressOfGame, venueOfGame, venueOfTeam } from "../../league/venues/venues.js";
import { roundNameOf, sideNames } from "../describe/labels.js";
import { tablesOfLeague } from "../describe/league-tables.js";
import { textIn } from "../text/index.js";

function stateOf(season: Season, game: Game): string {
  if (verdictOfGame(game)) return isDisputed(game) ? "disputed" : "played";
  if (isCalledOff(season, game)) return "cancelled";
  return isPostponed(game) ? "postponed" : "open";
}

/** `season` is as `publicSeason` gives it. */
export function leagueJson(season: Season): string {
  const { name, status, language, calendar, scoring, split } = season;
  const text = textIn(language);
  const nameOfDivision = (index: number | undefined): string | undefined => split?.names[index ?? -1];
  const teams = season.teams.map(({ id, name, division, withdrawn }) => ({
    id,
    name,
    division: nameOfDivision(division),
    venue: venueOfTeam(season, id)?.name,
    withdrawn: withdrawn === "afterwards" ? "kept" : withdrawn,
  }));
  const standings = tablesOfLeague(season, text).flatMap(({ rows, zones }, index) =>
    rows.map(({ position, team, name, ...figures }) => ({
      position,
      team: name,
      teamId: team,
      division: nameOfDivision(index),
      zone: zones?.get(team),
      ...figures,
    })),
  );
  const games = withoutNeedless(season.games).map((game) => ({
    id: game.id,
    round: game.round,
    playoff: game.tie && roundNameOf(season, game, text),
    bracket: game.tie?.bracket,
    division: nameOfDivision(divisionOfGame(season, game)),
    ...sideNames(season, game, text),
    ...(isMatch(game) && { homeId: game.home, awayId: game.away }),
    ...(!isPostponed(game) && { startsAt: new Date(startOf(season, game)), endsAt: new Date(endOf(season, game)) }),
    awaitsCall: awaitsCall(season, game) || undefined,
    court: awaitsCall(season, game) ? undefined : courtNameOf(season, game),
    referee: refereeNameOf(season, game),
    venue: venueOfGame(season, game)?.name,
    address: addressOfGame(season, game),
    state: stateOf(season, game),
    result: verdictOfGame(game),
  }));
  const places = listFinalPlaces(season).flatMap(({ division, places: own }) =>
    own.map(({ position, team }) => ({
      position,
      team: teamById(season, team).name,
      teamId: team,
      division: nameOfDivision(division),
    })),
  );
  const players = rankPlayers(season).map(({ position, name, team, count, rubbers }) => ({
    ...{ position, name, team: team.name, teamId: team.id },
    ...{ division: nameOfDivision(team.division), total: count, ...rubbers },
  }));
  const extras = { places: places.length ? places : undefined, players: players.length ? players : undefined };
  const facts = { name, status, language, timezone: calendar.timezone, sport: scoring.preset };
  return `${JSON.stringify({ ...facts, teams, standings, ...extras, games })}\n`;
}
