import { createCanvas, loadImage } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { itemAt } from "../../src/base/lists.js";
import { draw } from "../../src/views/pictures/draw.js";
import type { Picture } from "../../src/views/pictures/picture.js";
import { TONES } from "../../src/views/pictures/theme.js";
import { gridOf, standingsOf, teamsOf } from "./samples.js";

/** How many pixels have each colour, by `#rrggbb`. */
async function coloursOf(picture: Picture) {
  const drawing = draw(picture);
  if ("reason" in drawing) throw new Error(drawing.reason);
  const image = await loadImage(drawing.png);
  const canvas = createCanvas(image.width, image.height);
  canvas.getContext("2d").drawImage(image, 0, 0);
  const pixels = canvas.data();
  const counts = new Map<string, number>();
  for (let at = 0; at < pixels.length; at += 4) {
    const colour = `#${pixels.toString("hex", at, at + 3)}`;
    counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  return counts;
}

/** The contrast ratio of WCAG 2, which depends on lightness alone. */
function contrast(...colours: [string, string]) {
  const luminances = colours.map((colour) =>
    Buffer.from(colour.slice(1), "hex").reduce(
      (sum, channel, index) => sum + itemAt([0.2126, 0.7152, 0.0722], index) * ((channel / 255 + 0.055) / 1.055) ** 2.4,
      0.05,
    ),
  );
  return Math.max(...luminances) / Math.min(...luminances);
}

test("home and away fill about as much of a grid as each other", async () => {
  const colours = await coloursOf(gridOf(teamsOf(7)));
  const [home = 0, away = 0] = [colours.get(TONES.home.fill), colours.get(TONES.away.fill)];
  expect(away).toBeGreaterThan(100_000);
  expect(home / away).toBeCloseTo(1, 0);
});

test("emoji are drawn in colour", async () => {
  const greenPixels = async (name: string) => {
    const colours = [...(await coloursOf({ ...standingsOf([]), title: name, notes: [] }))];
    return colours.reduce((sum, [colour, count]) => sum + (/^#[0-8].[a-f].[0-6].$/.test(colour) ? count : 0), 0);
  };
  expect(await greenPixels("Green")).toBe(0);
  expect(await greenPixels("🟩")).toBeGreaterThan(1000);
});

test("tones differ in lightness, and their text is readable", () => {
  expect(contrast(TONES.home.fill, TONES.away.fill)).toBeGreaterThan(4.5);
  expect(contrast(TONES.win.fill, TONES.draw.fill)).toBeGreaterThan(2);
  expect(contrast(TONES.draw.fill, TONES.loss.fill)).toBeGreaterThan(2);
  for (const { fill, ink } of Object.values(TONES)) expect(contrast(fill, ink)).toBeGreaterThan(4.5);
});
