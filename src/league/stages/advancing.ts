// Fills the play-offs with teams as results come in, and asks the organisers where that cannot be done by itself.

import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { digestOf, mapGames } from "../model/edit.js";
import { hasStarted, teamById, tiesOfDivision } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import type { Question, Season, Seeding } from "../model/season.js";
import { playoffsOf } from "../model/stage.js";
import { requireTiesDecided } from "../results/demands.js";
import { findDisputedSeeds } from "./disputes.js";
import { fillTies, findSettledTies } from "./filling.js";
import { bracketSizeOf } from "./layout.js";
import { refitTies } from "./playoffs.js";
import type { Seeds } from "./seeding.js";
import { bracketDivisionsOf, findSeeds } from "./seeding.js";

function advanceBracket(league: League, division: number, seeding: Seeding, now: Instant) {
  const ties = tiesOfDivision(league, division);
  const settled = findSettledTies(league, ties, now);
  const oldSeeds = seeding.seeds[division] ?? [];
  const isUnderWay = settled.size > 0;
  const preferred = [...new Set([...seeding.preferred, ...(isUnderWay ? (seeding.ranked ?? oldSeeds) : [])])];
  // Once the play-offs are under way, a team that leaves forfeits its game, and nobody moves up.
  const isFrozen = isUnderWay && oldSeeds.some((team) => teamById(league, team).withdrawn);
  const sizes = { count: bracketSizeOf(league, division), consolationCount: bracketSizeOf(league, division, true) };
  const standing = isUnderWay ? oldSeeds : undefined;
  const seed = (season: Season): Seeds => findSeeds(season, division, { ...sizes, preferred, standing });
  const found = isFrozen || ties.length === 0 ? undefined : seed(league);
  const wanted = found?.kind === "seeded" ? found.seeds : isUnderWay ? oldSeeds : [];
  const holds = found?.kind === "seeded" ? findDisputedSeeds(league, wanted, seed) : new Map();
  const asWanted = fillTies(league, ties, { seeds: wanted, holds }, settled);
  const seeds = asWanted.wrong.length ? oldSeeds : wanted;
  const { filled } = seeds === wanted ? asWanted : fillTies(league, ties, { seeds, holds }, settled);
  const question: Question | undefined = asWanted.wrong.length
    ? { kind: "reseed", games: asWanted.wrong.map(({ id }) => id), facts: digestOf(asWanted.wrong) }
    : found?.kind === "shared" && !isUnderWay
      ? { kind: "shared-place", teams: found.teams }
      : undefined;
  const ranked = found?.kind === "seeded" && seeds === wanted ? found.ranked : isUnderWay ? seeding.ranked : undefined;
  return { seeds, ranked, filled, question };
}

export function advancePlayoffs(before: League, now: Instant): League {
  if (!hasStarted(before) || !playoffsOf(before)) return before;
  const league = refitTies(before, now);
  const old = league.seeding ?? { seeds: [], preferred: [], kept: [] };
  const brackets = bracketDivisionsOf(league).map((division) => advanceBracket(league, division, old, now));
  const question = brackets
    .flatMap((bracket) => bracket.question ?? [])
    .find((open) => open.kind !== "reseed" || !old.kept.includes(open.facts));
  const seeding = { ...old, seeds: brackets.map(({ seeds }) => seeds), ranked: brackets[0]?.ranked, question };
  const advanced = mapGames(league, (game) => (game.tie && brackets[game.tie.division]?.filled.get(game.id)) || game);
  requireTiesDecided(advanced);
  return isSame(seeding, league.seeding) ? advanced : { ...advanced, seeding };
}
