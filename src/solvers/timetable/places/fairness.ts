// Shares times or courts out so that each team gets each equally often, give or take one. Annealing swaps two games of
// a batch, which is a day for times and a start time for courts. Earlier games count too.
import { itemAt, range } from "../../../base/lists.js";
import { allowanceAt, type Random } from "../../../base/random.js";
import type { Pairing } from "../../../schedule/plan.js";
import { countGamesByTeam } from "../groups.js";
import { add, at, largest } from "../numbers.js";
import { areKeptApart, type Game } from "./waves.js";

/** Times and courts are shared out alike; a `choice` is one of either. */
interface Sharing {
  teamCount: number;
  choices: number;
  /** No choice gets more games of a batch than an even split would give it. */
  batches: Game[][];
  /** Under rules: each batch's games by a choice that keeps them. The fullest choice then says how many any may get. */
  ruled?: Game[][][];
  earlier: (Pairing & { choice: number })[];
}

const EMPTY = -1;
/** The temperatures at which the search starts and ends. One game too many for one team costs 1. */
const WARM = 0.23;
const COOL = 0.12;
/** Where the games divide evenly among the choices, every swap away from fairness costs twice as much or more. */
const WARM_WHEN_EVEN = 0.5;
/** These swaps take about a third of a second of one core. */
const SWAPS = 3_000_000;
/** A large league needs more swaps, so they grow with its games. */
const SWAPS_PER_GAME = 1500;
const MAX_SWAPS = 8_000_000;
/** A league of few games is searched out long before the limits above. */
const SWAPS_PER_PAIR_OF_GAMES = 2000;
/** Unfairly treated teams take turns to get every other swap, since chance alone would seldom pick their games. */
const SWAPS_PER_TURN = 50;

function findDenied(games: Game[], teamCount: number, choices: number): Int32Array {
  const bans = new Int32Array(teamCount * choices);
  for (const { home, away, banned = [] } of games)
    for (const choice of banned)
      if (choice < choices) for (const team of [home, away]) add(bans, team * choices + choice, 1);
  const counts = countGamesByTeam(games);
  return bans.map((count, cell) => Number(count === counts.get(Math.floor(cell / choices))));
}

class Shares {
  /** A batch has the same number of seats for each choice, and a seat's choice is its number modulo `choices`. */
  readonly seatOf: Int32Array;
  private readonly gameIn: Int32Array;
  private readonly firstSeat: Int32Array;
  private readonly seatCount: Int32Array;
  private readonly home: Int32Array;
  private readonly away: Int32Array;
  private readonly counts: Int32Array;
  /** For each team, how often it should get each choice. Once more is also fair. */
  private readonly fair: Int32Array;
  /** Set for the choices that rules deny to all games of a team. They do not count for its fairness. */
  private readonly denied: Int32Array;
  /** Only under rules. */
  private readonly ruledGames?: Game[];
  private readonly choices: number;
  /** Zero when every team has every choice equally often, give or take one. */
  unfairness = 0;
  readonly dividesEvenly: boolean;

  constructor({ teamCount, choices, batches, ruled, earlier }: Sharing) {
    const games = batches.flat();
    this.choices = choices;
    this.home = Int32Array.from(games, (game) => game.home);
    this.away = Int32Array.from(games, (game) => game.away);
    this.seatOf = new Int32Array(games.length);
    this.firstSeat = new Int32Array(games.length);
    this.seatCount = new Int32Array(games.length);
    this.counts = new Int32Array(teamCount * choices);
    this.ruledGames = ruled && games;
    this.denied = ruled ? findDenied(games, teamCount, choices) : new Int32Array(teamCount * choices);
    const seatCounts = batches.map(
      (batch, index) =>
        choices *
        (ruled ? largest(itemAt(ruled, index).map(({ length }) => length)) : Math.ceil(batch.length / choices)),
    );
    const ruledSeats = new Map(
      ruled?.flatMap((waves) =>
        waves.flatMap((wave, choice) => wave.map(({ id }, row) => [id, row * choices + choice] as const)),
      ),
    );
    this.gameIn = new Int32Array(seatCounts.reduce((sum, seats) => sum + seats, 0)).fill(EMPTY);
    const totals = new Int32Array(teamCount);
    const count = ({ home, away }: Pairing, choice: number): void => {
      for (const team of [home, away]) {
        if (at(this.denied, team * choices + choice)) continue;
        add(this.counts, team * choices + choice, 1);
        add(totals, team, 1);
      }
    };
    for (const game of earlier) if (game.choice < choices) count(game, game.choice);
    let [game, first] = [0, 0];
    for (const [index, batch] of batches.entries()) {
      for (const [position, pairing] of batch.entries()) {
        const offset = ruledSeats.get(pairing.id) ?? position;
        this.firstSeat[game] = first;
        this.seatCount[game] = itemAt(seatCounts, index);
        this.seatOf[game] = first + offset;
        this.gameIn[first + offset] = game++;
        count(pairing, offset % choices);
      }
      first += itemAt(seatCounts, index);
    }
    const open = totals.map((_, team) =>
      this.denied.subarray(team * choices, (team + 1) * choices).reduce((left, denied) => left - denied, choices),
    );
    this.dividesEvenly = totals.every((total, team) => total % at(open, team) === 0);
    this.fair = totals.map((total, team) => Math.floor(total / at(open, team)));
    for (const team of totals.keys()) this.unfairness += this.unfairnessTo(team);
  }

