// A playing day on a page that stays open, while the bot is restarted under it.
import { once } from "node:events";
import { createServer, request } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { MINUTE } from "../../src/base/time.js";
import { REFRESH_MS, TURN_MS } from "../../src/views/page/script.js";
import { freePort } from "../support/built-program.js";
import { openClub } from "../support/club.js";
import { expectSound, visit, withBrowser } from "./browser.js";
import { BROWSER } from "./find-browser.js";
import { nameGame, organise, pageServer, playFirst, publish } from "./support.js";

const PATH = "/our/leagues";
const WALL = { viewport: { width: 1920, height: 1080 } };
const TOURNAMENT = { days: undefined, start: "2027-01-09", time: "10:00 every 20 min", "games-per-day": "all" };
const teams = (count) =>
  range(1, count)
    .map((number) => `Team ${number}`)
    .join();

/** Takes the path off, and answers with a page of its own while the bot is away. */
async function openProxy(port) {
  const proxy = createServer(({ url, headers }, response) =>
    request({ host: "127.0.0.1", port, path: url.slice(PATH.length), headers, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    )
      .on("error", () => response.writeHead(502).end("<h1>Bad Gateway</h1>"))
      .end(),
  );
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => proxy.close().closeAllConnections());
  return `http://127.0.0.1:${proxy.address().port}${PATH}`;
}

/** A published league, whose page keeps its address when the bot comes back. */
async function openLeague(isBehindProxy, options) {
  const port = await freePort();
  const publicUrl = isBehindProxy ? await openProxy(port) : undefined;
  const club = await openClub((own) => {
    own.pages = pageServer(own.store, () => own.now, own.log, port, publicUrl);
    return { pages: own.pages };
  });
  await club.pages.start();
  const given = { name: "Cup", days: "tue", time: "19:30", timezone: "Europe/Berlin", ...options };
  await organise(club, "/league create", JSON.parse(JSON.stringify(given)));
  async function restart(meanwhile) {
    await club.pages.close();
    await club.stop();
    try {
      await meanwhile?.();
    } finally {
      await club.start();
      await club.pages.start();
    }
  }
  const play = (count) => playFirst(club, "Cup", count, (id) => (id % 4 ? [id, 0] : [0, id]));
  return { club, address: await publish(club), restart, play };
}

/** Lets the page refresh itself until `read` gives what is expected. */
const soon = (page, read) =>
  expect.poll(
    () =>
      page.clock
        .runFor(REFRESH_MS)
        .then(() => page.waitForTimeout(100))
        .then(read),
    { timeout: 20_000 },
  );

const textsOf = async (page, selector) =>
  (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());

/** How many of these elements lie wholly on the screen, uncovered. */
const countInSight = (page, selector) =>
  page.locator(selector).evaluateAll(
    (tags) =>
      tags.filter((tag) => {
        const { left, right, top, bottom } = tag.getBoundingClientRect();
        return [top + 3, bottom - 3].every((y) => tag.contains(document.elementFromPoint((left + right) / 2, y)));
      }).length,
  );

const linesUnder = (title) => `.card:has(> h3:text-is("${title}")) li`;
const NEXT = "#next .card:first-child li";

