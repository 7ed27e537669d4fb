import { range } from "../../base/lists.js";
import { drawableText } from "./drawable.js";
import { widestOf } from "./fit.js";
import { nameIn, sceneWithHeading, squeeze, tile } from "./parts.js";
import type { BracketBand, BracketPicture, BracketSide, BracketTie } from "./picture.js";
import { type Area, box, centreOf, label, type Point, type Scene, type Shape } from "./scene.js";
import { COLOURS, MARGIN, MIN_WIDTH, TONES } from "./theme.js";

const SIDE_HEIGHT = 54;
const NOTE_HEIGHT = 28;
const HEADING_HEIGHT = 48;
const CHAMPION_HEIGHT = 76;
const PADDING = 12;
const ROW_GAP = 18;
const COLUMN_GAP = 40;
const LINE = 3;
const [MIN_NAME_WIDTH, MAX_NAME_WIDTH] = [130, 200];
const MAX_SEED_WIDTH = 48;
const MAX_SCORE_WIDTH = 104;
const MIN_SIZE = 15;
const FONTS = {
  round: { size: 23, bold: true },
  name: { size: 26 },
  winner: { size: 26, bold: true },
  seed: { size: 19, tabular: true },
  score: { size: 26, bold: true, tabular: true },
  note: { size: 21 },
  champion: { size: 36, bold: true },
};

/** The widths within a tie's box. Those of seed and score include their padding, and are 0 where no side has one. */
interface Widths {
  tie: number;
  seed: number;
  score: number;
}

function widthsOf({ bands }: BracketPicture, columns: number): Widths {
  const sides = bands.flat().flatMap(({ ties }) => ties.flatMap((tie) => tie?.sides ?? []));
  const widest = (part: "seed" | "score", most: number): number => {
    const texts = sides.map((side) => side[part] ?? "");
    const width = widestOf(texts, FONTS[part]);
    return width && Math.min(most, width) + PADDING;
  };
  const [seed, score] = [widest("seed", MAX_SEED_WIDTH), widest("score", MAX_SCORE_WIDTH)];
  const names = sides.map((side) => side.name);
  const name = Math.max(MIN_NAME_WIDTH, Math.min(MAX_NAME_WIDTH, widestOf(names, FONTS.winner)));
  const stretched = Math.ceil((MIN_WIDTH - 2 * MARGIN + COLUMN_GAP) / columns) - COLUMN_GAP;
  return { tie: Math.max(stretched, seed + name + score + 3 * PADDING), seed, score };
}

/** A winner is bold and has a bar, so that it is not told by colour alone. */
function sideShapes(side: BracketSide, hasLost: boolean, area: Area, widths: Widths): Shape[] {
  const { y } = centreOf(area);
  const [left, right] = [area.x + 1.5 * PADDING, area.x + area.width - 1.5 * PADDING];
  const colour = side.known && !hasLost ? COLOURS.text : COLOURS.muted;
  const seed = squeeze(side.seed ?? "", FONTS.seed, MAX_SEED_WIDTH, MIN_SIZE);
  const score = squeeze(side.score ?? "", FONTS.score, MAX_SCORE_WIDTH, MIN_SIZE);
  const nameWidth = right - left - widths.seed - (score.text ? widths.score : 0);
  const nameArea = { ...area, x: left + widths.seed, width: nameWidth };
  return [
    ...(side.won ? [box({ x: area.x + 4, y: area.y + 8, width: 6, height: area.height - 16 }, COLOURS.accent, 3)] : []),
    label(seed.text, { x: left, y }, seed.font, COLOURS.muted),
    ...nameIn(nameArea, side.name, side.won ? FONTS.winner : FONTS.name, colour),
    label(score.text, { x: right, y }, score.font, side.won ? COLOURS.accent : colour, "right"),
  ];
}

