// Who the referees are, and which games are a member's to referee.

import type { Game } from "../model/game.js";
import type { Referees, Season } from "../model/season.js";
import type { Team } from "../model/team.js";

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
