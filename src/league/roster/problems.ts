import { type NoFacts, refusalsOf } from "../../base/refusal.js";

/** What can go wrong when teams look after themselves, and with bans. */
export interface RosterProblems {
  notCaptain: { team: string };
  inNoTeam: { league: string };
  playsByRole: { team: string };
  onlyMembers: NoFacts;
  inTeamAlready: { team: string };
  notInYourTeam: { team: string };
  captainStays: NoFacts;
  teamGone: NoFacts;
  notInThatTeam: { team: string };
  notInvited: { team: string };
  askedTooOften: { limit: number };
  claimedTooOften: { limit: number };
  banned: { league: string };
  memberBanned: { team: string };
  notBanned: NoFacts;
  organiserStays: NoFacts;
  tooManyBans: { limit: number };
  drawAtStart: NoFacts;
  placeGone: NoFacts;
}

export const refusal = refusalsOf<RosterProblems>();
