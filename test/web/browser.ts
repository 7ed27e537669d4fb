// Chromium, for the tests of the page.
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { BROWSER } from "./find-browser.js";

let browser;

export function withBrowser() {
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: BROWSER });
  });
  afterAll(() => browser.close());
}

/** When the test ends, the page must have asked nothing of anybody else, and kept to its policy. */
export async function visit(address, { time, ...options } = {}) {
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
  if (options.javaScriptEnabled !== false) await page.clock.install({ time });
  await page.goto(address);
  return page;
}

/** A page learns of its new size only with the next frame, which is also when an observer is first called. */
async function resize(page, width) {
  await page.setViewportSize({ width, height: 800 });
  await page.evaluate(() => new Promise((resolve) => new ResizeObserver(() => resolve()).observe(document.body)));
}

export async function expectSound(page) {
  await page.evaluate(axe.source);
  for (const width of [360, 1280]) {
    await resize(page, width);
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
