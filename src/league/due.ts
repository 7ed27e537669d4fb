// What a league has to post, and when.
import { minBy } from "../base/lists.js";
import { DAY, HOUR, type Instant, MINUTE } from "../base/time.js";
import type { LivePost, Notice, Subject } from "./delivery.js";
import { digestOf, withDelivery } from "./edit.js";
import { type Fixture, fixturesOf, hasStarted, isClosed, isFinished, lastAnnounced, roundAt } from "./fixtures.js";
import type { League } from "./league.js";
import { refusal } from "./problems.js";
import type { Round, Season } from "./season.js";

/** Around noon on the day after an evening's game. */
const REMIND_AFTER = 12 * HOUR;
export const KEPT_AFTER_REMOVAL = 30 * DAY;
const AT_ONCE = 0;

export function announceMinutesOf({ announceMinutes, calendar }: Season): number {
  return announceMinutes ?? (calendar.days.weekend ? 24 : 6) * 60;
}

/** The rounds that are still to be announced, each with its time. */
export function announcementsAhead(season: Season): { number: number; round: Round; at: Instant }[] {
  if (isFinished(season)) return [];
  const lead = announceMinutesOf(season) * MINUTE;
  return season.rounds.flatMap((round, index) =>
    round.announcedAt === undefined && round.matches.length
      ? [{ number: index + 1, round, at: round.startsAt - lead }]
      : [],
  );
}

function remindersAhead(season: Season): { fixture: Fixture; at: Instant }[] {
  if (!season.posting.reminders) return [];
  return fixturesOf(season, (match) => !match.result && !match.reminded).flatMap((fixture) => {
    const { announcedAt, endsAt } = fixture.round;
    // For a game with its own time this makes a full day, so the reminder comes at an hour when people play.
    const over = fixture.match.startsAt === undefined ? endsAt : fixture.match.startsAt + REMIND_AFTER;
    return announcedAt === undefined ? [] : [{ fixture, at: Math.max(over, announcedAt) + REMIND_AFTER }];
  });
}

export const awaitsRecap = (round: Round): boolean =>
  round.announcedAt !== undefined && !round.recapped && round.matches.length > 0 && isClosed(round);

function wrapUp(season: Season): Subject | undefined {
  if (season.posting.champion && !season.crowned && isFinished(season)) {
    return fixturesOf(season, (match) => !!match.result?.disputed).length ? undefined : { kind: "champion" };
  }
  const rounds = season.rounds.flatMap((round, index) => (awaitsRecap(round) ? [index + 1] : []));
  return season.posting.recaps && rounds.length ? { kind: "recap", rounds } : undefined;
}

function dueRounds(season: Season, now: Instant): Subject | undefined {
  const due = announcementsAhead(season).filter(({ at }) => at <= now);
  const first = minBy(due, ({ at }) => at);
  if (!first) return undefined;
  // Rounds that are merely announced far ahead were not missed, and get a post each.
  return { kind: "rounds", rounds: first.round.endsAt <= now ? due.map(({ number }) => number) : [first.number] };
}

function dueReminder(season: Season, now: Instant): Subject | undefined {
  const matches = remindersAhead(season).flatMap(({ fixture, at }) => (at <= now ? [fixture.match.id] : []));
  return matches.length ? { kind: "reminder", matches } : undefined;
}

function stillApplies(season: Season, notice: Notice): boolean {
  if (notice.kind === "round-moved") return season.rounds[notice.round - 1]?.announcedAt !== undefined;
  if (notice.kind !== "dispute") return true;
  return fixturesOf(season, (match) => match.id === notice.match && !!match.result?.disputed).length > 0;
}

/** A pause holds back what the bot posts of its own accord, but not what someone just asked for. */
export function dueSubject(league: League, now: Instant): Subject | undefined {
  const { requested, notices, signUpPosted } = league.delivery;
  if (!hasStarted(league) && !signUpPosted) return { kind: "sign-up" };
  const asked = requested.find((number) => number <= league.rounds.length);
  if (asked) return { kind: "rounds", rounds: [asked] };
  const scheduled = league.paused ? undefined : (wrapUp(league) ?? dueRounds(league, now) ?? dueReminder(league, now));
  return scheduled ?? notices.find((notice) => stillApplies(league, notice));
}

/** Digests of what each kind of post shows. Names count only while a round is open, so old posts stay untouched. */
export function digestsOf(league: League): (subject: Subject) => string {
  const roster = digestOf(league.teams.map(({ name, members, roleId }) => [name, members, roleId]));
  const { days, time, timezone } = league.calendar;
  const ofRound = (round: Round | undefined): unknown => [
    round?.startsAt,
    round && !isClosed(round) && roster,
    round?.matches.map(({ id, startsAt, result }) => [
      id,
      startsAt,
      league.posting.liveResults && result && [result.entry, result.verdict.score, result.disputed],
    ]),
  ];
  return (subject) => {
    if (subject.kind === "rounds") return digestOf(subject.rounds.map((number) => ofRound(league.rounds[number - 1])));
    if (subject.kind === "round-moved") return digestOf([league.rounds[subject.round - 1]?.startsAt]);
    if (subject.kind === "champion") return digestOf([league.history.length, league.scoring]);
    if (subject.kind !== "sign-up") return "";
    return hasStarted(league) ? "closed" : digestOf([roster, league.name, days, time, timezone, league.language]);
  };
}

export function stalePost(league: League): LivePost | undefined {
  const digest = digestsOf(league);
  return league.delivery.live.findLast((post) => post.digest !== digest(post.subject));
}

/** When the league next needs the announcer, if ever. */
export function dueAt(league: League): Instant | undefined {
  if (league.removedAt !== undefined) return league.removedAt + KEPT_AFTER_REMOVAL;
  if (league.delivery.outgoing || dueSubject(league, AT_ONCE) || stalePost(league)) return AT_ONCE;
  if (league.paused) return undefined;
  return minBy([...announcementsAhead(league), ...remindersAhead(league)], ({ at }) => at)?.at;
}

/** Asks for a round's announcement now, by default the next one's. */
export function requestAnnouncement(league: League, number: number | undefined, again: boolean): League {
  const latest = lastAnnounced(league);
  const wanted = number ?? (again && latest ? latest : minBy(announcementsAhead(league), ({ at }) => at)?.number);
  if (wanted === undefined) throw refusal("nothingToAnnounce");
  const posted = roundAt(league, wanted).announcedAt !== undefined;
  if (posted && !again) throw refusal("alreadyAnnounced", { round: wanted });
  const others = league.delivery.requested.filter((other) => other !== wanted);
  return withDelivery(league, { requested: [...others, wanted] });
}
