// The teams that a list of games names.
import { MAX_TEAMS_ON_COMMAND_LINE } from "../../../base/limits.js";
import { itemAt } from "../../../base/lists.js";
import { nameKey, searchKey } from "../../../base/names.js";
import { checkedName, checkTeamCount } from "../../../league/roster/teams.js";
import { type Pairing, pairKey } from "../../../schedule/plan.js";
import { refusal } from "../problems.js";

export class FileTeams {
  readonly names: string[] = [];
  /** Each team's index, under every spelling met so far and under its `nameKey`. */
  private readonly indexes = new Map<string, number>();

  find(typed: string): number | undefined {
    return this.indexes.get(typed) ?? this.indexes.get(nameKey(typed));
  }

  /** A team keeps the spelling with which it first appears. */
  enter(typed: string): number {
    let index = this.find(typed);
    if (index === undefined) {
      index = this.names.push(checkedName(typed)) - 1;
      this.indexes.set(nameKey(typed), index);
    }
    this.indexes.set(typed, index);
    return index;
  }

  /** Refuses `Kings Arms` beside `King's Arms`, which would split one team's results, unless the two meet. */
  check(games: readonly (Pairing & { line: number })[]): void {
    checkTeamCount(this.names.length, MAX_TEAMS_ON_COMMAND_LINE);
    let meetings: Set<string> | undefined;
    const firstSpelt = new Map<string, number>();
    for (const [team, name] of this.names.entries()) {
      const key = searchKey(name.normalize("NFKC")).replace(/[ .'’`´*-]/g, "");
      const other = firstSpelt.get(key) ?? team;
      firstSpelt.set(key, other);
      if (other === team) continue;
      meetings ??= new Set(games.map(pairKey));
      if (meetings.has(pairKey({ home: team, away: other }))) continue;
      const line = games.find(({ home, away }) => home === team || away === team)?.line ?? 0;
      throw refusal("similarTeams", { name, other: itemAt(this.names, other) }).onLine(line);
    }
  }
}
