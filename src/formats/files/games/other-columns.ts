// Finds the meaning of the columns other than the two sides, by their headings and their cells.

import { minBy } from "../../../base/lists.js";
import { MAX_CAPACITY } from "../../../league/model/venue.js";
import { isDate, isFigure, isScore, isTime, isWeekday } from "../sheets/cells.js";
import { fits } from "../sheets/columns.js";
import { type Candidate, holds, holdsText, type Layout } from "../sheets/layout.js";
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
import { listsOpponents, takeSideColumn } from "./side-columns.js";

const not = (heading: "otherTime" | "otherScore") => (candidate: Candidate) => !fits(candidate.keys, heading);
const holding = (test: (cell: string) => boolean) => (candidate: Candidate) => holds(candidate, test);
/** An empty column is taken for what its heading says. */
const emptyOrNotHolding = (test: (cell: string) => boolean) => (candidate: Candidate) =>
  candidate.sample.length === 0 || holds(candidate, (cell) => !test(cell));

const isResult = (cell: string): boolean => isScore(cell) || isTime(cell) || !!statusNamed(cell) || !!absentSide(cell);

function takeDateAndTime(layout: Layout): void {
  const dates = layout.free().filter(not("otherTime")).filter(not("otherScore")).filter(holding(isDate));
  const named = layout.free("date").filter((candidate) => !holds(candidate, (cell) => isWeekday(cell) || isTime(cell)));
  // A spreadsheet may have turned scores into dates. Such a column is left to the score reader, which says so.
  const unnamed = dates.filter(({ keys }) => !fits(keys, "score") && !fits(keys, "sets"));
  const filled = named.find(({ sample }) => sample.length > 0);
  layout.take("date", filled ?? unnamed.find(({ keys }) => !fits(keys, "timestamp")) ?? named[0] ?? unnamed[0]);
  const times = layout.free().filter(not("otherTime")).filter(holding(isTime));
  layout.take("time", layout.free("time").find(not("otherTime")) ?? times.find(({ keys }) => !fits(keys, "score")));
}

const isNote = (cell: string): boolean => SCORE_NOTE.test(cell);
const isYesOrNo = (cell: string): boolean => YES_OR_NO.test(cell);
const isCalledOff = (cell: string): boolean => /cancelled|abandoned|postponed/.test(statusNamed(cell) ?? "");

function findScoreColumn(layout: Layout): Candidate | undefined {
  const named = layout.free("score");
  // Beside two columns of goals, "Result" may still say that a game was called off.
  if (layout.has("homeScore") || layout.has("awayScore"))
    return named.find(({ sample }) => sample.some((cell) => isScore(cell) || statusNamed(cell)));
  const scores = named.filter(holding(isScore));
  const unnamed = layout.free().filter(not("otherScore")).filter(not("otherTime")).filter(holding(isResult));
  return layout.only(scores.length ? scores : named) ?? unnamed.find(({ sample }) => sample.some(isScore));
}

function isStatusColumn(candidate: Candidate): boolean {
  const { keys, sample } = candidate;
  if (fits(keys, "status") || (fits(keys, "overtime") && !holds(candidate, isScore))) return true;
  if (fits(keys, "remark") && sample.some((cell) => isCalledOff(cell) || isNote(cell))) return true;
  return (
    holds(candidate, (cell) => isNote(cell) || (statusNamed(cell) !== undefined && !isYesOrNo(cell))) &&
    !holds(candidate, isWeekday) &&
    !holds(candidate, (cell) => PLAYOFF_ROUND.test(cell) || cell.length < 2)
  );
}

function takeResult(layout: Layout): void {
  if (!layout.has("score")) layout.take("score", findScoreColumn(layout));
  layout.take("sets", ...layout.free("sets"));
  layout.take("status", ...layout.free().filter(isStatusColumn));
  const home = layout.first("home");
  layout.take("winner", home && fits(home.keys, "winner") ? home : layout.free("winner")[0]);
}

function takeRound(layout: Layout): void {
  const named = layout.free("round").find((candidate) => !holds(candidate, (cell) => isDate(cell) || isWeekday(cell)));
  layout.take("round", named ?? layout.free().find(holding((cell) => ROUND_HEADING.test(cell))));
}

/** Takes the division column with the most different values, or several together if they split the rows further. */
function takeDivision(layout: Layout): void {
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

/** Under "Venue", some lists say only who hosts. */
const SIDE_WORD = /^(?:[han]|home|away|neutral|heim|ausw(?:ä|ae)rts)$/i;

function takeCourt(layout: Layout): void {
  const namesCourt = (cell: string): boolean => COURT_NAME.test(cell) && /[ \d]\w$|\d$/.test(cell);
  layout.take("court", layout.free("court")[0] ?? layout.free("venue").find(holding(namesCourt)));
  layout.take("venue", layout.free("venue").find(emptyOrNotHolding((cell) => isFigure(cell) || SIDE_WORD.test(cell))));
}

export function takeGameColumns(layout: Layout): void {
  if (listsOpponents(layout)) takeSideColumn(layout);
  for (const step of [takeDateAndTime, takeRound, takeCourt, takeDivision, takeResult, takeStage]) step(layout);
}

/** Finds the column of entrants. In a list of players those are the players, unless their club's column comes first. */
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

/** In a list without venues or nights, an address is a player's own. A ground's capacity may count its spectators. */
function takeVenueDetails(layout: Layout): void {
  if (!layout.has("venue") && !layout.has("homeNight")) return;
  layout.take("address", layout.free("address").find(emptyOrNotHolding((cell) => cell.includes("@"))));
  const countsSpectators = (cell: string): boolean => Number(cell.replace(/[ ,.'](?=\d{3}\b)/g, "")) > MAX_CAPACITY;
  layout.take("capacity", layout.free("capacity").find(emptyOrNotHolding(countsSpectators)));
  layout.take("closed", layout.free("closed").find(emptyOrNotHolding(isYesOrNo)));
}

export function takeTeamColumns(layout: Layout): void {
  const accounts = layout.free("discord").filter((candidate) => !holds(candidate, isYesOrNo));
  layout.take("member", ...accounts);
  layout.take("member", ...layout.free("member", "teamMate", /^(players?|spieler(in(nen)?)?)$/));
  // In a table of standings, "Platz" is the position.
  const isVenue = (candidate: Candidate): boolean => holdsText(candidate) || !fits(candidate.keys, /^platz$/);
  layout.take("venue", layout.free("venue").find(isVenue));
  layout.take("region", layout.free("region")[0]);
  layout.take("homeDates", layout.free("homeDates").find(emptyOrNotHolding(isYesOrNo)));
  layout.take("unavailable", layout.free("unavailable").find(emptyOrNotHolding(isYesOrNo)));
  layout.take("homeNight", layout.free("homeNight").find(emptyOrNotHolding(isFigure)));
  if (layout.has("homeNight")) layout.take("time", layout.free("time")[0] ?? layout.free().find(holding(isTime)));
  takeVenueDetails(layout);
  takeDivision(layout);
}
