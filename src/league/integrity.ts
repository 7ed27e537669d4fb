import type { z } from "zod";
import { firstDuplicate } from "../base/names.js";
import { teamsOf } from "../planner/rules/index.js";
import type { Season } from "./season.js";

function flawIn({ teams, rounds, rules, history }: Season): string | undefined {
  const teamIds = new Set(teams.map((team) => team.id));
  if (teamIds.size < teams.length || firstDuplicate(teams.map((team) => team.name))) return "a team is listed twice";
  const matchIds = new Set<number>();
  const lastRoundOf = new Map<number, number>();
  for (const [index, { matches }] of rounds.entries()) {
    for (const { id, home, away } of matches) {
      if (matchIds.size === matchIds.add(id).size) return `game ${id} is listed twice`;
      if (!teamIds.has(home) || !teamIds.has(away)) return `game ${id} names an unknown team`;
      if (home === away || lastRoundOf.get(home) === index || lastRoundOf.get(away) === index)
        return `a team plays twice in round ${index + 1}`;
      lastRoundOf.set(home, index).set(away, index);
    }
  }
  const allKnown =
    rules.every(({ rule }) => teamsOf(rule).every((id) => teamIds.has(id))) &&
    history.every((entry) =>
      "team" in entry ? teamIds.has(entry.team) : teamIds.has(entry.home) && teamIds.has(entry.away),
    );
  return allKnown ? undefined : "a rule or the history names an unknown team";
}

/** What the shape of a document alone cannot promise. */
export function checkIntegrity(season: Season, context: z.RefinementCtx): void {
  const message = flawIn(season);
  if (message) context.addIssue({ code: "custom", message });
}