  unfairnessTo(team: number): number {
    let unfairness = 0;
    for (let choice = 0; choice < this.choices; choice++) {
      if (at(this.denied, team * this.choices + choice)) continue;
      const excess = at(this.counts, team * this.choices + choice) - at(this.fair, team);
      unfairness += (excess * (excess - 1)) / 2;
    }
    return unfairness;
  }

  /** Swaps a game with another seat of its batch, unless that adds more than the allowance. */
  trySwap(game: number, temperature: number, random: Random): void {
    const seat = at(this.seatOf, game);
    const otherSeat = at(this.firstSeat, game) + random(at(this.seatCount, game));
    const from = seat % this.choices;
    const to = otherSeat % this.choices;
    if (from === to) return;
    const other = at(this.gameIn, otherSeat);
    const change = this.costOfMove(game, from, to) + (other === EMPTY ? 0 : this.costOfMove(other, to, from));
    if (change > 0 && (change > 3 || change > allowanceAt(temperature, random))) return;
    if (this.ruledGames && !(this.mayTake(game, to, other) && (other === EMPTY || this.mayTake(other, from, game))))
      return;
    this.unfairness += change;
    this.gameIn[seat] = EMPTY;
    this.move(game, from, otherSeat);
    if (other !== EMPTY) this.move(other, to, seat);
  }

  /** Swaps the seats of two games, whatever that costs. */
  swap(game: number, other: number): void {
    const [seat, otherSeat] = [at(this.seatOf, game), at(this.seatOf, other)];
    const [from, to] = [seat % this.choices, otherSeat % this.choices];
    if (from === to) return;
    this.unfairness += this.costOfMove(game, from, to) + this.costOfMove(other, to, from);
    this.move(game, from, otherSeat);
    this.move(other, to, seat);
  }

  /** Whether the rules let the game have this choice, once the game `leaving` has given it up. */
  private mayTake(game: number, choice: number, leaving: number): boolean {
    const games = this.ruledGames ?? [];
    const own = itemAt(games, game);
    if (own.banned?.has(choice)) return false;
    const first = at(this.firstSeat, game);
    for (let seat = choice; own.apart && seat < at(this.seatCount, game); seat += this.choices) {
      const other = at(this.gameIn, first + seat);
      if (other !== EMPTY && other !== leaving && areKeptApart(own, itemAt(games, other))) return false;
    }
    return true;
  }

  private costOfMove(game: number, from: number, to: number): number {
    const { counts } = this;
    const home = at(this.home, game) * this.choices;
    const away = at(this.away, game) * this.choices;
    return at(counts, home + to) - at(counts, home + from) + at(counts, away + to) - at(counts, away + from) + 2;
  }

  private move(game: number, from: number, seat: number): void {
    const { counts, choices } = this;
    const home = at(this.home, game) * choices;
    const away = at(this.away, game) * choices;
    add(counts, home + from, -1);
    add(counts, away + from, -1);
    add(counts, home + (seat % choices), 1);
    add(counts, away + (seat % choices), 1);
    this.seatOf[game] = seat;
    this.gameIn[seat] = game;
  }
}

/**
 * One leg with a choice for each game of a round leaves next to no slack, and annealing fails from 14 teams on.
 * In the canonical plan, each choice keeps its chord, but in round i the first game trades with chord ±2i.
 * That is fair unless the number of rounds divides by three.
 */
function startFromChords(sharing: Sharing): Shares | undefined {
  const { batches, choices } = sharing;
  const corners = 2 * choices - 1;
  if (sharing.ruled || batches.length !== corners || batches.some((batch) => batch.length !== choices))
    return undefined;
  const shares = new Shares(sharing);
  for (let round = 0; round < corners; round++) {
    const chord = (2 * round) % corners;
    shares.swap(round * choices, round * choices + Math.min(chord, corners - chord));
  }
  return shares;
}

/** Returns the choice of each game, batch after batch, as found by simulated annealing. */
export function shareFairly(sharing: Sharing, random: Random): Int32Array {
  const shares = startFromChords(sharing) ?? new Shares(sharing);
  const games = sharing.choices > 1 ? shares.seatOf.length : 0;
  const steps = Math.min(Math.max(SWAPS, games * SWAPS_PER_GAME), MAX_SWAPS, SWAPS_PER_PAIR_OF_GAMES * games ** 2);
  const gamesByTeam = range(1, sharing.teamCount).map((): number[] => []);
  for (const [game, { home, away }] of sharing.batches.flat().entries()) {
    for (const team of [home, away]) itemAt(gamesByTeam, team).push(game);
  }
  const warm = shares.dividesEvenly ? WARM_WHEN_EVEN : WARM;
  let team = 0;
  for (let step = 0; step < steps && shares.unfairness > 0; step += 2 * SWAPS_PER_TURN) {
    do team = (team + 1) % sharing.teamCount;
    while (shares.unfairnessTo(team) === 0);
    const own = itemAt(gamesByTeam, team);
    const temperature = warm + ((COOL - warm) * step) / steps;
    for (let swap = 0; swap < SWAPS_PER_TURN && shares.unfairness > 0; swap++) {
      shares.trySwap(own[random(own.length)] ?? random(games), temperature, random);
      if (shares.unfairness > 0) shares.trySwap(random(games), temperature, random);
    }
  }
  return shares.seatOf.map((seat) => seat % sharing.choices);
}