/** `start` is the middle of the tie's left edge. */
function tieShapes({ sides, notes }: BracketTie, start: Point, widths: Widths): Shape[] {
  const area = { x: start.x, y: start.y - SIDE_HEIGHT, width: widths.tie, height: 2 * SIDE_HEIGHT };
  const isDecided = sides.some(({ won }) => won);
  const noteShape = (note: string, line: number): Shape => {
    const { text, font } = squeeze(note, FONTS.note, widths.tie - PADDING, MIN_SIZE);
    const y = start.y + SIDE_HEIGHT + (line + 0.5) * NOTE_HEIGHT + 4;
    return label(text, { x: start.x + PADDING / 2, y }, font, COLOURS.muted);
  };
  const sideArea = (index: number): Area => ({ ...area, y: area.y + index * SIDE_HEIGHT, height: SIDE_HEIGHT });
  return [
    box(area, COLOURS.panel, 10),
    box({ ...area, y: start.y - 1, height: 2 }, COLOURS.page),
    ...sides.flatMap((side, index) => sideShapes(side, isDecided && !side.won, sideArea(index), widths)),
    ...notes.map(noteShape),
  ];
}

/** An elbow across the gap to the left of `to`, from a tie at the height `fromY`. */
function connector(fromY: number, to: Point): Shape[] {
  const half = COLUMN_GAP / 2;
  const upright = { y: Math.min(fromY, to.y) - LINE / 2, width: LINE, height: Math.abs(fromY - to.y) + LINE };
  return [
    { x: to.x - COLUMN_GAP, y: fromY - LINE / 2, width: half, height: LINE },
    { x: to.x - half - LINE / 2, ...upright },
    { x: to.x - half, y: to.y - LINE / 2, width: half, height: LINE },
  ].map((area) => box(area, TONES.draw.fill));
}

function addChampion(scene: Scene, champion: string): void {
  const area = { x: MARGIN, y: scene.height, width: scene.width - 2 * MARGIN, height: CHAMPION_HEIGHT };
  const { text, font } = squeeze(`${drawableText("🏆")} ${champion}`, FONTS.champion, area.width - 4 * PADDING, 24);
  scene.shapes.push(...tile(area, TONES.away, text, font));
  scene.height += CHAMPION_HEIGHT + ROW_GAP;
}

const leftOf = (round: number, widths: Widths): number => MARGIN + round * (widths.tie + COLUMN_GAP);

function addBand(scene: Scene, rounds: BracketBand, widths: Widths): void {
  rounds.forEach(({ name }, round) => {
    const { text, font } = squeeze(name, FONTS.round, widths.tie, MIN_SIZE);
    const point = { x: leftOf(round, widths) + widths.tie / 2, y: scene.height + HEADING_HEIGHT / 2 - 4 };
    scene.shapes.push(label(text, point, font, COLOURS.muted, "center"));
  });
  scene.height += HEADING_HEIGHT;

  const noteLines = Math.max(0, ...rounds.flatMap(({ ties }) => ties.map((tie) => tie?.notes.length ?? 0)));
  /** Adds a tie after the ties that lead to it, and returns its y position. A bye takes no room, and returns none. */
  function addTie(round: number, index: number): number[] {
    const ties = rounds[round]?.ties;
    const tie = ties?.[index];
    if (!tie) return [];
    const share = (rounds[round - 1]?.ties.length ?? 0) / ties.length;
    const earlier = range(0, share - 1).flatMap((step) => addTie(round - 1, share * index + step));
    const [upper = scene.height + SIDE_HEIGHT, lower = upper] = earlier;
    if (!earlier.length) scene.height += 2 * SIDE_HEIGHT + ROW_GAP + noteLines * NOTE_HEIGHT;
    const start = { x: leftOf(round, widths), y: (upper + lower) / 2 };
    scene.shapes.push(...earlier.flatMap((y) => connector(y, start)), ...tieShapes(tie, start, widths));
    return [start.y];
  }
  for (const index of rounds.at(-1)?.ties.keys() ?? []) addTie(rounds.length - 1, index);
}

export function bracketScene(picture: BracketPicture): Scene {
  const { bands, champion } = picture;
  const columns = Math.max(1, ...bands.map(({ length }) => length));
  const widths = widthsOf(picture, columns);
  const scene = sceneWithHeading(leftOf(columns, widths) - COLUMN_GAP + MARGIN, picture);
  if (champion) addChampion(scene, champion);
  for (const [index, band] of bands.entries()) {
    if (index) {
      scene.shapes.push(box({ x: MARGIN, y: scene.height, width: scene.width - 2 * MARGIN, height: 2 }, COLOURS.line));
      scene.height += ROW_GAP;
    }
    addBand(scene, band, widths);
  }
  return scene;
}
