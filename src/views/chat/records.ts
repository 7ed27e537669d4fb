// The players' tallies and the all-time table in a message.

import { nearEnough } from "../../base/names.js";
import { isSame } from "../../base/objects.js";
import { teamById } from "../../league/model/fixtures.js";
import { type Match, SIDES } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { Tally } from "../../league/model/records.js";
import type { Season } from "../../league/model/season.js";
import type { Team } from "../../league/model/team.js";
import { type AllTimeRow, type Balance, countGames, findBalance, rankAllTime } from "../../league/records/all-time.js";
import { isShortFor, listPlayersOf } from "../../league/records/player-names.js";
import { type PlayerRow, rankPlayers } from "../../league/records/players.js";
import { countedTalliesOf } from "../../league/records/tallies.js";
import { divisionName } from "../describe/labels.js";
import { figure } from "../describe/numbers.js";
import { hasOwnTotal, rubbersText } from "../describe/players.js";
import type { Text } from "../text/index.js";
import { fitting, lines, literal, small, strong, titled } from "./parts/markup.js";
import { actionId, type Message } from "./parts/message.js";
import { linesPerPage, longest, pageOf } from "./parts/paging.js";

/** Both sides' lists and their notes have to fit beside the result. */
const LIST_LENGTH = 350;
const ROWS_PER_PAGE = 24;
/** More cups than this are counted instead. */
const CUPS_IN_A_ROW = 3;

/** As they would be typed, so that the list can be copied for a correction. */
function writeTallies(tallies: readonly Tally[]): string[] {
  return tallies.flatMap(({ count, of, isPartner }, index) => {
    if (isPartner) return [];
    const next = tallies.findIndex((tally, other) => other > index && !tally.isPartner);
    const names = tallies.slice(index, next < 0 ? undefined : next).map(({ name }) => literal(name));
    return `${names.join(" & ")}${of ? ` ${figure(count)}/${of}` : count === 1 ? "" : ` ${figure(count)}`}`;
  });
}

/** A name that the team has not used, but that is close to one that it has. */
function findDoubtfulName(season: Season, match: Match, team: Team, tallies: Tally[]): [string, string] | undefined {
  const known = listPlayersOf(season, team.id, match.id).map(({ name }) => name);
  const absent = known.filter((name) => !tallies.some((tally) => tally.name === name));
  for (const { name } of tallies.filter((tally) => !known.includes(tally.name))) {
    const near = nearEnough(name, absent) ?? absent.find((other) => isShortFor(other, name));
    if (near) return [name, near];
  }
  return undefined;
}

/** The players as they were understood, or that a correction has removed them. */
export function tallyNotes(season: Season, before: Match, match: Match, wereGiven: boolean, text: Text): string[] {
  return SIDES.flatMap((side) => {
    const [team, tallies] = [teamById(season, match[side]), match.tallies?.[side]];
    if (!tallies) return before.tallies?.[side] && !wereGiven ? [`⚠️ ${text.records.dropped(strong(team.name))}`] : [];
    if (!wereGiven) return [];
    const doubt = !isSame(tallies, before.tallies?.[side]) && findDoubtfulName(season, match, team, tallies);
    return [
      `👤 ${strong(team.name)}: ${fitting(writeTallies(tallies), LIST_LENGTH, ", ", text.common.more)}`,
      ...(countedTalliesOf(match, side).length ? [] : [small(text.records.waiting)]),
      ...(doubt ? [small(text.records.newName(strong(doubt[0]), strong(doubt[1])))] : []),
    ];
  });
}

function playerLine(row: PlayerRow, text: Text): string {
  const figures = [...(hasOwnTotal(row) ? [figure(row.count)] : []), ...(rubbersText(row, text) ?? [])];
  return [`\`${row.position}.\` ${strong(row.name)}`, ...figures, literal(row.team.name)].join(" · ");
}

function balanceText({ won, drawn, lost }: Balance, { scoring }: Season, { standings: { letters } }: Text): string {
  const draws = drawn > 0 || scoring.points.draw !== null ? ` ${drawn}${letters.draw}` : "";
  return `${won}${letters.win}${draws} ${lost}${letters.loss}`;
}

function allTimeLines(season: Season, row: AllTimeRow, text: Text): string {
  const cups = row.titles > CUPS_IN_A_ROW ? `🏆×${row.titles}` : "🏆".repeat(row.titles);
  const facts = [
    text.standings.played(countGames(row)),
    balanceText(row, season, text),
    !row.team && text.records.former,
  ];
  return lines(
    `\`${row.position}.\` ${strong(row.name)} · Elo ${row.elo} ${cups}`.trimEnd(),
    small(facts.filter(Boolean).join(" · ")),
  );
}

export const RECORD_VIEWS = ["players", "all-time"] as const;

export interface RecordsChoice {
  view: (typeof RECORD_VIEWS)[number];
  page: number;
  division?: number;
}

export function recordsView(league: League, { view, page, division }: RecordsChoice, text: Text): Message {
  const rows =
    view === "players"
      ? rankPlayers(league, division).map((row) => playerLine(row, text))
      : rankAllTime(league, division).map((row) => allTimeLines(league, row, text));
  const title = view === "players" ? text.records.players : text.records.allTime((league.past?.seasons ?? 0) + 1);
  const part = divisionName(league, division, text);
  const { items, buttons } = pageOf(
    rows,
    Math.min(ROWS_PER_PAGE, linesPerPage(longest(rows))),
    page,
    (to) => actionId("records", league.id, view, to, ...(division === undefined ? [] : [division])),
    text,
  );
  return {
    content: lines(
      titled(league, part ? `${title} · ${literal(part)}` : title),
      view === "all-time" ? small(text.records.ratingNote) : rows.length === 0 && text.records.noPlayers,
      view === "all-time" && !!league.previousId && !league.past && small(text.records.pastToCome),
    ),
    panel: lines(...items) || undefined,
    buttons,
  };
}

/** Nothing for two teams that have never met. */
export function balanceLine(season: Season, team: Team, opponent: Team, text: Text): string | undefined {
  const balance = findBalance(season, team.id, opponent.id);
  if (countGames(balance) === 0) return undefined;
  return `📊 ${text.records.balance(literal(opponent.name), balanceText(balance, season, text))}`;
}
