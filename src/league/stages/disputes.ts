// Disputes that could change who advances. The ties concerned wait until an organiser has settled them.

import type { Scoring } from "../../standings/scoring.js";
import type { Verdict } from "../../standings/verdict.js";
import { agree } from "../../standings/verdict.js";
import { withGame } from "../model/edit.js";
import { tableMatchesOf, tiesOf } from "../model/fixtures.js";
import type { Game, Tie } from "../model/game.js";
import { isMatch, SIDES } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId, TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { findOutcome } from "../systems/brackets/outcome.js";
import type { Seeds } from "./seeding.js";

/** Each claim costs a whole seeding, and organisers settle disputes long before there are this many. */
const MAX_CLAIMS_WEIGHED = 8;

/** What the sides of a disputed game claim in place of the verdict on record. */
function otherClaimsOf({ result }: Game): Verdict[] {
  if (result?.state !== "disputed") return [];
  return SIDES.flatMap((side) => result.claims[side] ?? []).filter((claim) => !agree(claim, result.verdict));
}

/** The leg of a tie whose other claim would send another team through. */
export function findDecidingDispute(legs: readonly Tie[], scoring: Scoring): Game | undefined {
  const outcome = findOutcome(legs, scoring);
  const changesOutcome = (leg: Game, index: number, verdict: Verdict): boolean => {
    const claimed = isMatch(leg) ? { ...leg, result: { state: "decided" as const, verdict, entry: 0 } } : leg;
    return findOutcome((legs as readonly Game[]).with(index, claimed), scoring)?.winner !== outcome?.winner;
  };
  return outcome && legs.find((leg, index) => otherClaimsOf(leg).some((claim) => changesOutcome(leg, index, claim)));
}

/** By seed, a disputed game of the table whose other claim would give that seed to another team. */
export function findDisputedSeeds(
  league: League,
  seeds: readonly TeamId[],
  seed: (season: Season) => Seeds,
): Map<number, GameId> {
  const claims = tableMatchesOf(league).flatMap((match) => otherClaimsOf(match).map((verdict) => ({ match, verdict })));
  const holds = new Map<number, GameId>();
  for (const { match, verdict } of claims.slice(-MAX_CLAIMS_WEIGHED)) {
    const other = seed(withGame(league, { ...match, result: { state: "decided" as const, verdict, entry: 0 } }));
    const keepsItsSeed = (team: TeamId, index: number): boolean =>
      other.kind === "seeded" ? other.seeds[index] === team : other.kind === "shared" && !other.teams.includes(team);
    for (const [index, team] of seeds.entries()) if (!keepsItsSeed(team, index)) holds.set(index + 1, match.id);
  }
  return holds;
}

/** The ties that wait for a dispute to be settled, each with that dispute. */
export function findHeldTies(season: Season): { tie: Tie; disputed: Game }[] {
  return tiesOf(season).flatMap((tie) =>
    [...new Set(tie.tie.sources.flatMap(({ heldBy }) => (heldBy && !isMatch(tie) ? [heldBy] : [])))].flatMap((id) =>
      season.games.filter((game) => game.id === id).map((disputed) => ({ tie, disputed })),
    ),
  );
}
