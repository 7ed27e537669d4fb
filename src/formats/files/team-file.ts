import { MAX_TEAMS_ON_COMMAND_LINE } from "../../base/limits.js";
import { groupBy, itemAt } from "../../base/lists.js";
import { nameKey } from "../../base/names.js";
import { refusal as leagueRefusal } from "../../league/problems.js";
import { checkedName, checkTeamCount } from "../../league/teams.js";
import type { Rule } from "../../planner/rules/index.js";
import { onLine, refusal } from "../problems.js";
import { readTeam } from "../typed/team-list.js";
import type { Column } from "./columns.js";
import type { LeagueFile } from "./league-file.js";
import { type Line, linesOf, type Sheet } from "./sheet.js";

const NAME_COLUMNS: Column[] = ["team", "name", "player"];

interface TeamRow {
  line: number;
  name: string;
  members?: string;
  venue?: string;
  region?: string;
}

/** Mentions and bare ids link at once; anything else is a name to look up in the server. */
function readMembers(cell: string): LeagueFile["teams"][number] {
  if (/\d[.,]\d+e\+\d/i.test(cell)) throw refusal("mangledId", { typed: cell });
  const { name = "", ...links } = readTeam(cell.replace(/(?<![@!&\d])\d{17,20}\b/g, "<@$&>"));
  const handles = name.split(/[,;/&+]|(?=@)/).map((handle) => handle.trim().replace(/^@/, ""));
  return { ...links, handles: handles.filter(Boolean) };
}

/** The teams that share each value, where there are several. */
function groupsBy(rows: readonly TeamRow[], field: "venue" | "region"): number[][] {
  const isValue = (key: string): boolean => /[\p{L}\p{N}]/u.test(key) && !/^(n\/?a|tb[ad]|none|keine?)$/.test(key);
  const groups = groupBy(rows.keys(), (team) => nameKey(itemAt(rows, team)[field] ?? ""));
  return [...groups].flatMap(([key, teams]) => (isValue(key) && teams.length > 1 ? [teams] : []));
}

/** A roster may give a team one row for each member. */
function merged(rows: readonly TeamRow[]): TeamRow[] {
  const byName = new Map<string, TeamRow>();
  for (const row of rows) {
    const first = byName.get(nameKey(row.name));
    if (!first) byName.set(nameKey(row.name), { ...row });
    else if (row.members && first.members && row.members !== first.members) first.members += `, ${row.members}`;
    else throw leagueRefusal("duplicateTeam", { name: row.name }).onLine(row.line);
  }
  return [...byName.values()];
}

function leagueOf(listed: readonly TeamRow[]): LeagueFile {
  const rows = merged(listed);
  checkTeamCount(rows.length, MAX_TEAMS_ON_COMMAND_LINE);
  const teams = rows.map((row) =>
    onLine(row.line, () => {
      const named = readTeam(row.name);
      const { members, roleId, handles } = readMembers(row.members ?? "");
      const name = named.members.length || named.roleId ? named.name : checkedName(row.name);
      const venue = row.venue ? checkedName(row.venue) : undefined;
      return { name, members: [...named.members, ...members], roleId: named.roleId ?? roleId, handles, venue };
    }),
  );
  const rules: Rule<number>[] = [
    ...groupsBy(rows, "venue").map((group) => ({ kind: "shared-venue" as const, teams: group })),
    ...groupsBy(rows, "region").map((group) => ({
      kind: "region" as const,
      teams: group,
      maxHome: Math.ceil(group.length / 2),
      wish: true,
    })),
  ];
  return { teams, rules, played: [] };
}

export function readTeamSheet({ columns, rows, headerLine }: Sheet): LeagueFile {
  const nameColumn = NAME_COLUMNS.find((column) => columns.has(column));
  if (!nameColumn) throw refusal("headerNeeded").onLine(headerLine);
  const memberColumn = columns.has("member") || nameColumn === "player" ? "member" : "player";
  return leagueOf(
    rows.map(({ line, cell }) => ({
      line,
      name: cell(nameColumn),
      members: cell(memberColumn),
      venue: cell("venue"),
      region: cell("region"),
    })),
  );
}

/** `1. FC Köln` keeps its number: only a list that is numbered throughout loses them. */
function withoutBullets(rows: TeamRow[]): TeamRow[] {
  const bullet = (index: number): RegExp => new RegExp(`^(?:${index + 1}[.)]|[-*•]) `);
  if (!rows.every(({ name }, index) => bullet(index).test(name))) return rows;
  return rows.map((row, index) => ({ ...row, name: row.name.replace(bullet(index), "") }));
}

/** No header: one team a line, or all on one line. */
export function readBareList(text: string): LeagueFile {
  const lines: Line[] = linesOf(text.replace(/^sep=.$/im, ""), ["\t", ";"].find((mark) => text.includes(mark)) ?? ",");
  const table = lines.length > 1 ? lines.find(({ cells }) => cells.filter(Boolean).length > 1) : undefined;
  if (table) throw refusal("headerNeeded").onLine(table.line);
  return leagueOf(
    withoutBullets(lines.flatMap(({ line, cells }) => cells.filter(Boolean).map((name) => ({ line, name })))),
  );
}
