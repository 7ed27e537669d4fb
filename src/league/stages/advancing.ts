// Fills the play-offs with teams as results come in, and asks the organisers where that cannot be done by itself.

import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { digestOf, mapGames } from "../model/edit.js";
import { hasStarted, isSettledByHand, sideOf, teamById, tiesOfDivision } from "../model/fixtures.js";
import type { Source } from "../model/game.js";
import { feedersOf, type Game, isMatch, type Tie } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId, TeamId } from "../model/primitives.js";
import type { Question, Season, Seeding } from "../model/season.js";
import { playoffsOf } from "../model/stage.js";
import { awardForfeit } from "../roster/withdrawal.js";
import { winnerOfTie } from "../systems/knockout/knockout.js";
import { findDisputedSeeds, isWinnerDisputed } from "./disputes.js";
import { bracketSizeOf, emptyTie, refitTies } from "./playoffs.js";
import { hasBegun } from "./progress.js";
import type { Seeds } from "./seeding.js";
import { bracketDivisionsOf, findSeeds } from "./seeding.js";

/** The ties that have begun, and their feeders. Their teams stay unless an organiser says otherwise. */
function findSettledTies(season: Season, ties: readonly Tie[], now: Instant): Set<number> {
  const settled = new Set<number>();
  for (const tie of ties.toReversed()) {
    if (hasBegun(season, tie, now)) settled.add(tie.id);
    if (settled.has(tie.id)) for (const id of feedersOf(tie)) settled.add(id);
  }
  return settled;
}

interface Entrants {
  seeds: readonly TeamId[];
  /** By seed, the disputed game that could give it to another team. */
  holds: ReadonlyMap<number, GameId>;
}

function resolveSource(source: Source, { seeds, holds }: Entrants, filled: ReadonlyMap<GameId, Game>): Source {
  if ("seed" in source) {
    const heldBy = holds.get(source.seed);
    return { seed: source.seed, team: heldBy ? undefined : seeds[source.seed - 1], heldBy };
  }
  const feeder = filled.get(source.winnerOf);
  const heldBy = feeder && isWinnerDisputed(feeder) ? feeder.id : undefined;
  return { winnerOf: source.winnerOf, team: heldBy ? undefined : winnerOfTie(feeder), heldBy };
}

/** The bracket's ties with these entrants, and which of the settled ties should have other teams. */
function fillBracket(league: League, ties: readonly Tie[], entrants: Entrants, settled: Set<GameId>) {
  const filled = new Map<GameId, Game>();
  const wrong: { id: GameId; teams: (TeamId | undefined)[] }[] = [];
  const { seeds } = entrants;
  for (const old of ties) {
    const [first, second] = old.tie.sources;
    const sources: [Source, Source] = [resolveSource(first, entrants, filled), resolveSource(second, entrants, filled)];
    const tie = isSame(sources, old.tie.sources) ? old : { ...old, tie: { ...old.tie, sources } };
    const teams = sources.map(({ team }) => team);
    const [home, away] = teams.toSorted((one = 0, other = 0) => seeds.indexOf(one) - seeds.indexOf(other));
    const isHeld = sources.some(({ heldBy }) => heldBy) && !isSettledByHand(old);
    let game: Game = tie;
    if (settled.has(old.id) && isMatch(old) && !isHeld) {
      if (teams.some((team) => team !== undefined && !sideOf(old, team))) wrong.push({ id: old.id, teams });
      if (!teams.every((team) => team && sideOf(old, team))) game = old;
    } else if (home === undefined || away === undefined) game = isMatch(tie) ? emptyTie(tie) : tie;
    else if (!(tie.pinned ? sideOf(tie, home) && sideOf(tie, away) : tie.home === home && tie.away === away))
      game = { ...emptyTie(tie), home, away };
    filled.set(old.id, isMatch(game) ? awardForfeit(league, game) : game);
  }
  return { filled, wrong };
}

function advanceBracket(league: League, division: number, seeding: Seeding, now: Instant) {
  const ties = tiesOfDivision(league, division);
  const settled = findSettledTies(league, ties, now);
  const oldSeeds = seeding.seeds[division] ?? [];
  const isUnderWay = settled.size > 0;
  const preferred = [...new Set([...seeding.preferred, ...(isUnderWay ? (seeding.ranked ?? oldSeeds) : [])])];
  // Once the play-offs are under way, a team that leaves forfeits its game, and nobody moves up.
  const isFrozen = isUnderWay && oldSeeds.some((team) => teamById(league, team).withdrawn);
  const seed = (season: Season): Seeds => findSeeds(season, division, bracketSizeOf(league, division), preferred);
  const found = isFrozen || ties.length === 0 ? undefined : seed(league);
  const wanted = found?.kind === "seeded" ? found.seeds : isUnderWay ? oldSeeds : [];
  const holds = found?.kind === "seeded" ? findDisputedSeeds(league, wanted, seed) : new Map();
  const asWanted = fillBracket(league, ties, { seeds: wanted, holds }, settled);
  const seeds = asWanted.wrong.length ? oldSeeds : wanted;
  const { filled } = seeds === wanted ? asWanted : fillBracket(league, ties, { seeds, holds }, settled);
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
  return isSame(seeding, league.seeding) ? advanced : { ...advanced, seeding };
}
