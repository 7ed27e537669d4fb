// Recaps and the champion.

import {
  findMatchday,
  gamesOn,
  numberOfMatchday,
  tiesOf,
  verdictOfGame,
  withoutNeedless,
} from "../../league/model/fixtures.js";
import { isTie, type Matchday } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import { isCup, legsOfTable } from "../../league/model/stage.js";
import { sortByStart } from "../../league/model/times.js";
import { type Title, titlesOf } from "../../league/stages/ending.js";
import { isFinished } from "../../league/stages/progress.js";
import { isFinal } from "../../league/systems/brackets/paths.js";
import { gameLine } from "../chat/parts/game.js";
import { fitting, literal, pingsOf, small, strong, teamShown } from "../chat/parts/markup.js";
import { listsByTime } from "../chat/parts/matchday.js";
import { placeLines } from "../chat/playoffs.js";
import { rowText, tableNotes } from "../chat/standings.js";
import { bracketIllustrations } from "../describe/bracket-pictures.js";
import { tableIllustration } from "../describe/illustrations.js";
import { divisionName, matchdayName, roundNameOf, roundShownFor, roundsName } from "../describe/labels.js";
import { tablesOfLeague } from "../describe/league-tables.js";
import { runsIn, runText } from "../describe/number-runs.js";
import type { Table } from "../describe/table.js";
import type { Illustration } from "../pictures/picture.js";
import type { Text } from "../text/index.js";
import { asLines, type Line, type PostText } from "./post-text.js";

/** A recap of a large day lists only its last results, since the day's announcement shows them all. */
const MAX_RESULTS_LISTED = 64;
const MAX_RUNS_NAMED = 6;

function tableLines(league: League, tables: readonly Table[], reserve: number, text: Text): Line[] {
  return tables.flatMap((table) => [
    ...asLines(table.division && strong(table.division)),
    ...table.rows.map((row) => ({ text: rowText(table, row, text), reserve })),
    ...asLines(...tableNotes(league, table, text)),
  ]);
}

const tablePictures = (league: League, tables: readonly Table[], text: Text): Illustration[] =>
  tables.map((table) => tableIllustration("standings", table, legsOfTable(league), text));

function nameMatchdays(league: League, matchdays: readonly Matchday[], text: Text): string {
  const [only, another] = matchdays;
  if (only && !another) return matchdayName(league, only, text);
  if (isCup(league)) return roundsName(league, matchdays, text);
  const areRounds = matchdays.every((matchday) => roundShownFor(league, matchday));
  const numbers = matchdays.map(({ id, round }) => (areRounds && round ? round : numberOfMatchday(league, id)));
  const runs = runsIn(numbers).map(runText);
  // The last matchday is always named, since its results are shown.
  const named = runs.length > MAX_RUNS_NAMED ? [...runs.slice(0, MAX_RUNS_NAMED - 1), "…", runs.at(-1)] : runs;
  return (areRounds ? text.posts.recapOfRounds : text.posts.recapOfDays)(named.join(", "));
}

/** Of several matchdays that finish together, the last one's results are shown. */
export function recapPost(league: League, ids: readonly number[], text: Text): PostText {
  const matchdays = ids.flatMap((id) => findMatchday(league, id) ?? []);
  const played = withoutNeedless(gamesOn(league, matchdays.at(-1)?.id ?? 0));
  const games = listsByTime(league) ? sortByStart(league, played) : played;
  const isPlayoffs = matchdays.every(({ id }) => gamesOn(league, id).every(isTie));
  const tables = isPlayoffs ? [] : tablesOfLeague(league, text);
  const isSeeded = league.seeding?.seeds.some(({ length }) => length);
  return {
    icon: "📊",
    title: (isPlayoffs ? text.posts.recapOfPlayoffs : text.posts.recap)(nameMatchdays(league, matchdays, text)),
    lines: [
      ...asLines(...games.slice(-MAX_RESULTS_LISTED).map((game) => gameLine(league, game, text)), !isPlayoffs && ""),
      ...tableLines(league, tables, 0, text),
    ],
    illustrations: [...tablePictures(league, tables, text), ...(isSeeded ? bracketIllustrations(league, text) : [])],
  };
}

/** A file's results. The post takes the place of the recaps of the matchdays that they close, so it has the table too. */
export function resultsEnteredPost(league: League, ids: readonly number[], text: Text): PostText {
  const entered = new Set(ids);
  const games = league.games.filter(({ id, result }) => result && entered.has(id));
  const unlisted = games.length - MAX_RESULTS_LISTED;
  const tables = league.posting.recaps && !games.every(isTie) ? tablesOfLeague(league, text) : [];
  return {
    icon: "📊",
    title: text.posts.resultsEntered(games.length),
    lines: [
      ...asLines(
        ...games.slice(-MAX_RESULTS_LISTED).map((game) => gameLine(league, game, text)),
        unlisted > 0 && `${text.common.more(unlisted)}: \`/fixtures\``,
        tables.length > 0 && "",
      ),
      ...tableLines(league, tables, 0, text),
    ],
    illustrations: tablePictures(league, tables, text),
  };
}

function titleLine(league: League, { division, champions }: Title, text: Text): Line {
  const { ping } = league.posting;
  const named = fitting(champions.map(teamShown(ping)), 1500, ", ", text.common.more);
  const sentence = text.posts.champion(named, champions.length > 1);
  const name = divisionName(league, division, text);
  const pings = ping ? pingsOf(champions.filter((team) => named.includes(teamShown(ping)(team)))) : undefined;
  return { text: `🥇 ${name ? text.posts.championOf(literal(name), sentence) : sentence}`, pings, reserve: 200 };
}

export function championPost(league: League, text: Text): PostText {
  const tables = tablesOfLeague(league, text);
  const titles = isFinished(league) ? titlesOf(league) : [];
  const finals = tiesOf(league).filter((tie) => verdictOfGame(tie) && isFinal(league, tie));
  const showsBrackets = finals.length > 0 || isCup(league);
  return {
    icon: "🏆",
    title: text.posts.finalRanking,
    lines: [
      ...titles.map((title) => titleLine(league, title, text)),
      ...asLines(titles.length === 0 && (isFinished(league) ? text.posts.noChampion : `⚠️ ${text.posts.reopened}`)),
      ...asLines(
        ...finals.map((final) => `${gameLine(league, final, text)} · ${roundNameOf(league, final, text)}`),
        ...placeLines(league, text),
        finals.length > 0 && tables.length > 0 && small(text.posts.regularSeason),
      ),
      ...tableLines(league, tables, 10, text),
    ],
    illustrations: showsBrackets ? bracketIllustrations(league, text) : tablePictures(league, tables, text),
  };
}
