import { type StorageFault, storageFaultOf } from "../base/failure.js";
import { giveWay } from "../base/give-way.js";
import { nameKey, nearEnough } from "../base/names.js";
import { isSame } from "../base/objects.js";
import { refusal } from "../base/request-problems.js";
import { carryOver, completeChange, takeBack } from "../league/changes/complete.js";
import { followWithPosts } from "../league/changes/posts.js";
import { type Cause, settleLeague } from "../league/changes/settle.js";
import { keepUndoStep } from "../league/changes/undo-steps.js";
import type { Stamp } from "../league/model/edit.js";
import type { OrganiserAction } from "../league/model/history.js";
import type { League, LeagueKey } from "../league/model/league.js";
import type { UndoStep } from "../league/model/undo-step.js";
import { checkAdmission } from "../league/planning/create.js";
import { followWithPlan } from "../league/planning/drafts.js";
import type { Solvers } from "../league/planning/solvers.js";
import { maySee } from "../league/roster/access.js";
import type { LeagueSummary } from "../league/summary.js";
import type { LeagueStore, Trouble, WriteOptions } from "../store/store.js";
import { findLikeliest, type Purpose, type Whereabouts } from "./likeliest-league.js";
import { fitChoice } from "./option.js";
import { followWithNextSeason, type ServerLeagues } from "./seasons.js";

type Change = (league: League) => League;

/** One server's leagues, as one member reaches them in one request. No other server's can be named through this. */
export class Leagues {
  /** The leagues that may now have something to post. */
  readonly changed = new Map<string, LeagueKey>();
  /** What the request has changed that an organiser can take back. */
  undoable: { league: League; step: UndoStep } | undefined;
  /** A draft that the request has had planned anew, with what it was before. */
  replanned: { before: League; after: League } | undefined;
  /** Whether the request is about a draft. Its reply is then private, and a league that it creates is a draft too. */
  isAboutDraft = false;
  /** Oldest first. */
  private readonly changes: { before: League; after: League }[] = [];
  private readonly created: League[] = [];
  private readonly holds: (() => void)[] = [];

  constructor(
    private readonly store: LeagueStore,
    private readonly where: Whereabouts & { guildId: string },
    private readonly stamp: Stamp,
    private readonly solvers: Solvers,
  ) {}

  keepAsDraft(): void {
    this.isAboutDraft = true;
  }

  /** Newest first, and without other people's drafts. */
  async list(): Promise<LeagueSummary[]> {
    const all = await this.store.list(this.where.guildId);
    return all
      .filter((league) => maySee(this.where.member, league))
      .sort((one, other) => other.createdAt - one.createdAt);
  }

  /** The seasons that follow this league, the next one first. */
  async listLaterSeasons(id: string): Promise<LeagueSummary[]> {
    const oldestFirst = (await this.list()).reverse();
    const later: LeagueSummary[] = [];
    for (const league of oldestFirst)
      if (league.previousId === id || later.some((earlier) => earlier.id === league.previousId)) later.push(league);
    return later;
  }

  /** Rewrites every league without somebody's data, drafts and backups too. Returns how many that the member can see had any. */
  async erase(forget: Change): Promise<number> {
    let count = 0;
    for (const { id } of await this.store.list(this.where.guildId)) {
      const seen = await this.find(id);
      if (seen && !isSame(seen, forget(seen))) count++;
      await this.change(id, forget, { erase: true });
    }
    return count;
  }

  troubles(): Promise<Trouble[]> {
    return this.store.troubles(this.where.guildId);
  }

  async find(id: string): Promise<League | undefined> {
    this.holds.push(this.store.hold(this.keyOf(id)));
    const league = await this.store.get(this.keyOf(id));
    await giveWay();
    return league && maySee(this.where.member, league) ? league : undefined;
  }

  async byId(id: string): Promise<League> {
    const league = await this.find(id);
    if (!league) throw refusal("leagueGone");
    this.isAboutDraft ||= !!league.draft;
    return league;
  }

  /** The leagues that the request has created, and those that it has changed, each with what it was before. */
  listChanges(): { before?: League; after: League }[] {
    return [...this.created.map((after) => ({ after })), ...this.changes];
  }

  /** Finds the league by its name. Without a name, the server, the channel or the member's team decides. */
  async pick(name: string | undefined, purpose: Purpose): Promise<League> {
    const all = await this.list();
    const fitting = name
      ? all.filter((league) => [league.name, fitChoice(league.name)].map(nameKey).includes(nameKey(name)))
      : findLikeliest(all, purpose, this.where);
    const [found, another] = fitting;
    if (found && !another) return this.byId(found.id);
    if (another) throw refusal("whichLeague", { names: fitting.map((league) => league.name).join(", ") });
    const troubles = (await this.troubles()).map(({ kind }) => kind);
    if (all.length === 0 && troubles.includes("newer")) throw refusal("leagueFromNewerVersion");
    if (troubles.includes("unreadable")) throw refusal("leagueUnreadable");
    if (all.length === 0 || !name) throw refusal("noLeagues");
    throw refusal("unknownLeague", {
      name,
      nearest: nearEnough(
        name,
        all.map((league) => league.name),
      ),
    });
  }

