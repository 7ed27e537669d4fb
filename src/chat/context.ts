import type { Announcer } from "../announcer/announcer.js";
import type { Poster } from "../announcer/poster.js";
import type { Log } from "../base/log.js";
import type { Clock, Instant } from "../base/time.js";
import type { Member } from "../league/access.js";
import type { Stamp } from "../league/edit.js";
import type { PlanOutcome, PlanRequest } from "../planner/request.js";
import type { LeagueStore } from "../store/store.js";
import type { Painter } from "../views/pictures/painter.js";
import type { Text } from "../views/text/index.js";
import type { Leagues } from "./leagues.js";
import type { Upload } from "./option.js";

/** What a front end can look up in its server. */
export interface Directory {
  memberName(id: string): Promise<string | undefined>;
  /** The one member who goes by exactly this name. */
  findMember(name: string): Promise<string | undefined>;
  role(id: string): { name: string; pingable: boolean } | undefined;
  read(upload: Upload): Promise<Buffer>;
}

export interface Services {
  store: LeagueStore;
  announcer: Pick<Announcer, "deliver">;
  poster: Pick<Poster, "faultIn">;
  planner: { plan(request: PlanRequest): Promise<PlanOutcome> };
  painter: Pick<Painter, "draw">;
  clock: Clock;
  log: Log;
  defaultTimezone: string;
}

export interface Context extends Pick<Services, "announcer" | "poster" | "painter" | "log" | "defaultTimezone"> {
  guildId: string;
  channelId: string;
  member: Member;
  /** In the member's language. */
  text: Text;
  now: Instant;
  stamp: Stamp;
  leagues: Leagues;
  directory: Directory;
  /** Tells the member that it is working if that takes the solver. */
  plan(request: PlanRequest): Promise<PlanOutcome>;
}

export interface ActionContext extends Context {
  /** A form's answers. Members come as mentions. */
  fields: Record<string, string>;
  /** Whether only this member sees the message with the button. */
  onPrivateMessage: boolean;
}
