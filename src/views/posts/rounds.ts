// Announcements, catch-ups and reminders.
import { itemAt } from "../../base/lists.js";
import { DAY } from "../../base/time.js";
import type { Button } from "../../league/delivery.js";
import { fixturesOf, roundAt, teamById } from "../../league/fixtures.js";
import type { League } from "../../league/league.js";
import type { Match, Round } from "../../league/season.js";
import { roundHeading } from "../fixtures.js";
import { GAME_DETAILS_LENGTH, gameLine, restingLine, whoIsFirst } from "../game.js";
import { bothTimes, pingsOf, shortTime, small, teamShown } from "../markup.js";
import { actionId } from "../message.js";
import type { Text } from "../text/index.js";
import { asLines, type Draft, type Line } from "./draft.js";

/** A catch-up or reminder after a long absence stays readable, though it always holds a whole round. */
const MAX_GAMES_LISTED = 64;

function pairingLine(league: League, match: Match, text: Text, reserve: number): Line {
  const teams = [match.home, match.away].map((id) => teamById(league, id));
  const called = league.posting.ping && !match.result;
  const written = (pinged: boolean): string =>
    gameLine(league, match, text, teamShown(pinged), league.posting.liveResults);
  // Once the game has a result, names take the place of mentions.
  const growth = Math.max(0, written(false).length - written(called).length);
  return { text: written(called), pings: called ? pingsOf(teams) : undefined, reserve: reserve + growth };
}

function roundLines(league: League, round: Round, reserve: number, text: Text): Line[] {
  return [
    ...round.matches.map((match) => pairingLine(league, match, text, reserve)),
    ...asLines(restingLine(league, round, text)),
  ];
}

/** Round 0 stands for whichever game is due. */
const reportButton = (league: League, round: number, text: Text): Button => ({
  id: actionId("report", league.id, round),
  label: text.posts.reportButton,
  style: "primary",
});

export function announcement(league: League, number: number, text: Text): Draft {
  const round = roundAt(league, number);
  const spansDays = league.calendar.days.weekend && round.endsAt - round.startsAt > DAY;
  const until = spansDays ? `, ${text.posts.until(shortTime(round.endsAt - 1000))}` : "";
  return {
    icon: "📣",
    title: text.posts.roundOf(number, league.rounds.length),
    lines: [
      ...asLines(`🕒 ${bothTimes(round.startsAt)}${until}`),
      ...roundLines(league, round, GAME_DETAILS_LENGTH / 2, text),
      ...asLines(small(whoIsFirst(league, text))),
    ],
    buttons: [reportButton(league, number, text)],
  };
}

export function catchUp(league: League, numbers: readonly number[], text: Text): Draft {
  const listed = numbers.slice(-Math.max(1, Math.floor(MAX_GAMES_LISTED / (league.teams.length / 2))));
  const why = [
    text.posts.catchUpWhy,
    listed.length < numbers.length && text.posts.catchUpEarlier,
    whoIsFirst(league, text),
  ];
  return {
    icon: "📣",
    title: text.posts.catchUp(itemAt(numbers, 0), itemAt(numbers, numbers.length - 1)),
    lines: [
      ...asLines(small(why.filter(Boolean).join(" "))),
      ...listed.flatMap((number) => {
        const round = roundAt(league, number);
        return [...asLines(roundHeading(number, round, text)), ...roundLines(league, round, 8, text)];
      }),
    ],
    buttons: [reportButton(league, 0, text)],
  };
}

export function reminder(league: League, matchIds: readonly number[], text: Text): Draft {
  const ids = new Set(matchIds);
  const overdue = fixturesOf(league, (match) => ids.has(match.id));
  const listed = overdue.slice(-MAX_GAMES_LISTED);
  const numbers = [...new Set(listed.map(({ number }) => number))];
  return {
    icon: "⏰",
    title: text.posts.reminder,
    lines: [
      ...numbers.flatMap((number) => [
        ...asLines(`**${text.common.round(number)}**`),
        ...listed
          .filter((fixture) => fixture.number === number)
          .map(({ match }) => pairingLine(league, match, text, 0)),
      ]),
      ...asLines(
        overdue.length > listed.length && text.common.more(overdue.length - listed.length),
        text.posts.reminderHow,
      ),
    ],
    buttons: [reportButton(league, numbers.length === 1 ? itemAt(numbers, 0) : 0, text)],
  };
}
