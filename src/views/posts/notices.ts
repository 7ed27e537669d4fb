import type { Pings } from "../../league/delivery.js";
import { fixtureById, roundAt, teamById } from "../../league/fixtures.js";
import type { League } from "../../league/league.js";
import { verdictSentence } from "../game.js";
import { bothTimes, mentionsOf, pingsOf } from "../markup.js";
import { actionId } from "../message.js";
import type { Text } from "../text/index.js";
import { asLines, type Draft, type Line } from "./draft.js";

/** Mentions to a line, well within one message. */
const MENTIONS_PER_LINE = 50;

export function organisersOf({ creatorId, organiserRoleId }: League): Pings {
  return { users: creatorId ? [creatorId] : [], roles: organiserRoleId ? [organiserRoleId] : [] };
}

function calling({ users, roles }: Pings): Line[] {
  const lines: Line[] = [];
  for (let first = 0; first < Math.max(users.length, roles.length); first += MENTIONS_PER_LINE / 2) {
    const part = (ids: string[]): string[] => ids.slice(first, first + MENTIONS_PER_LINE / 2);
    const pings = { users: part(users), roles: part(roles) };
    lines.push({ text: mentionsOf(pings), pings });
  }
  return lines;
}

export function disputeNotice(league: League, matchId: number, text: Text): Draft {
  const { match, number } = fixtureById(league, matchId);
  const { result } = match;
  const objection = league.history.findLast((entry) => entry.kind === "disputed" && entry.match === matchId);
  const claim = objection?.kind === "disputed" ? objection.verdict : undefined;
  return {
    icon: "⚠️",
    title: `${text.posts.dispute(number)} (#${matchId})`,
    lines: [
      ...asLines(
        result && verdictSentence(league, match, result.verdict, text),
        claim && text.posts.otherClaim(verdictSentence(league, match, claim, text)),
        text.posts.disputeHow,
      ),
      ...calling(organisersOf(league)),
    ],
    buttons: [{ id: actionId("uphold", league.id, matchId, result?.entry ?? 0), label: text.posts.upholdButton }],
  };
}

export function roundMovedNotice(league: League, number: number, text: Text): Draft {
  const round = roundAt(league, number);
  const affected = round.matches.filter((match) => !match.result && match.startsAt === undefined);
  const teams = affected.flatMap(({ home, away }) => [home, away]).map((id) => teamById(league, id));
  return {
    icon: "📅",
    title: text.posts.roundMoved(number),
    lines: [
      ...asLines(text.posts.newTime(bothTimes(round.startsAt))),
      ...(league.posting.ping ? calling(pingsOf(teams)) : []),
    ],
  };
}

export function restoredNotice(league: League, text: Text): Draft {
  return {
    icon: "⚠️",
    title: text.posts.restored,
    lines: [...asLines(text.posts.restoredWhy), ...calling(organisersOf(league))],
  };
}
