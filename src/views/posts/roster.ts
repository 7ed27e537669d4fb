// The notices about who is in a team, and who is in the league.

import { clip, plainName } from "../../base/names.js";
import type { Button, SubjectOf } from "../../league/model/delivery.js";
import { teamById } from "../../league/model/fixtures.js";
import type { League } from "../../league/model/league.js";
import { isPersonal } from "../../league/model/team.js";
import { findEntry } from "../../league/roster/sign-up.js";
import { byName } from "../chat/parts/game.js";
import { fitting, literal, memberMention, mentionsOf, pingsOf, strong } from "../chat/parts/markup.js";
import { actionId } from "../chat/parts/message.js";
import { seasonLines } from "../chat/parts/summary.js";
import { withdrawnSentence } from "../chat/team-changes.js";
import { divisionName } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { forOrganisers } from "./notices.js";
import { asLines, type PostText, pingLines } from "./post-text.js";

/** One row of buttons. */
const MAX_OFFERED = 5;

export function enteredNotice(league: League, subject: SubjectOf<"entered">, text: Text): PostText {
  const team = findEntry(league, subject.team);
  const pings = { users: subject.members.filter((id) => team?.members.includes(id)), roles: [] };
  const said = text.teams.entered(mentionsOf(pings), team && !isPersonal(team) ? strong(team.name) : undefined);
  return {
    icon: "👥",
    title: text.teams.enteredTitle,
    lines: [{ text: said, pings }],
    buttons: [{ id: actionId("team-decline", league.id, subject.team), label: text.changes.declineButton }],
  };
}

export function claimedNotice(league: League, { team, member }: SubjectOf<"claimed">, text: Text): PostText {
  const said = text.members.claimed(memberMention(member), strong(teamById(league, team).name), strong(league.name));
  const undo = { id: actionId("unclaim", league.id, team, member), label: text.members.undoButton };
  return forOrganisers(league, "👥", text.teams.claimedTitle, [said], [undo]);
}

export function teamEmptyNotice(league: League, subject: SubjectOf<"team-empty">, text: Text): PostText {
  const team = teamById(league, subject.team);
  const opponents = league.teams.filter(({ id }) => league.posting.ping && subject.opponents.includes(id));
  const post = forOrganisers(league, "🚪", text.teams.emptyTitle, [
    text.teams.hasNobody(strong(team.name)),
    team.withdrawn ? withdrawnSentence(league, team, text) : text.teams.staysEmpty,
    opponents.length > 0 && text.changes.gameOff(fitting(opponents.map(byName), 500, ", ", text.common.more)),
  ]);
  return { ...post, lines: [...post.lines, ...pingLines(pingsOf(opponents))] };
}

export function placeFreeNotice(league: League, teamId: number, text: Text): PostText {
  const team = teamById(league, teamId);
  const buttons = league.waiting.slice(0, MAX_OFFERED).map(
    ({ id, name }): Button => ({
      id: actionId("admit", league.id, teamId, id),
      label: text.teams.admitButton(clip(plainName(name), 50)),
    }),
  );
  const division = divisionName(league, team.division, text);
  const said = [
    text.teams.placeFree(`${strong(team.name)}${division ? ` (${literal(division)})` : ""}`),
    text.league.waiting(fitting(league.waiting.map(byName), 600, ", ", text.common.more)),
  ];
  return forOrganisers(league, "🎟️", text.teams.placeFreeTitle, said, buttons);
}

export const startedNotice = (league: League, text: Text): PostText => ({
  icon: "🏁",
  title: text.teams.startedTitle,
  lines: asLines(seasonLines(league, text), text.posts.signUpClosed),
});

export function startFailedNotice(league: League, text: Text): PostText {
  const start = { id: actionId("start", league.id), label: text.posts.startButton };
  const count = league.teams.filter(({ id }) => !league.awaitedAtCheckIn?.includes(id)).length;
  const why = count < 2 ? text.teams.tooFewToStart : text.teams.noPlanAtStart;
  return forOrganisers(league, "⚠️", text.teams.startFailedTitle, [why, text.teams.startFailedHow], [start]);
}
