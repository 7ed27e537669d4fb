import { itemAt, range } from "../../../base/lists.js";
import { countGames, type Pairing, type Plan, planFromRounds } from "../../../schedule/plan.js";
import { hostLimitOf, mapTeams, type Rule, teamsOf } from "../rules/kinds.js";
import type { LeagueRequest } from "./request.js";

/** A team by its division and its number within it. */
export interface Member {
  division: number;
  team: number;
}

/** Translates between the league's team numbers and those of each division, which also count from 0. */
export class Roster {
  readonly divisions: number[][];
  private readonly members: Member[] = [];

  constructor({ teamCount, divisions }: Pick<LeagueRequest, "teamCount" | "divisions">) {
    this.divisions = divisions ?? [range(0, teamCount - 1)];
    for (const [division, teams] of this.divisions.entries()) {
      for (const [team, inLeague] of teams.entries()) this.members[inLeague] = { division, team };
    }
  }

  memberOf(team: number): Member {
    return itemAt(this.members, team);
  }

  /** Whether the rule limits hosts across divisions. Every other rule can be judged division by division. */
  joinsDivisions(rule: Rule<number>): boolean {
    if (hostLimitOf(rule) === undefined) return false;
    return new Set(teamsOf(rule).map((team) => this.memberOf(team).division)).size > 1;
  }

  /** What the rule asks of this division alone, if anything. */
  ruleWithin(division: number, rule: Rule<number>): Rule<number> | undefined {
    if (this.joinsDivisions(rule)) return undefined;
    const own = teamsOf(rule).filter((team) => this.memberOf(team).division === division);
    if (("team" in rule && own.length === 0) || ("teams" in rule && own.length < 2)) return undefined;
    return mapTeams("teams" in rule ? { ...rule, teams: own } : rule, (team) => this.memberOf(team).team);
  }

  /** Each division's games. A game between two divisions is left out. */
  splitGames<Game extends Pairing>(games: readonly Game[]): Game[][] {
    const split = this.divisions.map((): Game[] => []);
    for (const game of games) {
      const [home, away] = [this.memberOf(game.home), this.memberOf(game.away)];
      if (home.division === away.division) split[home.division]?.push({ ...game, home: home.team, away: away.team });
    }
    return split;
  }

  /** Each division's plan, with as many rounds as the league's. */
  splitPlan(plan: Plan): Plan[] {
    const rounds = plan.map((games) => this.splitGames(games));
    return this.divisions.map((_, division) => rounds.map((split) => itemAt(split, division)));
  }

  mergePlans(plans: Plan[]): Plan {
    const roundCount = Math.max(...plans.map(({ length }) => length));
    const gameCount = plans.reduce((sum, plan) => sum + countGames(plan), 0);
    return planFromRounds(roundCount, gameCount, (round) => {
      const merged: Pairing[] = [];
      for (const [division, plan] of plans.entries()) {
        const teams = itemAt(this.divisions, division);
        for (const { home, away } of plan[round] ?? [])
          merged.push({ home: itemAt(teams, home), away: itemAt(teams, away) });
      }
      return merged;
    });
  }
}

export function withoutEmptyEnd(plan: Plan): Plan {
  return plan.slice(0, plan.findLastIndex((games) => games.length > 0) + 1);
}
