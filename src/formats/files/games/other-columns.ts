// What a sheet's further columns hold, by their headings and their cells. Each step takes what it knows.
import { minBy } from "../../../base/lists.js";
import { isDate, isFigure, isScore, isTime, isWeekday } from "../sheets/cells.js";
import { fits, TEAM_AND_OPPONENT } from "../sheets/columns.js";
import { type Candidate, holds, holdsText, type Layout, mayHold } from "../sheets/layout.js";
import {
  absentSide,
  COURT_NAME,
  DIVISION_HEADING,
  OTHER_COMPETITION,
  PLAYOFF_ROUND,
  ROUND_HEADING,
  SCORE_NOTE,
  statusNamed,
  YES_OR_NO,
} from "../sheets/words.js";
import { takeVenueMark } from "./side-columns.js";

const not = (heading: "otherTime" | "otherScore") => (candidate: Candidate) => !fits(candidate.keys, heading);
const holding = (test: (cell: string) => boolean) => (candidate: Candidate) => holds(candidate, test);

const isResult = (cell: string): boolean => isScore(cell) || isTime(cell) || !!statusNamed(cell) || !!absentSide(cell);

function takeDateAndTime(layout: Layout): void {
  const dates = layout.free().filter(not("otherTime")).filter(not("otherScore")).filter(holding(isDate));
  const named = layout.free("date").filter((candidate) => !holds(candidate, (cell) => isWeekday(cell) || isTime(cell)));
  // A spreadsheet may have made dates of the scores, which the score's reader then says.
  const unnamed = dates.filter(({ keys }) => !fits(keys, "score") && !fits(keys, "sets"));
  const filled = named.find(({ sample }) => sample.length > 0);
  layout.take("date", filled ?? unnamed.find(({ keys }) => !fits(keys, "timestamp")) ?? named[0] ?? unnamed[0]);
  const times = layout.free().filter(not("otherTime")).filter(holding(isTime));
  layout.take("time", layout.free("time").find(not("otherTime")) ?? times.find(({ keys }) => !fits(keys, "score")));
}

function takeResult(layout: Layout): void {
  const isNote = (cell: string): boolean => SCORE_NOTE.test(cell);
  if (!layout.has("homeScore") && !layout.has("awayScore")) {
    const named = layout.free("score");
    const scores = named.filter(holding(isScore));
    const unnamed = layout
      .free()
      .filter(not("otherScore"))
      .filter(not("otherTime"))
      .filter((candidate) => candidate.sample.some(isScore) && holds(candidate, isResult));
    if (!layout.has("score")) layout.take("score", layout.only(scores.length ? scores : named) ?? unnamed[0]);
  } else {
    // Beside two columns of goals, "Result" may still say that a game was called off.
    layout.take(
      "score",
      layout.free("score").find(({ sample }) => sample.some((cell) => isScore(cell) || statusNamed(cell))),
    );
  }
  layout.take("sets", ...layout.free("sets"));
  const saysStatus = (cell: string): boolean =>
    isNote(cell) || (statusNamed(cell) !== undefined && !YES_OR_NO.test(cell));
  const isCalledOff = (cell: string): boolean => /cancelled|abandoned|postponed/.test(statusNamed(cell) ?? "");
  layout.take(
    "status",
    ...layout
      .free()
      .filter(
        (candidate) =>
          fits(candidate.keys, "status") ||
          (fits(candidate.keys, "overtime") && !holds(candidate, isScore)) ||
          (fits(candidate.keys, "remark") && candidate.sample.some((cell) => isCalledOff(cell) || isNote(cell))) ||
          (holds(candidate, saysStatus) &&
            !holds(candidate, isWeekday) &&
            !holds(candidate, (cell) => PLAYOFF_ROUND.test(cell) || cell.length < 2)),
      ),
  );
  const home = layout.first("home");
  layout.take("winner", home && fits(home.keys, "winner") ? home : layout.free("winner")[0]);
}

function takeRound(layout: Layout): void {
  const named = layout.free("round").find((candidate) => !holds(candidate, (cell) => isDate(cell) || isWeekday(cell)));
  layout.take("round", named ?? layout.free().find(holding((cell) => ROUND_HEADING.test(cell))));
}

