// From format 1 to format 2. Round k becomes the matchday with id k, so that posts and buttons still find it.
import { otherSide, type Side } from "../../standings/verdict.js";
import type { Posted } from "../model/delivery.js";
import { type Match, type Matchday, type Result, SIDES } from "../model/game.js";
import type { League1, Match1, Round1, Season1, Subject1, Team1 } from "./format-1.js";
import { basisOf1, digestOfPost1 } from "./format-1-digests.js";

/** Stands for a digest that was up to date, until the last step has run and the present one can be worked out. */
export const UP_TO_DATE = "up-to-date";

function convertTeam({ personal, ...team }: Team1): object {
  // Format 1 did not note that it had joined several members' names, as in "Ann & Bo".
  const isJoined = team.members.length > 1 && team.name.split(" & ").length === Math.min(4, team.members.length);
  // Nor who had entered a team, and any team with members went when the last of them left.
  return { ...team, namedAfter: personal || isJoined ? team.members : undefined, enteredBy: team.members[0] };
}

function convertDispute(
  season: Season1,
  match: Match1,
  { verdict, source, entry }: NonNullable<Match1["result"]>,
): Result {
  const since = season.history.slice(entry).filter((event) => event.match === match.id);
  const isOfASide = source === "home" || source === "away";
  const givenBy = !isOfASide ? "organiser" : since.some(({ kind }) => kind === "confirmed") ? "both" : source;
  const objection = since.findLast(({ kind }) => kind === "disputed");
  const playsFor = (side: Side): boolean =>
    season.teams.some(({ id, members }) => id === match[side] && members.includes(objection?.by ?? ""));
  const objector = givenBy === "home" || givenBy === "away" ? otherSide(givenBy) : SIDES.find(playsFor);
  const claims = objector ? { [otherSide(objector)]: verdict, [objector]: objection?.verdict } : {};
  return { state: "disputed", verdict, entry, givenBy, claims };
}

function convertResult(season: Season1, match: Match1): Result | undefined {
  if (!match.result) return undefined;
  const { verdict, source, entry, confirmed, disputed } = match.result;
  if (disputed) return convertDispute(season, match, match.result);
  if (source === "organiser" || source === "withdrawal")
    return { state: source === "organiser" ? "decided" : "awarded", verdict, entry };
  if (confirmed) return { state: "confirmed", verdict, entry };
  return { state: "reported", verdict, entry, by: source, at: season.history[entry]?.at ?? 0 };
}

function convertMatch(season: Season1, match: Match1, round: number): Omit<Match, "stage"> {
  const { id, home, away, startsAt, sequence, proposal } = match;
  const slot = startsAt === undefined ? { kind: "planned" as const } : { kind: "moved" as const, startsAt };
  return { id, round, matchday: round, slot, home, away, sequence, proposal, result: convertResult(season, match) };
}

function convertRound({ date, startsAt, endsAt, movedFrom, notBefore, offRhythm }: Round1, index: number): Matchday {
  const restart = notBefore || offRhythm ? { on: notBefore ?? date, offRhythm: !!offRhythm } : undefined;
  return { id: index + 1, round: index + 1, date, startsAt, endsAt, movedFrom, restart };
}

function findPosted({ rounds, crowned }: Season1): Posted {
  const marksOf = (mark: (round: Round1, number: number) => [number, number][]): Record<string, number> =>
    Object.fromEntries(rounds.flatMap((round, index) => mark(round, index + 1)));
  return {
    announced: marksOf(({ announcedAt }, number) => (announcedAt === undefined ? [] : [[number, announcedAt]])),
    announceAgain: [],
    recapped: rounds.flatMap((round, index) => (round.recapped ? [index + 1] : [])),
    // A game at another hour of its round's day was announced with that round, and needs no call.
    called: marksOf((round) =>
      round.matches.flatMap(({ id, startsAt, result }) =>
        startsAt !== undefined && !result && Math.abs(startsAt - round.startsAt) < round.endsAt - round.startsAt
          ? [[id, startsAt]]
          : [],
      ),
    ),
    reminded: marksOf((round) =>
      round.matches.flatMap(({ id, startsAt, reminded }) => (reminded ? [[id, startsAt ?? round.startsAt]] : [])),
    ),
    warnedOfClosing: {},
    crowned: !!crowned,
  };
}

export function convertSeason(old: Season1): { season: object; posted: Posted } {
  const { rounds, crowned: _, calendar, history, teams, ...unchanged } = old;
  const { weekend, weekdays, everyWeeks } = calendar.days;
  const games = rounds.flatMap((round, index) => round.matches.map((match) => convertMatch(old, match, index + 1)));
  const nextAfter = (ids: number[]): number => ids.reduce((most, id) => Math.max(most, id), 0) + 1;
  const season = {
    ...unchanged,
    status: rounds.length ? "running" : "sign-up",
    calendar: {
      ...calendar,
      days: weekend ? { kind: "weekends", everyWeeks } : { kind: "weekdays", weekdays, everyWeeks },
    },
    posting: { ...old.posting, threads: false },
    teams: teams.map(convertTeam),
    waiting: [],
    matchdays: rounds.map(convertRound),
    games,
    dropped: [],
    deductions: history.flatMap((entry, index) => (entry.kind === "deducted" ? [{ ...entry, id: index + 1 }] : [])),
    history: history.map((entry) => (entry.kind === "ruled" ? { ...entry, kind: "decided" } : entry)),
    nextId: {
      team: nextAfter(teams.map(({ id }) => id)),
      game: nextAfter([...games.map(({ id }) => id), ...history.flatMap(({ match }) => match ?? [])]),
      matchday: rounds.length + 1,
    },
  };
  return { season, posted: findPosted(old) };
}

function convertSubject(subject: Subject1): object {
  if (subject.kind === "round-moved") return { kind: "matchday-moved", matchday: subject.round };
  if (subject.kind !== "rounds" && subject.kind !== "recap") return subject;
  return { kind: subject.kind === "rounds" ? "announcement" : "recap", matchdays: subject.rounds };
}

export function convertLeague(old: League1): object {
  const { preview, delivery } = old;
  const { season, posted } = convertSeason(old);
  const convertPost = (post: { subject: Subject1; digest: string }): object => ({
    ...post,
    subject: convertSubject(post.subject),
    digest: post.digest === digestOfPost1(old, post.subject) ? UP_TO_DATE : post.digest,
  });
  return {
    ...season,
    formatVersion: 2,
    preview: preview && {
      ...preview,
      basis: preview.basis === basisOf1(old) ? UP_TO_DATE : preview.basis,
      entrant: preview.entrant && convertTeam(preview.entrant),
      offers: [{ aim: "fewest-breaks", plan: preview.plan, proof: preview.proof }],
    },
    undo: [],
    delivery: {
      ...delivery,
      posted,
      outgoing: delivery.outgoing && convertPost(delivery.outgoing),
      live: delivery.live.map(convertPost),
      notices: delivery.notices.map(convertSubject),
      threadsWanted: [],
      threads: [],
    },
  };
}
