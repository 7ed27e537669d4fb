// The divisions of a cluster in one program for clingo. Each division gets the same model, under names of its own.
import { itemAt, range } from "../../../base/lists.js";
import type { Plan } from "../../../schedule/plan.js";
import { type Cluster, ruleIdsOf, type Seasons } from "../divisions/cluster.js";
import { type Division, delaysOf, isRegular, isShort, mostRoundsOf } from "../divisions/division.js";
import { leagueRoundOf } from "../divisions/timing.js";
import { gamesOf, pinsOf } from "../rounds.js";
import { breakProgram, changeProgram, fact, planFrom, readingsOf, readModel, seasonProgram } from "./program.js";
import { type Ending, type Job, solve } from "./solver.js";

/** A model grows with open games times open rounds. A table of 32 teams has 15,000; twice that would pass 400 MB. */
const LARGEST_MODEL = 20_000;
const KEYWORDS = new Set(["not", "true", "false"]);

export const RULES_HOLD = ":- broken(I), not wish(I).";
export const EVERYTHING_HOLDS = ":- broken(I).";
export const FEWEST_BROKEN_RULES = "#minimize { 1@6,I : broken(I), not wish(I) }.";
export const FEWEST_BROKEN_WISHES = "#minimize { 0@4; 1@4,I : broken(I), wish(I) }.";

/** A division whose season the solver plans, with what its program holds beyond `seasonProgram`. */
export interface OpenSeason {
  division: Division;
  roundCount: number;
  programs: string[];
}

/** A division that the solver leaves as it is. */
interface Standing {
  plan: Plan;
  delay: number;
}

interface SeasonsJob extends Omit<Job, "onModel"> {
  /** Needed only if some divisions are not open, and so keep their seasons. */
  before?: Seasons;
  onSeasons(seasons: Seasons): void;
}

/** Has the solver plan the open seasons of a cluster, and passes on each model as a plan for every division. */
export function solveSeasons(cluster: Cluster, open: OpenSeason[], job: SeasonsJob): Promise<Ending> {
  const { program, before, onSeasons } = job;
  const roundCounts = new Map(open.map(({ division, roundCount }) => [division.id, roundCount]));
  const standing = new Map<number, Standing>();
  for (const [index, { id }] of cluster.divisions.entries()) {
    if (before && !roundCounts.has(id))
      standing.set(id, { plan: itemAt(before.plans, index), delay: itemAt(before.delays, index) });
  }
  const planIn = (atoms: string, division: Division): Plan =>
    standing.get(division.id)?.plan ?? planFrom(division, roundCounts.get(division.id) ?? 0, atomsOf(division, atoms));
  const delayIn = (atoms: string, { id }: Division): number =>
    Number(new RegExp(`\\bdelay\\(${id},(\\d+)\\)`).exec(atoms)?.[1]);
  const seasons = open.map(({ division, roundCount, programs }) =>
    within(division, seasonProgram(division, roundCount), ...programs),
  );
  return solve({
    ...job,
    program: [...seasons, rulesProgram(cluster, standing), ...program],
    onModel: (atoms) =>
      onSeasons({
        plans: cluster.divisions.map((division) => planIn(atoms, division)),
        delays: cluster.divisions.map((division) => delayIn(atoms, division)),
      }),
  });
}

/** Whether the solver can take these divisions whole. */
export function fitsSolver(divisions: Division[], roundCountOf: (division: Division) => number): boolean {
  const sizes = divisions.map((division) => {
    const { teamCount, legs, played = [] } = division;
    const repeats = isRegular(division) ? legs : 1;
    const games = (legs * teamCount * (teamCount - 1)) / 2 / repeats;
    const slots = roundCountOf(division) / repeats;
    const fixed = played.flat().length + pinsOf(division).filter(({ round }) => round <= slots).length;
    return (games - fixed) * (slots - played.length);
  });
  return sizes.reduce((sum, size) => sum + size, 0) <= LARGEST_MODEL;
}

function prefixOf({ id }: Division): string {
  return `d${id}_`;
}

/** Puts the division's prefix before every name in its programs. Variables, strings and directives stay. */
export function within(division: Division, ...programs: string[]): string {
  const prefix = prefixOf(division);
  return programs
    .join("\n")
    .replace(/%.*|"[^"]*"|#\w+|\b[a-z]\w*/g, (word) =>
      /^[a-z]/.test(word) && !KEYWORDS.has(word) ? prefix + word : word,
    );
}

/**
 * Defines `broken(I)` and `wish(I)` by the indexes of the league's rules. A division in `standing` is not planned, and
 * hosts as in the plan given for it.
 */
export function rulesProgram(cluster: Cluster, standing = new Map<number, Standing>()): string {
  const { divisions, links } = cluster;
  const hosting = (division: Division): string[] => {
    const { id } = division;
    const kept = standing.get(id);
    if (kept) {
      const hosts = gamesOf(kept.plan).map(({ home, round }) => fact("hosts", id, home, round));
      return [fact("mayDelay", id, kept.delay), ...hosts];
    }
    return [
      ...delaysOf(division).map((delay) => fact("mayDelay", id, delay)),
      `hosts(${id},T,R) :- member(_,${id},T), ${prefixOf(division)}hosts(T,R).`,
      ...readingsOf(division).map(
        ({ ruleId, delay }, index) =>
          `broken(${ruleId}) :- ${prefixOf(division)}broken(${index}), delay(${id},${delay ?? "_"}).`,
      ),
    ];
  };
  return [
    ...ruleIdsOf(cluster, "wishes").map((ruleId) => fact("wish", ruleId)),
    ...links.flatMap(({ ruleId, maxHome, members }) => [
      fact("link", ruleId, maxHome),
      ...members.map(({ division, team }) => fact("member", ruleId, division, team)),
    ]),
    ...(links.length > 0 ? divisions.flatMap(roundFacts) : []),
    ...divisions.flatMap(hosting),
    readModel("model/links.lp"),
  ].join("\n");
}

/** For each of the division's open rounds, the league's round in which it falls without a delay. */
function roundFacts(division: Division): string[] {
  const undelayed = { ...division, timing: { ...division.timing, delay: 0 } };
  return range(division.firstOpenRound ?? 1, mostRoundsOf(division)).map((round) =>
    fact("falls", division.id, round, leagueRoundOf(round, undelayed)),
  );
}

/** One division's part of the aims, in the order of `Cost`. A zero keeps each level in the solver's reports of bounds. */
export function aimsProgram(division: Division, mayShorten = false): string {
  const { id, published } = division;
  return [
    mayShorten ? `#minimize { 1@5,${id},R : round(R), hosts(_,Q), Q >= R }.` : "",
    published?.length ? `${changeProgram(division)}\n#minimize { 0@3; N@3,${id},K : change(N,K) }.` : "",
    isShort(division) ? `#minimize { 0@2; 1@2,${id},T,K : uneven(T,K) }.` : "",
    breakProgram(division),
    `#minimize { 0@1; W@1,${id},K : cost(W,K) }.`,
  ].join("\n");
}

function atomsOf(division: Division, atoms: string): string {
  return atoms
    .split(" ")
    .filter((atom) => atom.startsWith(prefixOf(division)))
    .join(" ");
}
