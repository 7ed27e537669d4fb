import { fontToFit, shorten, widthOf, wrap } from "./fit.js";
import type { Font } from "./fonts.js";
import { type Area, box, centreOf, label, type Point, type Scene, type Shape, type Text } from "./scene.js";
import { COLOURS, LINE_HEIGHT, MARGIN, type Tone } from "./theme.js";

/** Wide pictures are shown smaller, so their headings and legends grow with them. */
function zoomOf(scene: Scene): number {
  return Math.max(1, (scene.width / 900) ** 0.7);
}

function legendFontOf(scene: Scene): Font {
  return { size: Math.round(24 * zoomOf(scene)) };
}

/** Lines of text, together centred on `y`. */
export function stack(texts: string[], { x, y }: Point, font: Font, colour: string, align?: Text["align"]): Text[] {
  const step = font.size * LINE_HEIGHT;
  return texts.map((text, line) =>
    label(text, { x, y: y + (line - (texts.length - 1) / 2) * step }, font, colour, align),
  );
}

/** Adds wrapped text at the foot of the scene. */
export function addParagraph(
  scene: Scene,
  text: string,
  font: Font,
  colour: string,
  maxLines: number,
  x = MARGIN,
): void {
  if (!text) return;
  const texts = wrap(text, font, scene.width - MARGIN - x, maxLines);
  const height = Math.ceil(texts.length * font.size * LINE_HEIGHT);
  scene.shapes.push(...stack(texts, { x, y: scene.height + height / 2 }, font, colour));
  scene.height += height;
}

/** Starts a scene with its heading. Whatever is added later goes at `height`, and increases it. */
export function sceneWithHeading(width: number, { title, subtitle }: { title: string; subtitle: string }): Scene {
  const scene: Scene = { width, height: MARGIN, shapes: [] };
  const zoom = zoomOf(scene);
  scene.shapes.push(box({ x: 0, y: 0, width, height: Math.round(8 * zoom) }, COLOURS.accent));
  scene.height = Math.round(30 * zoom);
  const large = { size: Math.round(44 * zoom), bold: true };
  const titleFont = widthOf(title, large) <= width - 2 * MARGIN ? large : { ...large, size: Math.round(34 * zoom) };
  addParagraph(scene, title, titleFont, COLOURS.text, 2);
  addParagraph(scene, subtitle, { size: Math.round(25 * zoom) }, COLOURS.muted, 2);
  scene.height += Math.round(20 * zoom);
  return scene;
}

/** A name in its area: whole if it fits, else smaller, else on two lines where there is room, else shortened. */
export function nameIn(area: Area, name: string, font: Font, colour = COLOURS.text): Text[] {
  const start = { x: area.x, y: centreOf(area).y };
  const fitting = fontToFit([name], font, area.width);
  if (fitting.size >= font.size * 0.8) return [label(name, start, fitting, colour)];
  const small = { ...font, size: Math.round(font.size * 0.72) };
  const maxLines = area.height >= 2 * small.size * LINE_HEIGHT ? 2 : 1;
  return stack(wrap(name, small, area.width, maxLines), start, small, colour);
}

/** A short text in its width: smaller if need be, down to `minSize`, and then shortened. */
export function squeeze(text: string, font: Font, width: number, minSize: number): { text: string; font: Font } {
  const smaller = { ...font, size: Math.max(minSize, fontToFit([text], font, width).size) };
  return { text: shorten(text, smaller, width), font: smaller };
}

export function tile(area: Area, tone: Tone, text: string, font: Font): Shape[] {
  const ground = box(area, tone.fill, Math.min(area.width, area.height) / 6);
  return [ground, label(text, centreOf(area), font, tone.ink, "center")];
}

export interface LegendItem {
  text: string;
  sample: (area: Area) => Shape[];
}

/** Adds samples with their meanings, in as many rows as they need. */
export function addLegend(scene: Scene, items: LegendItem[]): void {
  const zoom = zoomOf(scene);
  const font = legendFontOf(scene);
  const [sampleWidth, height, gap] = [Math.round(44 * zoom), Math.round(30 * zoom), Math.round(12 * zoom)];
  const right = scene.width - MARGIN;
  let x = MARGIN;
  scene.height += 2 * gap;
  for (const item of items) {
    const text = shorten(item.text, font, right - MARGIN - sampleWidth - gap);
    const width = sampleWidth + gap + Math.ceil(widthOf(text, font));
    if (x > MARGIN && x + width > right) {
      x = MARGIN;
      scene.height += height + gap;
    }
    scene.shapes.push(
      ...item.sample({ x, y: scene.height, width: sampleWidth, height }),
      label(text, { x: x + sampleWidth + gap, y: scene.height + height / 2 }, font, COLOURS.muted),
    );
    x += width + 3 * gap;
  }
  scene.height += height + gap;
}

/** Adds a remark under the legend, in the legend's type. */
export function addNote(scene: Scene, text: string): void {
  addParagraph(scene, text, legendFontOf(scene), COLOURS.muted, 3);
}
