// Format 1's digests, to tell which of its posts and previews were up to date.
import { digestOf } from "../model/edit.js";
import type { League1, Match1, Round1, Subject1 } from "./format-1.js";

export function digestOfPost1(league: League1, subject: Subject1): string {
  const roster = digestOf(league.teams.map(({ name, members, roleId }) => [name, members, roleId]));
  const { days, time, timezone } = league.calendar;
  const factsOfRound = (round: Round1 | undefined): unknown => [
    round?.startsAt,
    round && !round.matches.every((match) => match.result) && roster,
    round?.matches.map(({ id, startsAt, result }) => [
      id,
      startsAt,
      league.posting.liveResults && result && [result.entry, result.verdict.score, result.disputed],
    ]),
  ];
  if (subject.kind === "rounds")
    return digestOf(subject.rounds.map((number) => factsOfRound(league.rounds[number - 1])));
  if (subject.kind === "round-moved") return digestOf([league.rounds[subject.round - 1]?.startsAt]);
  if (subject.kind === "champion") return digestOf([league.history.length, league.scoring]);
  if (subject.kind !== "sign-up") return "";
  return league.rounds.length ? "closed" : digestOf([roster, league.name, days, time, timezone, league.language]);
}

export function basisOf1(league: League1): string {
  const underWay = league.delivery.outgoing?.subject;
  const isFixed = ({ result, startsAt }: Match1, round: Round1, number: number): boolean =>
    (result !== undefined && result.source !== "withdrawal") ||
    startsAt !== undefined ||
    round.announcedAt !== undefined ||
    (underWay?.kind === "rounds" && underWay.rounds.includes(number));
  return digestOf([
    league.legs,
    league.returnOrder,
    league.teams.map(({ id, withdrawn }) => [id, withdrawn]),
    league.rules,
    league.rounds.map((round, index) => [
      round.date,
      round.matches.map((match) => [match.home, match.away, isFixed(match, round, index + 1)]),
    ]),
  ]);
}
