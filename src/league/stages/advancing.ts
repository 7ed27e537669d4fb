// Fills the play-offs with teams as results come in, and asks the organisers where that cannot be done by itself.
import { randomInt } from "node:crypto";
import { shuffled } from "../../base/lists.js";
import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { winnerOf } from "../../standings/verdict.js";
import { aboutMatch, appendHistory, digestOf, mapGames, type Stamp } from "../model/edit.js";
import { hasStarted, sideOf, teamById, tiesOf, verdictOfGame } from "../model/fixtures.js";
import { feedersOf, type Game, isMatch, type Tie } from "../model/game.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { Question, Season, Seeding } from "../model/season.js";
import { awardForfeit } from "../roster/withdrawal.js";
import { bracketSizeOf, hasBegun, refitTies } from "./playoffs.js";
import { bracketsOf, findSeeds } from "./seeding.js";

/** Of two teams that have both left, the host goes on, to forfeit again. */
export function winnerOfTie(game: Game | undefined): number | undefined {
  const verdict = game && verdictOfGame(game);
  return verdict && game[winnerOf(verdict) ?? "home"];
}

const emptyTie = ({ id, round, matchday, slot, sequence, tie }: Tie): Tie => ({
  id,
  round,
  matchday,
  slot,
  sequence,
  tie,
});

/** The games that have begun, and those that led to them. Their teams stay unless an organiser says otherwise. */
function findSettledTies(season: Season, ties: readonly Tie[], now: Instant): Set<number> {
  const settled = new Set<number>();
  for (const tie of ties.toReversed()) {
    if (hasBegun(season, tie, now)) settled.add(tie.id);
    if (settled.has(tie.id)) for (const id of feedersOf(tie)) settled.add(id);
  }
  return settled;
}

/** The bracket's games with these seeds, and which of the settled ones should have other teams. */
function fillBracket(league: League, ties: readonly Tie[], seeds: readonly number[], settled: Set<number>) {
  const filled = new Map<number, Game>();
  const wrong: { id: number; teams: (number | undefined)[] }[] = [];
  for (const tie of ties) {
    const teams = tie.tie.sources.map((source) =>
      "seed" in source ? seeds[source.seed - 1] : winnerOfTie(filled.get(source.winnerOf)),
    );
    const [home, away] = teams.toSorted((one = 0, other = 0) => seeds.indexOf(one) - seeds.indexOf(other));
    let game: Game = tie;
    if (settled.has(tie.id) && isMatch(tie)) {
      if (teams.some((team) => team !== undefined && !sideOf(tie, team))) wrong.push({ id: tie.id, teams });
    } else if (home === undefined || away === undefined) game = isMatch(tie) ? emptyTie(tie) : tie;
    else if (tie.home !== home || tie.away !== away) game = { ...emptyTie(tie), home, away };
    filled.set(tie.id, isMatch(game) ? awardForfeit(league, game) : game);
  }
  return { filled, wrong };
}

function advanceBracket(league: League, bracket: number, seeding: Seeding, now: Instant) {
  const ties = tiesOf(league).filter(({ tie }) => tie.bracket === bracket);
  const settled = findSettledTies(league, ties, now);
  const oldSeeds = seeding.seeds[bracket] ?? [];
  const isUnderWay = settled.size > 0;
  const preferred = [...new Set([...seeding.preferred, ...(isUnderWay ? (seeding.ranked ?? oldSeeds) : [])])];
  // Once the play-offs are under way, a team that leaves forfeits its game, and nobody moves up.
  const isFrozen = isUnderWay && oldSeeds.some((team) => teamById(league, team).withdrawn);
  const found =
    isFrozen || ties.length === 0 ? undefined : findSeeds(league, bracket, bracketSizeOf(league, bracket), preferred);
  const wanted = found?.kind === "seeded" ? found.seeds : isUnderWay ? oldSeeds : [];

  const asWanted = fillBracket(league, ties, wanted, settled);
  const seeds = asWanted.wrong.length ? oldSeeds : wanted;
  const { filled } = seeds === wanted ? asWanted : fillBracket(league, ties, seeds, settled);
  const question: Question | undefined = asWanted.wrong.length
    ? { kind: "reseed", games: asWanted.wrong.map(({ id }) => id), facts: digestOf(asWanted.wrong) }
    : found?.kind === "shared" && !isUnderWay
      ? { kind: "shared-place", teams: found.teams }
      : undefined;
  const ranked = found?.kind === "seeded" && seeds === wanted ? found.ranked : isUnderWay ? seeding.ranked : undefined;
  return { seeds, ranked, filled, question };
}

export function advancePlayoffs(before: League, now: Instant): League {
  if (!hasStarted(before) || !before.playoffTeams) return before;
  const league = refitTies(before, now);
  const old = league.seeding ?? { seeds: [], preferred: [], kept: [] };
  const brackets = bracketsOf(league).map((bracket) => advanceBracket(league, bracket, old, now));
  const question = brackets
    .flatMap((bracket) => bracket.question ?? [])
    .find((open) => open.kind !== "reseed" || !old.kept.includes(open.facts));
  const seeding = { ...old, seeds: brackets.map(({ seeds }) => seeds), ranked: brackets[0]?.ranked, question };
  const advanced = mapGames(league, (game) => (game.tie && brackets[game.tie.bracket]?.filled.get(game.id)) || game);
  return isSame(seeding, league.seeding) ? advanced : { ...advanced, seeding };
}

/** Names a question in a button, so that a late press cannot answer another one. */
export const idOfQuestion = (question: Question): string => digestOf(Object.entries(question).sort()).slice(0, 8);

export type Answer = { kind: "ahead"; team: number } | { kind: "draw" | "reseed" | "keep" };

/** Opens the games again that have the wrong teams, and all that follow from them. */
function reopenTies(league: League, ids: readonly number[], stamp: Stamp): League {
  const reopened = new Set(ids);
  for (const tie of tiesOf(league)) if (feedersOf(tie).some((id) => reopened.has(id))) reopened.add(tie.id);
  const cleared = tiesOf(league).filter((tie) => reopened.has(tie.id));
  const logged = cleared.reduce(
    (season, tie) =>
      isMatch(tie) && tie.result ? appendHistory(season, { ...stamp, ...aboutMatch(tie), kind: "cleared" }) : season,
    league,
  );
  const emptied = new Map(cleared.map((tie) => [tie.id, emptyTie(tie)]));
  return mapGames(logged, (game) => emptied.get(game.id) ?? game);
}

export function answerQuestion(league: League, questionId: string, answer: Answer, stamp: Stamp): League {
  const { seeding } = league;
  const question = seeding?.question;
  if (!seeding || !question || idOfQuestion(question) !== questionId) throw refusal("questionGone");
  if (question.kind === "reseed") {
    if (answer.kind === "reseed") return reopenTies(league, question.games, stamp);
    return { ...league, seeding: { ...seeding, kept: [...seeding.kept, question.facts] } };
  }
  const ahead =
    answer.kind === "ahead"
      ? question.teams.filter((team) => team === answer.team)
      : shuffled(question.teams, randomInt);
  return { ...league, seeding: { ...seeding, preferred: [...seeding.preferred, ...ahead] } };
}
