// Which league a member means who names none.
import { type Member, organises } from "../league/roster/access.js";
import { hasPlayer, hasThread, type LeagueSummary } from "../league/summary.js";

/** What the member is about to do, which hints at the league they mean. */
export type Purpose =
  "view" | "play" | "join" | "team" | "give-dates" | "be-away" | "organise" | "follow-up" | "end" | "undo" | "publish";

export interface Whereabouts {
  member: Member;
  channelId: string;
  parentChannelId?: string;
}

type Hint = (league: LeagueSummary, left: readonly LeagueSummary[]) => boolean;

/** Each hint narrows the leagues down, unless none of them fits it. */
export function findLikeliest(
  all: LeagueSummary[],
  purpose: Purpose,
  { member, channelId, parentChannelId }: Whereabouts,
): LeagueSummary[] {
  const inItsThread: Hint = (league) => hasThread(league, channelId);
  const inItsChannel: Hint = (league) => league.channelId === channelId;
  const underItsChannel: Hint = (league) => league.channelId === parentChannelId;
  const here = [inItsChannel, underItsChannel];
  const playsIn: Hint = (league) => hasPlayer(league, member);
  const runs: Hint = (league) => organises(member, league);
  const unfinished: Hint = ({ state }) => state !== "finished";
  const started: Hint = ({ state }) => state !== "sign-up";
  const isDraft: Hint = ({ draft }) => !!draft;
  const isLatestSeason: Hint = ({ id }) => !all.some(({ previousId }) => previousId === id);
  const changedLast: Hint = ({ undoableAt }, left) =>
    !!undoableAt && left.every((other) => (other.undoableAt ?? 0) <= undoableAt);
  const isNewest: Hint = (league, left) =>
    left.every(
      (other) =>
        !unfinished(other, left) && other.channelId === league.channelId && other.createdAt <= league.createdAt,
    );
  const not =
    (hint: Hint): Hint =>
    (league, left) =>
      !hint(league, left);
  const hints: Record<Purpose, Hint[]> = {
    view: [isLatestSeason, ...here, started, unfinished, playsIn, isNewest],
    play: [not(isDraft), playsIn, isLatestSeason, started, unfinished, ...here, isNewest],
    join: [isLatestSeason, unfinished, ...here, not(started), not(playsIn)],
    team: [not(isDraft), isLatestSeason, unfinished, playsIn, ...here],
    "give-dates": [isLatestSeason, unfinished, ({ asksForDates }) => !!asksForDates, playsIn, ...here],
    "be-away": [isLatestSeason, unfinished, playsIn, ...here, ({ asksForDates }) => !!asksForDates],
    organise: [runs, isLatestSeason, ...here, unfinished],
    "follow-up": [runs, not(isDraft), isLatestSeason, ...here, not(unfinished)],
    // While last season is still open, either may be the one to end.
    end: [runs, not(isDraft), ...here, unfinished],
    publish: [isDraft, ...here],
    undo: [runs, ...here, changedLast, isLatestSeason, unfinished],
  };
  return [inItsThread, ...hints[purpose]].reduce((left, hint) => {
    const fitting = left.filter((league) => hint(league, left));
    return fitting.length ? fitting : left;
  }, all);
}