/** Of several such columns, the one that splits the rows most; or two together, where each splits them further. */
export function takeDivision(layout: Layout): void {
  if (layout.has("division") || layout.has("group")) return;
  const unnamed = layout.free().filter(holding((cell) => DIVISION_HEADING.test(cell)));
  const candidates = [...new Set([...layout.free("division", "group", "section"), ...unnamed])].slice(0, 4);
  const sizes = new Map(candidates.map((candidate) => [candidate, layout.valuesOf(candidate).size]));
  const splitting = candidates.filter((candidate) => (sizes.get(candidate) ?? 0) > 1);
  for (const [candidate, size] of sizes) if (size === 1) layout.causes.set(candidate, "oneValue");
  const strong = splitting.filter(({ keys }) => !fits(keys, "section"));
  const rivals = strong.length ? strong : splitting;
  const best = minBy(rivals, (candidate) => -(sizes.get(candidate) ?? 0));
  if (!best) return;
  const areAllNeeded = rivals.length > 1 && layout.valuesOf(...rivals).size > (sizes.get(best) ?? 0);
  layout.take(fits(best.keys, "group") ? "group" : "division", ...(areAllNeeded ? rivals : [best]));
}

function takeStage(layout: Layout): void {
  const isApart = (cell: string): boolean => PLAYOFF_ROUND.test(cell) || OTHER_COMPETITION.test(cell);
  layout.take("stage", ...layout.free("stage", "section", "pairing").filter(({ sample }) => sample.some(isApart)));
}

function takeCourt(layout: Layout): void {
  const named = layout.free("court")[0];
  layout.take(
    "court",
    named ?? layout.free("venue").find(holding((cell) => COURT_NAME.test(cell) && /[ \d]\w$|\d$/.test(cell))),
  );
}

export function takeGameColumns(layout: Layout): void {
  if (fits(layout.first("away")?.keys ?? [], TEAM_AND_OPPONENT[1])) takeVenueMark(layout);
  for (const step of [takeDateAndTime, takeRound, takeCourt, takeDivision, takeResult, takeStage]) step(layout);
}

/** A list of players enters them, and not their clubs. A club that is named first enters itself. */
export function takeEntrants(layout: Layout): void {
  if (layout.has("team")) return;
  layout.take("team", layout.only(layout.free("team")) ?? layout.free("teamQuestion")[0]);
  const [person, club] = [layout.free("person")[0], layout.free("club")[0]];
  const [firstName, lastName] = [layout.free("firstName")[0], layout.free("lastName")[0] ?? person];
  const names = firstName && lastName ? [firstName, lastName] : [person ?? lastName ?? firstName];
  const isClubList = club && layout.free("rating").length === 0 && club.index < (names[0]?.index ?? Infinity);
  layout.take("team", ...(isClubList ? [club] : names));
  layout.take("team", club);
}

export function takeTeamColumns(layout: Layout): void {
  const accounts = layout.free("discord").filter((candidate) => !holds(candidate, (cell) => YES_OR_NO.test(cell)));
  layout.take("member", ...accounts);
  layout.take("member", ...layout.free("member", "teamMate", /^(players?|spieler(in(nen)?)?)$/));
  // In a table of standings, "Platz" is the position.
  layout.take(
    "venue",
    layout.free("venue").find((candidate) => holdsText(candidate) || !fits(candidate.keys, /^platz$/)),
  );
  layout.take("region", layout.free("region")[0]);
  layout.take(
    "homeDates",
    layout.free("homeDates").find((candidate) => mayHold(candidate, (cell) => !YES_OR_NO.test(cell))),
  );
  layout.take(
    "unavailable",
    layout.free("unavailable").find((candidate) => mayHold(candidate, (cell) => !YES_OR_NO.test(cell))),
  );
  layout.take(
    "homeNight",
    layout.free("homeNight").find((candidate) => mayHold(candidate, (cell) => !isFigure(cell))),
  );
  if (layout.has("homeNight")) layout.take("time", layout.free("time")[0] ?? layout.free().find(holding(isTime)));
  takeDivision(layout);
}