describe.skipIf(!BROWSER).each([
  ["at the bot's own address", false],
  ["behind a proxy with a path", true],
])("%s", (_, isBehindProxy) => {
  withBrowser();

  test("a screen in the hall follows a tournament to its champion without a touch", async () => {
    const options = { ...TOURNAMENT, teams: teams(16), groups: 4, playoffs: 8, courts: "4" };
    const { club, address, restart, play } = await openLeague(isBehindProxy, options);
    const page = await visit(`${address}?day=1`, WALL);
    const parts = [linesUnder("Under way"), linesUnder("Next up"), ".standings tbody tr", ".tie", ".champions li"];
    const inSight = () => Promise.all(parts.map((part) => countInSight(page, part)));
    expect(await inSight()).toEqual([0, 11, 16, 0, 0]);

    await play(8);
    club.now = Date.parse("2027-01-09T10:25Z");
    await soon(page, inSight).toEqual([4, 4, 16, 0, 0]);
    expect(await textsOf(page, `${linesUnder("Under way")} time`)).toEqual(["10:40", "10:40", "10:40", "10:40"]);

    await restart();
    await play(24);
    club.now = Date.parse("2027-01-09T11:45Z");
    await soon(page, inSight).toEqual([4, 3, 0, 7, 0]);

    await play(31);
    await soon(page, inSight).toEqual([0, 0, 0, 7, 1]);
    expect(await countInSight(page, ".places li")).toBe(16);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await expectSound(page);
  });

  test("a bracket that is too large for the screen turns its pages", async () => {
    const options = { ...TOURNAMENT, teams: teams(64), system: "knockout", courts: "8" };
    const page = await visit(`${(await openLeague(isBehindProxy, options)).address}?day=1`, WALL);
    const ends = () =>
      Promise.all(["first", "last"].map((end) => countInSight(page, `.bracket > :first-child li:${end}-child .tie`)));
    const turn = () => page.clock.runFor(TURN_MS).then(ends);
    expect(await ends()).toEqual([1, 0]);
    await expect.poll(turn, { timeout: 20_000 }).toEqual([0, 1]);
    await expect.poll(turn, { timeout: 20_000 }).toEqual([1, 0]);
  });

  test("a week's games are to be played by a time in the reader's zone", async () => {
    const options = { teams: teams(4), days: "any day", time: "19:00", start: "2027-01-04" };
    const { club, address, restart } = await openLeague(isBehindProxy, options);
    const page = await visit(address, { timezoneId: "America/New_York" });
    const headings = () => textsOf(page, "#next .when > :first-child");
    expect(await headings()).toEqual(["Play by Mon 11 Jan, 13:00"]);
    await restart();
    club.now = Date.parse("2027-01-11T18:00Z");
    await soon(page, headings).toEqual(["Play by Mon 18 Jan, 13:00"]);
  });

  test("the whole evening is next, open games first, when a game is moved and when play runs late", async () => {
    const options = { teams: teams(10), time: "18:00, 19:00, 20:00", courts: "2" };
    const { club, address, restart, play } = await openLeague(isBehindProxy, options);
    const page = await visit(address);
    const shown = () => textsOf(page, "#next li > :nth-child(2)");
    expect(await shown()).toEqual(["18:00", "18:00", "19:00", "19:00", "20:00"]);
    const { games } = await club.league();
    const last = games.find(({ slot }) => slot.after === 120);
    await organise(club, "/league move", { match: `#${last.id}`, when: "2027-01-07 21:00" });
    await soon(page, shown).toEqual(["18:00", "18:00", "19:00", "19:00", "21:00"]);

    await restart();
    await play(1);
    club.now = Date.parse("2027-01-05T20:30Z");
    await soon(page, shown).toEqual(["18:00", "19:00", "19:00", "21:00", expect.stringContaining("–")]);
    expect((await textsOf(page, NEXT)).map((line) => /Now|running late/.exec(line)?.[0])).toEqual([
      "Now",
      "Now",
      "running late",
      undefined,
    ]);
  });

  test("the latest results stay the last round's, all of them, when an old result is corrected", async () => {
    const { club, address, restart, play } = await openLeague(isBehindProxy, { teams: teams(28) });
    await play(42);
    club.now = Date.parse("2027-01-20T12:00Z");
    const page = await visit(address);
    await restart();
    await organise(club, "/league result set", { match: "#1", score: "77-7" });
    await soon(page, () => textsOf(page, "#fixtures .score")).toContain("77–7");
    expect(await textsOf(page, "#next .card:last-child .when")).toEqual(["Tue 19 Jan Round 3"]);
    expect(await textsOf(page, linesUnder("Latest results"))).toHaveLength(14);
  });

  test("a long day's results lead to the rest", async () => {
    const { address, play } = await openLeague(isBehindProxy, { ...TOURNAMENT, teams: teams(8), courts: "4" });
    await play(20);
    const page = await visit(address);
    expect(await textsOf(page, linesUnder("Latest results"))).toHaveLength(12);
    await page.getByRole("link", { name: "8 more games on this day" }).click();
    await page.waitForURL(`${address}?day=1`);
    expect(await textsOf(page, ".timetable .score")).toHaveLength(20);
  });

  test.each([
    ["with a timetable", { time: "19:00, 20:00", courts: "2" }],
    ["without one", {}],
  ])("a postponed game stays listed on its day, %s", async (_, options) => {
    const { club, address, restart } = await openLeague(isBehindProxy, { teams: teams(6), ...options });
    const page = await visit(`${address}?day=1`, WALL);
    const match = await nameGame(club, 0);
    await organise(club, "/league move", { match, when: "postponed" });
    await restart();
    const postponed = '.when:has-text("postponed") + ul li';
    await soon(page, () => textsOf(page, postponed)).toEqual([match]);
    expect(await countInSight(page, postponed)).toBe(1);
  });

  test("an open page says since when it is stale, until the bot is back", async () => {
    const { address, restart, play } = await openLeague(isBehindProxy, { teams: teams(4) });
    const page = await visit(`${address}?day=1`, { ...WALL, time: Date.parse("2027-01-05T18:00Z") });
    const notices = () => textsOf(page, "#stale:visible");
    await play(1);
    await page.clock.fastForward(30 * MINUTE);
    await page.waitForSelector(".score");
    expect(await notices()).toEqual([]);
    await restart(async () => {
      const stale = [expect.stringContaining("has not been updated since Tue 5 Jan, 19:30.")];
      await page.clock.fastForward(10 * MINUTE);
      await soon(page, notices).toEqual(stale);
      await page.clock.fastForward(10 * MINUTE);
      await soon(page, notices).toEqual(stale);
      expect([await countInSight(page, "#stale"), await countInSight(page, ".games li")]).toEqual([1, 2]);
      await expectSound(page);
    });
    await soon(page, notices).toEqual([]);
  });

  test("a calendar can be subscribed to with Google's too", async () => {
    const { address, restart } = await openLeague(isBehindProxy, { teams: teams(4) });
    await restart();
    for (const query of ["", "?team=2"]) {
      const page = await visit(address + query);
      const link = new URL(await page.getByRole("link", { name: "Google Calendar" }).getAttribute("href"));
      const feed = `${address}/calendar.ics${query}`;
      expect([link.host, link.searchParams.get("cid")]).toEqual([
        "calendar.google.com",
        feed.replace("http", "webcal"),
      ]);
      expect(await (await fetch(feed)).text()).toContain("BEGIN:VEVENT");
    }
  });
});
