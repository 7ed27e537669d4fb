import { isSame } from "../../base/objects.js";
import { withoutReferee } from "../day/referees.js";
import type { Notice, Outgoing, Subject } from "../model/delivery.js";
import { mapGamesForGood, withDelivery } from "../model/edit.js";
import { hasStarted } from "../model/fixtures.js";
import type { HistoryEntry } from "../model/history.js";
import type { League } from "../model/league.js";
import type { TeamRecord } from "../model/records.js";
import type { Team } from "../model/team.js";
import type { Edit, UndoStep } from "../model/undo-step.js";
import { forgetTalliesOf } from "../records/forgetting.js";
import { isFinished } from "../stages/progress.js";
import type { Member } from "./access.js";

/** Removes a member's id and name, also from what undo keeps. Their games stay, since the others' results rest on them. */
export function forget(known: League, member: Member, anonymous: (number: number) => string): League {
  const memberId = member.id;
  const league = mapGamesForGood(forgetTalliesOf(known, member, anonymous), (game) =>
    isSame(game.referee, { member: memberId }) ? { ...game, referee: undefined } : game,
  );
  const entrant = league.preview?.kind ? undefined : league.preview?.entrant;
  const names = new Set([...league.teams, ...league.waiting].map((team) => team.name.toLowerCase()));
  const formerNames = new Set<string>();
  const anonymousNameOf = (team: Team): string => {
    formerNames.add(team.name);
    let number = team.id;
    // In steps beyond every team's id, so that no two teams end up with one name.
    while (names.has(anonymous(number).toLowerCase())) number += league.nextId.team;
    return anonymous(number);
  };
  const forgetInTeam = (team: Team): Team => ({
    ...team,
    ...(team.namedAfter?.includes(memberId) && { name: anonymousNameOf(team), namedAfter: undefined }),
    ...(team.enteredBy === memberId && { enteredBy: undefined }),
    ...(team.invited && { invited: team.invited.filter((id) => id !== memberId) }),
    members: team.members.filter((id) => id !== memberId),
  });
  const forgetInRecord = (record: TeamRecord): TeamRecord =>
    record.namedAfter?.includes(memberId)
      ? { ...record, name: anonymous(Number(record.key.split(".")[1])), namedAfter: undefined }
      : record;
  const forgetInEdit = ({ before, after, ...edit }: Edit<Team>): Edit<Team> => ({
    ...edit,
    before: before && forgetInTeam(before),
    after: after && forgetInTeam(after),
  });
  const forgetAuthor = <Stamped extends { by?: string }>(stamped: Stamped): Stamped =>
    stamped.by === memberId ? { ...stamped, by: undefined } : stamped;
  // A proof or a reason is the member's own, where a result belongs to both sides.
  const forgetInEntry = (entry: HistoryEntry): HistoryEntry =>
    entry.by === memberId && (entry.kind === "proved" || entry.kind === "explained")
      ? { kind: "erased", at: entry.at }
      : forgetAuthor(entry);
  const forgetInSubject = <Told extends Subject>(told: Told): Told | undefined => {
    if ("members" in told) return { ...told, members: told.members.filter((id) => id !== memberId) };
    return "member" in told && told.member === memberId ? undefined : told;
  };
  const forgetInStep = (step: UndoStep): UndoStep => ({
    ...forgetAuthor(step),
    settings: {
      before: withoutReferee(step.settings.before, memberId),
      after: withoutReferee(step.settings.after, memberId),
    },
    teams: step.teams.map(forgetInEdit),
    waiting: step.waiting.map(forgetInEdit),
  });

  const changed: League = {
    ...withoutReferee(league, memberId),
    creatorId: league.creatorId === memberId ? undefined : league.creatorId,
    teams: league.teams.map(forgetInTeam),
    waiting: league.waiting.filter(({ members }) => members.join() !== memberId).map(forgetInTeam),
    past: league.past && { ...league.past, teams: league.past.teams.map(forgetInRecord) },
    history: league.history.map(forgetInEntry),
    recentPings: league.recentPings?.filter(({ about }) => !about.includes(memberId)),
    undo: league.undo.map(forgetInStep),
    preview: JSON.stringify(entrant ?? {}).includes(`"${memberId}"`) ? undefined : league.preview,
  };
  const traces = [`<@${memberId}>`, ...[...formerNames].map((name) => `**${name}**`)];
  const forgetInPost = (post: Outgoing | undefined): Outgoing | undefined => {
    const subject = post && forgetInSubject(post.subject);
    return (
      subject && {
        ...post,
        subject,
        parts: post.parts.map((part) => ({
          ...part,
          content: traces.reduce((content, trace) => content.replaceAll(trace, "…"), part.content),
          pings: { ...part.pings, users: part.pings.users.filter((id) => id !== memberId) },
        })),
      }
    );
  };
  const { outgoing, outgoingThread, notices } = league.delivery;
  const emptied = league.teams.filter(
    ({ members, roleId, withdrawn }) => members.join() === memberId && !roleId && !withdrawn,
  );
  const teamsLeftEmpty = (hasStarted(league) && !isFinished(league) ? emptied : []).map(
    ({ id }): Notice => ({ kind: "team-empty", team: id, opponents: [] }),
  );
  return withDelivery(changed, {
    outgoing: forgetInPost(outgoing),
    outgoingThread: forgetInPost(outgoingThread),
    notices: [...notices.flatMap((notice) => forgetInSubject(notice) ?? []), ...teamsLeftEmpty],
  });
}
