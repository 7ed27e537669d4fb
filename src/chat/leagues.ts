import { nameKey, nearest } from "../base/names.js";
import { refusal } from "../base/request-problems.js";
import { type Member, organises, requireOrganiser } from "../league/access.js";
import { checkAdmission } from "../league/create.js";
import type { League, LeagueKey } from "../league/league.js";
import { hasPlayer, type LeagueSummary } from "../league/summary.js";
import type { LeagueStore, Trouble, WriteOptions } from "../store/store.js";

/** What the member is about to do, which hints at the league they mean. */
export type Purpose = "view" | "play" | "join" | "organise" | "follow-up";

type Change = (league: League) => League;

/** One server's leagues, as one member reaches them. No other server's can be named through this. */
export class Leagues {
  /** Those that may now have something to post. */
  readonly changed = new Map<string, LeagueKey>();

  constructor(
    private readonly store: LeagueStore,
    private readonly where: { guildId: string; channelId: string; member: Member },
  ) {}

  /** Newest first. */
  async list(): Promise<LeagueSummary[]> {
    return (await this.store.list(this.where.guildId)).sort((one, other) => other.createdAt - one.createdAt);
  }

  troubles(): Promise<Trouble[]> {
    return this.store.troubles(this.where.guildId);
  }

  async byId(id: string): Promise<League> {
    const league = await this.store.get(this.keyOf(id));
    if (!league) throw refusal("leagueGone");
    return league;
  }

  /** By name, or else the one that the server, the channel or the member's team settles. */
  async pick(name: string | undefined, purpose: Purpose): Promise<League> {
    const all = await this.list();
    const [found, another] = name
      ? all.filter((league) => nameKey(league.name) === nameKey(name))
      : this.likeliest(all, purpose);
    if (found && !another) return this.byId(found.id);
    if (another)
      throw refusal("whichLeague", {
        names: this.likeliest(all, purpose)
          .map((league) => league.name)
          .join(", "),
      });
    if (all.length === 0 && (await this.troubles()).some(({ kind }) => kind === "newer"))
      throw refusal("leagueFromNewerVersion");
    if (all.length === 0 || !name) throw refusal("noLeagues");
    throw refusal("unknownLeague", {
      name,
      nearest: nearest(
        name,
        all.map((league) => league.name),
      ),
    });
  }

  /** As `pick`, for its organisers only. */
  async organised(name: string | undefined, purpose: Purpose = "organise"): Promise<League> {
    const league = await this.pick(name, purpose);
    requireOrganiser(this.where.member, league);
    return league;
  }

  async create(league: League): Promise<League> {
    this.changed.set(league.id, this.keyOf(league.id));
    return this.store.create(league, checkAdmission);
  }

  async change(id: string, change: Change, options?: WriteOptions): Promise<League> {
    const league = await this.store.update(this.keyOf(id), change, options);
    this.changed.set(id, this.keyOf(id));
    return league;
  }

  /** As `change`, for its organisers only. */
  manage(id: string, change: Change, options?: WriteOptions): Promise<League> {
    const checked: Change = (league) => {
      requireOrganiser(this.where.member, league);
      return change(league);
    };
    return this.change(id, checked, options);
  }

  async delete(league: League): Promise<void> {
    requireOrganiser(this.where.member, league);
    await this.store.delete(this.keyOf(league.id));
  }

  private keyOf(id: string): LeagueKey {
    return { guildId: this.where.guildId, id };
  }

  private likeliest(all: LeagueSummary[], purpose: Purpose): LeagueSummary[] {
    const { member, channelId } = this.where;
    type Hint = (league: LeagueSummary) => boolean;
    const here: Hint = (league) => league.channelId === channelId;
    const playsIn: Hint = (league) => hasPlayer(league, member);
    const runs: Hint = (league) => organises(member, league);
    const unfinished: Hint = ({ state }) => state !== "finished";
    const started: Hint = ({ state }) => state !== "sign-up";
    const hints: Record<Purpose, Hint[]> = {
      view: [here, started, unfinished, playsIn],
      play: [playsIn, started, unfinished, here],
      join: [unfinished, here, (league) => !started(league), (league) => !playsIn(league)],
      organise: [runs, here, unfinished],
      "follow-up": [runs, here, (league) => !unfinished(league)],
    };
    return hints[purpose].reduce((left, hint) => (left.some(hint) ? left.filter(hint) : left), all);
  }
}
