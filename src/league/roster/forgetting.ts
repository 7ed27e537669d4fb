import { isSame } from "../../base/objects.js";
import { namedRefereesOf } from "../day/referees.js";
import type { Outgoing } from "../model/delivery.js";
import { mapGames, withDelivery } from "../model/edit.js";
import type { Game } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Referees } from "../model/season.js";
import type { Team } from "../model/team.js";
import type { Edit, UndoStep } from "../model/undo-step.js";

export function mentions(league: League, memberId: string): boolean {
  return JSON.stringify(league).includes(`"${memberId}"`);
}

/** Removes a member's id and name, also from what undo keeps. Their games stay, since the others' results rest on them. */
export function forget(league: League, memberId: string, anonymous: (number: number) => string): League {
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
    members: team.members.filter((id) => id !== memberId),
  });
  const forgetInEdit = ({ before, after, ...edit }: Edit<Team>): Edit<Team> => ({
    ...edit,
    before: before && forgetInTeam(before),
    after: after && forgetInTeam(after),
  });
  const forgetAuthor = <Stamped extends { by?: string }>(stamped: Stamped): Stamped =>
    stamped.by === memberId ? { ...stamped, by: undefined } : stamped;
  const forgetAmongReferees = <Settings extends { referees?: Referees }>(settings: Settings): Settings => {
    const others = namedRefereesOf(settings).filter(({ member }) => member !== memberId);
    return Array.isArray(settings.referees) ? { ...settings, referees: others.length ? others : undefined } : settings;
  };
  const forgetInGame = (game: Game): Game =>
    isSame(game.referee, { member: memberId }) ? { ...game, referee: undefined } : game;
  const forgetInStep = (step: UndoStep): UndoStep => ({
    ...forgetAuthor(step),
    settings: { before: forgetAmongReferees(step.settings.before), after: forgetAmongReferees(step.settings.after) },
    games: step.games.map(({ before, after, ...edit }) => ({
      ...edit,
      before: before && forgetInGame(before),
      after: after && forgetInGame(after),
    })),
    teams: step.teams.map(forgetInEdit),
    waiting: step.waiting.map(forgetInEdit),
  });

  const changed: League = {
    ...forgetAmongReferees(mapGames(league, forgetInGame)),
    creatorId: league.creatorId === memberId ? undefined : league.creatorId,
    teams: league.teams.map(forgetInTeam),
    waiting: league.waiting.filter(({ members }) => members.join() !== memberId).map(forgetInTeam),
    history: league.history.map(forgetAuthor),
    undo: league.undo.map(forgetInStep),
    preview: JSON.stringify(entrant ?? {}).includes(`"${memberId}"`) ? undefined : league.preview,
  };
  const traces = [`<@${memberId}>`, ...[...formerNames].map((name) => `**${name}**`)];
  const forgetInPost = (post: Outgoing | undefined): Outgoing | undefined =>
    post && {
      ...post,
      parts: post.parts.map((part) => ({
        ...part,
        content: traces.reduce((content, trace) => content.replaceAll(trace, "…"), part.content),
        pings: { ...part.pings, users: part.pings.users.filter((id) => id !== memberId) },
      })),
    };
  const { outgoing, outgoingThread } = league.delivery;
  return withDelivery(changed, { outgoing: forgetInPost(outgoing), outgoingThread: forgetInPost(outgoingThread) });
}
