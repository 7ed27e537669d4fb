// A plan for the command line, written a round at a time.
import { itemAt } from "../../base/lists.js";
import type { Calendar } from "../../calendar/calendar.js";
import { localOf } from "../../calendar/dates.js";
import type { Slot } from "../../calendar/slots.js";
import { csvRows } from "../../formats/out/csv.js";
import { CALENDAR_END, calendarEvents, calendarStart } from "../../formats/out/icalendar.js";
import { digestOf } from "../../league/edit.js";
import type { FoundPlan, PlanRequest } from "../../planner/request.js";
import { mapTeams } from "../../planner/rules/index.js";
import { fewestBreaks, measure } from "../../schedule/measure.js";
import { restingIn } from "../../schedule/plan.js";
import { longDate } from "../dates.js";
import { eventEnd, fixturesCsvHeader } from "../downloads.js";
import { qualityText } from "../overview.js";
import { overlongText } from "../previews.js";
import { describeRule } from "../rules.js";
import type { Text } from "../text/index.js";

export interface PrintedPlan {
  name: string;
  teams: string[];
  request: PlanRequest;
  outcome: FoundPlan;
  calendar?: Calendar;
  slots?: Slot[];
}

interface NamedRound {
  number: number;
  slot?: Slot;
  time?: string;
  matches: { home: string; away: string }[];
  resting: string[];
}

function* namedRounds({ teams, outcome, slots, calendar }: PrintedPlan): Generator<NamedRound> {
  for (const [index, games] of outcome.plan.entries()) {
    const slot = slots?.[index];
    yield {
      number: index + 1,
      slot,
      time: slot && calendar && localOf(slot.startsAt, calendar.timezone).time,
      matches: games.map(({ home, away }) => ({ home: itemAt(teams, home), away: itemAt(teams, away) })),
      resting: restingIn(games, teams.length).map((team) => itemAt(teams, team)),
    };
  }
}

function* asText(printed: PrintedPlan, text: Text): Generator<string> {
  const { teams, request, outcome, calendar } = printed;
  const { breaks, lowerBound, plan } = outcome;
  for (const { number, slot, time, matches, resting } of namedRounds(printed)) {
    const when = slot ? ` · ${longDate(slot.date, text.language)}, ${time} (${calendar?.timezone})` : "";
    const rests = resting.length ? `  ${text.fixtures.resting(resting.join(", "))}\n` : "";
    yield `${text.common.round(number)}${when}\n${matches.map(({ home, away }) => `  ${home} – ${away}\n`).join("")}${rests}\n`;
  }
  const played = request.played?.length ?? 0;
  const quality = {
    breaks,
    proof: { optimal: outcome.status === "optimal", lowerBound },
    unbeatable: !played && breaks === fewestBreaks(request),
  };
  const wishes = outcome.brokenWishes.map(
    (index) =>
      `  #${index + 1} ${describeRule(
        mapTeams(itemAt(request.rules, index), (team) => itemAt(teams, team)),
        text.language,
      )}`,
  );
  const summary = [
    `${text.league.shape(
      teams.length,
      plan.length,
      plan.reduce((sum, games) => sum + games.length, 0),
    )}. ${text.fixtures.homeFirst}`,
    played && text.previews.rescuing(played, plan.length - played),
    overlongText(request, plan.length, text),
    `${qualityText(quality, text)}.`,
    wishes.length && text.previews.brokenWishes,
    ...wishes,
  ];
  yield `${summary.filter(Boolean).join("\n")}\n`;
}

function* asJson(printed: PrintedPlan): Generator<string> {
  const { status, breaks, lowerBound, brokenWishes, plan } = printed.outcome;
  const { longestRun } = measure(printed.teams.length, plan);
  const head = JSON.stringify({
    status,
    breaks,
    lowerBound,
    longestRun,
    brokenWishes: brokenWishes.map((index) => index + 1),
  });
  yield `${head.slice(0, -1)},"rounds":[`;
  for (const { number, slot, matches, resting } of namedRounds(printed)) {
    yield `${number > 1 ? "," : ""}\n${JSON.stringify({ number, startsAt: slot && new Date(slot.startsAt), matches, resting })}`;
  }
  yield "\n]}\n";
}

function* asCsv(printed: PrintedPlan, { language }: Text): Generator<string> {
  yield fixturesCsvHeader(language);
  for (const { number, slot, time, matches } of namedRounds(printed)) {
    yield csvRows(
      matches.map(({ home, away }) => [number, slot?.date, time, home, away, "", "", ""]),
      language,
    );
  }
}

/** Nothing is stored between runs, so a UID comes from the names, and the sequence from the clock. */
function* asCalendar(printed: PrintedPlan, text: Text): Generator<string> {
  const now = Date.now();
  const sequence = Math.max(0, Math.floor((now - Date.UTC(2026, 0)) / 1000));
  const meetings = new Map<string, number>();
  yield calendarStart(printed.name);
  for (const { number, slot, matches } of namedRounds(printed)) {
    if (!slot) continue;
    const events = matches.map(({ home, away }) => {
      const pair = digestOf([printed.name, ...[home, away].sort()]);
      meetings.set(pair, (meetings.get(pair) ?? 0) + 1);
      const endsAt = eventEnd(slot.startsAt, slot.endsAt, !!printed.calendar?.days.weekend);
      const description = `${printed.name} · ${text.common.round(number)}`;
      return {
        uid: `${pair}-${meetings.get(pair)}@matchday`,
        sequence,
        startsAt: slot.startsAt,
        endsAt,
        summary: `${home} – ${away}`,
        description,
      };
    });
    yield calendarEvents(events, now);
  }
  yield CALENDAR_END;
}

export const PLAN_WRITERS = { text: asText, json: asJson, csv: asCsv, ics: asCalendar };
