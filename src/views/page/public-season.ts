// What may leave Discord. Pages and feeds are written from this alone, so none of them can show an id.
import { plainName } from "../../base/names.js";
import { type Game, mapTallies } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import type { Team } from "../../league/model/team.js";

/** A name may hold a custom emoji, a mention, a command, a link to a channel, or an id as it was pasted. */
function publicName(name: string): string {
  return plainName(name)
    .replace(/<(@|#)[!&]?\d+>/g, "$1…")
    .replace(/<(\/[^<>:]+):\d+>/g, "$1")
    .replace(/\d{15,}/g, "…");
}

function publicTeam({ id, name, venueId, division, withdrawn, homeNight }: Team): Team {
  return { id, name: publicName(name), members: [], venueId, division, withdrawn, homeNight };
}

/** A member who referees goes by a place in the list of referees. */
function publicReferees({ referees, games }: Season): Pick<Season, "referees" | "games"> {
  const members = Array.isArray(referees) ? referees : [];
  const placeOf = (id: string): string => String(members.findIndex(({ member }) => member === id) + 1);
  return {
    referees: Array.isArray(referees)
      ? referees.map(({ member, name }) => ({ member: placeOf(member), name: publicName(name) }))
      : referees,
    games: games.map((game) =>
      game.referee && "member" in game.referee ? { ...game, referee: { member: placeOf(game.referee.member) } } : game,
    ),
  };
}

const withPublicTallies = (game: Game): Game =>
  mapTallies(game, (tally) => ({ ...tally, name: publicName(tally.name), member: undefined }));

export function publicSeason<Whole extends Season>(season: Whole): Whole {
  const { name, teams, split, calendar, deductions, history } = season;
  return {
    ...season,
    ...publicReferees({ ...season, games: season.games.map(withPublicTallies) }),
    name: publicName(name),
    teams: teams.map(publicTeam),
    venues: season.venues.map((venue) => ({
      ...venue,
      name: publicName(venue.name),
      address: venue.address && publicName(venue.address),
    })),
    waiting: [],
    bans: undefined,
    past: undefined,
    split: split && { ...split, names: split.names.map(publicName) },
    calendar: { ...calendar, courts: calendar.courts?.map(publicName) },
    deductions: deductions.map((deduction) => ({ ...deduction, reason: "" })),
    // A team rests only from its entry on. No member is named here.
    history: history.flatMap((entry) =>
      entry.kind === "entered" ? [{ kind: entry.kind, at: entry.at, team: entry.team }] : [],
    ),
  };
}
