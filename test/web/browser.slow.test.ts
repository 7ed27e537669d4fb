import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { teamById } from "../../src/league/model/fixtures.js";
import { sortByStart, startOf } from "../../src/league/model/times.js";
import { REFRESH_MS } from "../../src/views/page/script.js";
import { scratchFolder } from "../support/scratch.js";
import { BROWSER } from "./find-browser.js";
import { openWebClub, organise, publish, SAMPLES } from "./support.js";

let browser;

/** When the test ends, the page must have asked nothing of anybody else, and kept to its policy. */
async function visit(address, options = {}) {
  const context = await browser.newContext({ timezoneId: "Europe/Berlin", ...options });
  const page = await context.newPage();
  const faults = [];
  await context.route(
    (url) => !url.href.startsWith(address.split("?")[0]),
    (route) => faults.push(route.request().url()) && route.abort(),
  );
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  if (options.javaScriptEnabled !== false) await page.clock.install();
  await page.goto(address);
  return page;
}

async function expectSound(page) {
  await page.evaluate(axe.source);
  for (const width of [360, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth), page.url()).toBeLessThanOrEqual(width);
    const cutOff = await page.$$eval(".card", (cards) => cards.filter((card) => card.scrollWidth > card.clientWidth));
    expect(cutOff).toEqual([]);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false, resultTypes: ["violations"] }));
      const findings = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      expect(findings, `${page.url()} ${width} ${colorScheme}`).toEqual([]);
    }
  }
}

describe.skipIf(!BROWSER)("in a browser", () => {
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: BROWSER });
  });
  afterAll(() => browser.close());

  test.each(Object.keys(SAMPLES))(
    "%s: each view fits and is accessible, and a reported result appears",
    async (shape) => {
      const club = await openWebClub();
      const address = await SAMPLES[shape](club);
      const page = await visit(address);
      await expectSound(page);
      for (const link of [":is(#tables tbody, #teams) a", "h3 a"]) {
        await page.locator(link).first().click();
        await page.waitForSelector(".detail");
        await expectSound(page);
        await page.locator(".back").click();
        await page.waitForSelector(".league");
      }

      const league = await club.store.get((await club.store.list(club.guild.id))[0]);
      const [game] = sortByStart(league, league.games).filter(({ result }) => !result);
      const [home, away] = [game.home, game.away].map((id) => teamById(league, id).name);
      const [player] = club.members("Pat");
      await organise(club, "/league team link", { team: home, members: String(player) });
      club.now = startOf(league, game) + 600_000;
      const line = page.locator("#next li").filter({ hasText: home }).filter({ hasText: away });
      expect(await line.locator(".score").count()).toBe(0);
      expect((await player.run("/report", { score: "3-1", match: `${home} vs ${away}` })).text).not.toContain("❌");
      await page.clock.fastForward(REFRESH_MS);
      expect(await line.locator(".score").textContent()).toBe("3–1");
    },
  );

  test("times are the reader's with script, and the league's without", async () => {
    const club = await openWebClub();
    await club.cup("Ann Bo Cy Di");
    const address = await publish(club);
    const timesOn = (page) => page.locator("#next :is(.when, li:first-child) time, #zone").allTextContents();
    const tokyo = { timezoneId: "Asia/Tokyo" };
    expect(await timesOn(await visit(address, tokyo))).toEqual(["Wed 6 Jan", "Wed 03:30", "Asia/Tokyo"]);
    const asWritten = ["Tue 5 Jan", "19:30", "Europe/Berlin"];
    expect(await timesOn(await visit(address, { ...tokyo, javaScriptEnabled: false }))).toEqual(asWritten);
    expect(await timesOn(await visit(address))).toEqual(asWritten);
  });

  test("an open page outlasts a fault, shows names as text, and goes when its address ends", async () => {
    const club = await openWebClub();
    const name = "<img src=x onerror=alert(1)>";
    await club.create({ teams: `${name}, Bo` });
    const page = await visit(await publish(club));
    await page.route(page.url(), (route) => route.fulfill({ status: 404, body: "The proxy is being set up" }), {
      times: 1,
    });
    await Promise.all([page.waitForEvent("requestfinished"), page.clock.fastForward(REFRESH_MS)]);
    expect(await page.locator("#teams a").allTextContents()).toContain(name);
    expect(await page.locator("img").count()).toBe(0);

    await organise(club, "/league page", { off: true });
    await page.clock.fastForward(REFRESH_MS);
    await page.getByText("There is no page at this address").waitFor();
    await expectSound(page);
  });

  test("a day on a wall keeps the games under way in sight", async () => {
    const club = await openWebClub();
    const page = await visit(`${await SAMPLES.tournament(club)}?day=1`, { viewport: { width: 1920, height: 1080 } });
    const { y, height } = await page.locator(".live").first().boundingBox();
    expect(y).toBeGreaterThan(0);
    expect(y + height).toBeLessThan(1080);
  });

  test("the file shows a team's view in place of the league, without script", async () => {
    const club = await openWebClub();
    await SAMPLES.tournament(club);
    const file = join(scratchFolder(), "page.html");
    writeFileSync(file, (await organise(club, "/league export", { what: "page" })).files[0].data);
    await expectSound(await visit(pathToFileURL(file).href));

    const page = await visit(pathToFileURL(file).href, { javaScriptEnabled: false });
    const headings = () => page.locator("h2:visible").allTextContents();
    const whole = await headings();
    expect(whole).toContain("Zeitplan");
    await page.locator("#teams").getByText("Dörte").click();
    expect(await headings()).toEqual(["Dörte"]);
    await page.locator(".back:visible").click();
    expect(await headings()).toEqual(whole);
  });
});
