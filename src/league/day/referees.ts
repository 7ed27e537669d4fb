// Who the referees are, and which games are a member's to referee.

import { isSame } from "../../base/objects.js";
import { hasTimetable } from "../../calendar/start-times.js";
import type { Game } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Referees, Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { refusal } from "./problems.js";

/** The name of the game's referee, if it has one. */
export function refereeNameOf({ teams, referees }: Season, { referee }: Game): string | undefined {
  if (!referee) return undefined;
  if ("team" in referee) return teams.find(({ id }) => id === referee.team)?.name;
  return namedRefereesOf({ referees }).find(({ member }) => member === referee.member)?.name;
}

export const namedRefereesOf = ({ referees }: Pick<Season, "referees">): Exclude<Referees, "players"> =>
  referees && referees !== "players" ? referees : [];

/** The members and the role who answer for the game's referee. */
export function refereeLinksOf({ teams }: Season, { referee }: Game): Pick<Team, "members" | "roleId"> | undefined {
  if (!referee || "member" in referee) return referee && { members: [referee.member] };
  return teams.find(({ id, withdrawn }) => id === referee.team && !withdrawn);
}

/** Without `referees`, the open games lose theirs. */
export function nameReferees(league: League, referees: Referees | undefined): League {
  if (referees === "players" && !hasTimetable(league.calendar)) throw refusal("nobodyFreeToReferee");
  return isSame(league.referees, referees) ? league : { ...league, referees };
}

/** Takes the member off the list of referees. Their games are given to others when the change is settled. */
export function withoutReferee<Settings extends { referees?: Referees }>(
  settings: Settings,
  memberId: string,
): Settings {
  const others = namedRefereesOf(settings).filter(({ member }) => member !== memberId);
  return Array.isArray(settings.referees) ? { ...settings, referees: others.length ? others : undefined } : settings;
}