  async create(league: League): Promise<League> {
    this.changed.set(league.id, this.keyOf(league.id));
    await giveWay();
    const settled = await settleLeague(this.isAboutDraft ? { ...league, draft: true } : league, this.stamp.at);
    await giveWay();
    // Imported results can already raise a question about the play-offs.
    const created = await this.store.create(
      followWithPosts({ ...settled, seeding: undefined }, settled, this.stamp),
      checkAdmission,
    );
    this.created.push(created);
    return created;
  }

  /** A change that undo does not keep: a player's, or one that is no change to the season. */
  change(id: string, change: Change, options?: WriteOptions): Promise<League> {
    return this.write(id, change, options);
  }

  /** As `change`, for a change that returns more than the league. */
  async changeWithOutcome<Outcome extends { league: League }>(
    id: string,
    change: (league: League) => Outcome,
    options?: WriteOptions,
    cause?: "undo",
  ): Promise<Outcome> {
    const outcomes: Outcome[] = [];
    const league = await this.write(
      id,
      (current) => {
        const outcome = change(current);
        outcomes.push(outcome);
        return outcome.league;
      },
      options,
      cause,
    );
    return { ...(outcomes.at(-1) as Outcome), league };
  }

  /** An organiser's change, which undo can take back. A draft's plan follows in the same step. */
  async organise(id: string, action: OrganiserAction, change: Change, options?: WriteOptions): Promise<League> {
    const index = this.changes.length;
    const league = await this.write(
      id,
      this.isAboutDraft ? await this.withNewPlan(id, change) : change,
      options,
      action,
    );
    if (this.replanned) this.replanned.after = league;
    const [before, step] = [this.changes[index]?.before, league.undo.at(-1)];
    this.undoable = before && step && step.id !== before.undo.at(-1)?.id ? { league, step } : undefined;
    return league;
  }

  /** As `organise`, for a change that was worked out beforehand, from the league as it was. */
  async organisePrepared(
    snapshot: League,
    prepared: League,
    action: OrganiserAction,
    options?: WriteOptions,
  ): Promise<League> {
    await giveWay();
    return this.organise(snapshot.id, action, (current) => carryOver(snapshot, prepared, current), options);
  }

  delete(league: League): Promise<void> {
    return this.store.delete(this.keyOf(league.id));
  }

  /** To call when the request is over. */
  letGo(): void {
    for (const release of this.holds.splice(0)) release();
  }

  /** Creating, deleting and erasing are not taken back, since asking for them again does no harm. */
  async takeBackChanges(): Promise<void> {
    for (const { before, after } of this.changes.splice(0).reverse())
      await this.store.update(after, (current) => takeBack(before, after, current));
  }

  /** Why no change could be saved just now, if there is a known cause. */
  findStorageFault(): Promise<StorageFault | undefined> {
    return this.store.ping().then(() => undefined, storageFaultOf);
  }

  private async withNewPlan(id: string, change: Change): Promise<Change> {
    const before = await this.byId(id);
    const changed = change(before);
    const last = before.previousId ? await this.find(before.previousId) : undefined;
    const { league, isReplanned } = await followWithPlan(before, changed, last, this.solvers, this.stamp.at);
    if (isReplanned) this.replanned = { before, after: league };
    return (current) => carryOver(before, league, current);
  }

  private async write(id: string, change: Change, options?: WriteOptions, cause?: Cause): Promise<League> {
    let before: League | undefined;
    const after = await this.store.update(
      this.keyOf(id),
      async (current) => {
        before = current;
        await giveWay();
        const changed = change(current);
        await giveWay();
        const completed = await completeChange(current, changed, this.stamp, cause);
        await giveWay();
        return cause && cause !== "undo" ? keepUndoStep(current, completed, cause, this.stamp) : completed;
      },
      options,
    );
    this.changed.set(id, this.keyOf(id));
    if (before?.draft && !after.draft) this.isAboutDraft = false;
    if (before && before !== after && !options?.erase) this.changes.push({ before, after });
    await giveWay();
    if (!before || options?.erase) return after;
    const server: ServerLeagues = {
      list: () => this.store.list(this.where.guildId),
      find: (other) => this.find(other),
      change: (other, edit) => this.change(other, edit),
    };
    return followWithNextSeason(before, after, server, this.stamp.at);
  }

  private keyOf(id: string): LeagueKey {
    return { guildId: this.where.guildId, id };
  }
}
