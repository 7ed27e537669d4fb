import type { Announcer } from "../announcer/announcer.js";
import type { Poster } from "../announcer/poster.js";
import type { Log } from "../base/log.js";
import type { Random } from "../base/random.js";
import type { Clock, Instant } from "../base/time.js";
import type { Stamp } from "../league/model/edit.js";
import type { Match } from "../league/model/game.js";
import type { League } from "../league/model/league.js";
import type { Solvers } from "../league/planning/solvers.js";
import type { Member, Role } from "../league/roster/access.js";
import type { Planner } from "../solvers/rounds/planner.js";
import type { Timetabler } from "../solvers/timetable/timetabler.js";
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
  /** Whether the member who is asking may post in this channel. */
  mayPostIn(channelId: string): Promise<boolean>;
  read(upload: Upload): Promise<Buffer>;
}

/** The web server, where there is one. */
interface Pages {
  /** The address of the page with this key. In the sandbox, the first call starts the server. */
  addressOf(pageKey: string): Promise<string>;
}

export interface Services {
  pages?: Pages;
  store: LeagueStore;
  announcer: Pick<Announcer, "deliver" | "pausesOf">;
  poster: Pick<Poster, "faultIn" | "threadFaultIn" | "keepPicture">;
  planner: Pick<Planner, "plan" | "catchUp">;
  timetabler: Pick<Timetabler, "place" | "date">;
  painter: Pick<Painter, "draw">;
  clock: Clock;
  /** Draws all lots. */
  random: Random;
  log: Log;
  defaultTimezone: string;
}

export interface Context
  extends Pick<Services, "pages" | "announcer" | "poster" | "painter" | "random" | "log" | "defaultTimezone"> {
  guildId: string;
  channelId: string;
  member: Member;
  /** In the member's language. */
  text: Text;
  now: Instant;
  stamp: Stamp;
  leagues: Leagues;
  directory: Directory;
  /** These solvers tell the member that the bot is working, when a search starts. */
  solvers: Solvers;
}

/** For a request about one league, to which the member has the access that the request declares. */
export interface LeagueContext extends Context {
  /** As it was when the request came in. */
  league: League;
}

export interface GameContext<Acting = Role> extends LeagueContext {
  match: Match;
  role: Acting;
}

/** What a button, a select or a form brings along. */
export interface Answer {
  /** A form's answers. Members come as mentions. */
  fields: Record<string, string>;
  /** Whether only this member sees the message with the button. */
  onPrivateMessage: boolean;
}
