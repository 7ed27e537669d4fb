import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { teamById } from "../../src/league/model/fixtures.js";
import { sortByStart, startOf } from "../../src/league/model/times.js";
import { REFRESH_MS } from "../../src/views/page/script.js";
import { scratchFolder } from "../support/scratch.js";
import { expectSound, visit, withBrowser } from "./browser.js";
import { BROWSER } from "./find-browser.js";
import { openWebClub, organise, publish, SAMPLES } from "./support.js";

/** Runs in the page. A piece between blanks and soft hyphens must stand on one line. */
function findWordsBrokenWithoutHyphen() {
  return [...document.querySelectorAll("h1, h2, main a[href^='?team']")].flatMap(({ firstChild: text }) =>
    [...text.data.matchAll(/[^\s\u00ad]+/g)].flatMap(({ 0: piece, index }) => {
      const range = document.createRange();
      // The first letter's box would include the hyphen before it.
      range.setStart(text, index + 1);
      range.setEnd(text, index + piece.length);
      return new Set([...range.getClientRects()].map(({ top }) => top)).size > 1 ? piece : [];
    }),
  );
}

describe.skipIf(!BROWSER)("in a browser", () => {
  withBrowser();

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

  test("at 360 pixels, names look like links, and a word is broken only with a hyphen", async () => {
    const club = await openWebClub();
    const teams = "Borussia Mönchengladbach, Wolverhampton, xXDarkLord9000Xx, Donaudampfschifffahrtsgesellschaft";
    await club.create({
      name: "Kreismeisterschaftsendrunde",
      teams: `${teams}, Southampton, Александровская`,
      playoffs: 4,
    });
    await organise(club, "/league result set", { match: "#1", score: "10-0" });
    const address = await publish(club);
    for (const view of ["", "?team=4", "?day=1"]) {
      const page = await visit(address + view, { viewport: { width: 360, height: 800 } });
      expect(await page.evaluate(findWordsBrokenWithoutHyphen), view).toEqual([]);
      const decorations = await page.$$eval("main a[href^='?team']", (links) =>
        links.map((link) => getComputedStyle(link).textDecorationLine),
      );
      expect(new Set(decorations)).toEqual(new Set(["underline"]));
    }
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
