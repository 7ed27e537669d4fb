// The routes under a page's address. Everything else, known or not, gets the same 404.
import { type Context, Hono } from "hono";
import { accepts } from "hono/accepts";
import { nameKey } from "../base/names.js";
import { findMatchday } from "../league/model/fixtures.js";
import type { League } from "../league/model/league.js";
import type { Team } from "../league/model/team.js";
import { leagueCalendar } from "../views/files/league-calendar.js";
import { POLICY, writeNotFound } from "../views/page/frame.js";
import { leagueJson } from "../views/page/json.js";
import type { View } from "../views/page/page.js";
import { servedPage } from "../views/page/served.js";
import { textIn } from "../views/text/index.js";
import { pageAddressOf } from "./address.js";
import { type Edition, Editions } from "./editions.js";
import type { Source } from "./source.js";

/** Requests beyond this many at once are turned away, which also bounds the size of a look-up on the bot's thread. */
const MAX_WAITING = 512;
const PAGE = "/:key{[\\w-]{16,64}}";

const HEADERS = {
  "Content-Security-Policy": `${POLICY}; frame-ancestors 'none'`,
  "X-Robots-Tag": "noindex, nofollow",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "private, no-cache",
};
const HTML = { "Content-Type": "text/html; charset=utf-8" };
const CALENDAR = { "Content-Type": "text/calendar; charset=utf-8" };
/** Any origin is allowed, so that a club's own site can read the league's data. */
const DATA = { "Content-Type": "application/json; charset=utf-8", "Access-Control-Allow-Origin": "*" };

interface File {
  name: string;
  headers: Record<string, string>;
  write(): string | Promise<string>;
}

const findTeam = ({ teams }: League, asked: string): Team | undefined =>
  teams.find(({ id }) => String(id) === asked) ?? teams.find(({ name }) => nameKey(name) === nameKey(asked));

/** A team that is no longer in the league still has subscribers, whose calendars must drop its games. */
function findFormerTeam({ dropped }: League, asked: string): Team | undefined {
  const id = Number(asked);
  return dropped.some(({ teams }) => teams.includes(id)) ? { id, name: `#${id}`, members: [] } : undefined;
}

function findView(league: League, { team, day }: Record<string, string | undefined>): View | undefined {
  if (team === undefined && day === undefined) return { kind: "league" };
  const found = team === undefined ? findMatchday(league, Number(day)) : findTeam(league, team);
  return found && { kind: team === undefined ? "day" : "team", id: found.id };
}

function calendarFile({ league, from }: Edition, asked: string | undefined): File | undefined {
  const team = asked === undefined ? undefined : (findTeam(league, asked) ?? findFormerTeam(league, asked));
  if (asked !== undefined && !team) return undefined;
  const write = (): Promise<string> => leagueCalendar(league, team, from, textIn(league.language));
  return { name: `calendar ${team?.id}`, headers: CALENDAR, write };
}

function isUnchanged(context: Context, etag: string): boolean {
  const known = context.req.header("If-None-Match")?.split(",") ?? [];
  return known.some((tag) => ["*", etag, etag.slice("W/".length)].includes(tag.trim()));
}

const turnAway = (status: number, headers: Record<string, string>): Response =>
  new Response(null, { status, headers: { ...HEADERS, ...headers } });
const tryLater = (): Response => turnAway(503, { "Retry-After": "10" });

export function pagesApp(source: Source, publicUrl: string, onError: (error: Error) => void): Hono {
  const editions = new Editions(source);
  const notFoundPage = writeNotFound();
  const notFound = async (): Promise<Response> =>
    new Response(await notFoundPage, { status: 404, headers: { ...HEADERS, ...HTML } });

  const serve = (choose: (edition: Edition, context: Context) => File | undefined) => async (context: Context) => {
    const edition = await editions.find(context.req.param("key") ?? "");
    const file = edition && choose(edition, context);
    if (!file) return notFound();
    const { plain, gzipped, etag } = await editions.write(edition, file.name, file.write);
    const headers = { ...HEADERS, ...file.headers, ETag: etag, Vary: "Accept-Encoding" };
    if (isUnchanged(context, etag)) return new Response(null, { status: 304, headers });
    const encoding = accepts(context, { header: "Accept-Encoding", supports: ["gzip"], default: "identity" });
    const [body, coding] = encoding === "gzip" ? [gzipped, { "Content-Encoding": "gzip" }] : [plain, undefined];
    return new Response(body, { headers: { ...headers, ...coding, "Content-Length": String(body.length) } });
  };

  function pageFile({ league, from }: Edition, context: Context): File | undefined {
    const view = findView(league, context.req.query());
    const address = pageAddressOf(publicUrl, context.req.param("key") ?? "");
    return view && { name: JSON.stringify(view), headers: HTML, write: () => servedPage(league, view, address, from) };
  }

  // A proxy may pass on the path of PUBLIC_URL, or take it off.
  const prefix = new URL(publicUrl).pathname.replace(/\/?$/, "/");
  const app = new Hono({
    getPath(request) {
      const { pathname } = new URL(request.url);
      return pathname.startsWith(prefix) ? pathname.slice(prefix.length - 1) : pathname;
    },
  });
  let waiting = 0;
  return app
    .use(async ({ req }, next) => {
      if (req.method !== "GET" && req.method !== "HEAD") return turnAway(405, { Allow: "GET, HEAD" });
      if (waiting >= MAX_WAITING) return tryLater();
      waiting++;
      return next().finally(() => waiting--);
    })
    .get(PAGE, serve(pageFile))
    .get(`${PAGE}/`, ({ req }) => turnAway(308, { Location: `../${req.param("key")}${new URL(req.url).search}` }))
    .get(
      `${PAGE}/calendar.ics`,
      serve((edition, { req }) => calendarFile(edition, req.query("team"))),
    )
    .get(
      `${PAGE}/league.json`,
      serve(({ league }) => ({ name: "data", headers: DATA, write: () => leagueJson(league) })),
    )
    .notFound(notFound)
    .onError((error) => {
      onError(error);
      return tryLater();
    });
}
