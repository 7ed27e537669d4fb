import { itemAt, range } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import type { Demand } from "./demands.js";

/** What a broken demand costs at first, in breaks per leg. */
const FIRST_WEIGHT = 0.9;
const WEIGHT_GAIN = 0.11;
/** The share of its gained weight that a demand loses when it holds. The share is larger while all demands hold. */
const FADING = { someBroken: 0.002, allHold: 0.025 };
/** What each further violation adds to a demand that is already broken. */
const SLOPE = 0.12;
/** In percent: how many moves start from a team of a broken demand. */
const FOCUS = 45;

interface Entry {
  demand: Demand;
  teams: number[];
  violations(): number;
  weight: number;
  known: number;
  proposed: number;
  markedIn: number;
}

const costOf = ({ weight }: Entry, violations: number): number => violations && weight * (1 + SLOPE * (violations - 1));

/**
 * Prices the broken demands. A demand that stays broken grows dearer, until mending it is worth more breaks. A move
 * marks the demands that it may affect, and only those are counted again.
 */
export class Penalties {
  private broken: Entry[] = [];
  private readonly entries: Entry[];
  private readonly onTeam: Entry[][];
  private readonly onSidesOf: Entry[][];
  private readonly onAllSides: Entry[];
  private readonly onMeetings: Entry[];
  private readonly groupsOf: number[][][];
  private readonly marked: Entry[] = [];
  private markedCount = 0;
  private weighedCount = 0;
  private move = 0;

  constructor(demands: Demand[], teamCount: number) {
    // Demands about one team come first, because they are the quickest to check and turn most moves down.
    this.entries = demands
      .map((demand) => {
        const { teams, violations } = demand;
        return { demand, teams, violations, weight: FIRST_WEIGHT, known: 0, proposed: 0, markedIn: 0 };
      })
      .sort((one, other) => one.teams.length - other.teams.length);
    const isAboutSides = ({ demand }: Entry): boolean => demand.about === "sides";
    this.onTeam = range(0, teamCount - 1).map((team) => this.entries.filter(({ teams }) => teams.includes(team)));
    this.onSidesOf = this.onTeam.map((entries) => entries.filter(isAboutSides));
    this.onAllSides = this.entries.filter(({ teams }) => teams.length === 0);
    this.onMeetings = this.entries.filter((entry) => !isAboutSides(entry));
    this.groupsOf = this.onTeam.map((entries) => entries.map(({ teams }) => teams).filter(({ length }) => length > 1));
    this.recount();
  }

  get allHold(): boolean {
    return this.broken.length === 0;
  }

  beginMove(): void {
    this.move++;
    this.markedCount = 0;
    this.weighedCount = 0;
  }

  markTeam(team: number): void {
    this.mark(itemAt(this.onTeam, team));
  }

  markSidesOf(team: number): void {
    this.mark(itemAt(this.onSidesOf, team));
  }

  markAllSides(): void {
    this.mark(this.onAllSides);
  }

  markMeetings(): void {
    this.mark(this.onMeetings);
  }

  /** Returns what the demands marked since the last call leave of the allowance. It stops once nothing is left. */
  spend(allowance: number): number {
    const first = this.weighedCount;
    this.weighedCount = this.markedCount;
    let left = allowance;
    for (let index = first; index < this.markedCount; index++) {
      const entry = this.marked[index] as Entry;
      left += costOf(entry, entry.known);
    }
    for (let index = first; index < this.markedCount && left >= 0; index++) {
      const entry = this.marked[index] as Entry;
      entry.proposed = entry.violations();
      left -= costOf(entry, entry.proposed);
    }
    return left;
  }

  keepMove(): void {
    let changed = false;
    for (let index = 0; index < this.markedCount; index++) {
      const entry = this.marked[index] as Entry;
      changed ||= Math.sign(entry.proposed) !== Math.sign(entry.known);
      entry.known = entry.proposed;
    }
    if (changed) this.broken = this.entries.filter(({ known }) => known > 0);
  }

  recount(): void {
    this.beginMove();
    this.mark(this.entries);
    this.spend(Number.POSITIVE_INFINITY);
    this.keepMove();
  }

  reweigh(): void {
    const fading = this.allHold ? FADING.allHold : FADING.someBroken;
    for (const entry of this.entries)
      entry.weight += entry.known ? WEIGHT_GAIN : (FIRST_WEIGHT - entry.weight) * fading;
  }

  /** Favours the teams of broken demands. */
  pickTeam(random: Random): number {
    const teams = this.allHold || random(100) >= FOCUS ? [] : itemAt(this.broken, random(this.broken.length)).teams;
    return teams.length > 0 ? itemAt(teams, random(teams.length)) : random(this.onTeam.length);
  }

  /** Picks a team that shares a demand with the given team, or else the given team itself. */
  pickPartner(team: number, random: Random): number {
    const groups = itemAt(this.groupsOf, team);
    const teams = groups.length > 0 ? itemAt(groups, random(groups.length)) : [team];
    return itemAt(teams, random(teams.length));
  }

  private mark(entries: Entry[]): void {
    for (const entry of entries) {
      if (entry.markedIn !== this.move) this.marked[this.markedCount++] = entry;
      entry.markedIn = this.move;
    }
  }
}
