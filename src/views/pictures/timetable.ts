import { widestOf, wrap } from "./fit.js";
import { nameIn, sceneWithHeading, squeeze, stack, tile } from "./parts.js";
import type { TimetableGame, TimetablePicture } from "./picture.js";
import { type Area, box, centreOf, label, type Scene, type Shape } from "./scene.js";
import { COLOURS, MARGIN, MIN_WIDTH, TONES } from "./theme.js";

const GAP = 8;
const PADDING = 12;
const HEADING_HEIGHT = 46;
const NAME_HEIGHT = 38;
const NOTE_HEIGHT = 24;
const MAX_TIME_WIDTH = 150;
const MAX_SCORE_WIDTH = 84;
const [MIN_CELL_WIDTH, MAX_CELL_WIDTH] = [170, 330];
/** With many courts the cells narrow, so that the whole stays at about this width. */
const WIDE_PICTURE = 2700;
/** Somebody who has zoomed in should always have the courts and the times in view. */
const ROWS_UNDER_HEADING = 12;
const COURTS_BESIDE_TIME = 6;
const MIN_SIZE = 15;
const FONTS = {
  time: { size: 28, bold: true, tabular: true },
  court: { size: 25, bold: true },
  name: { size: 26, bold: true },
  score: { size: 26, bold: true, tabular: true },
  note: { size: 18 },
};

/** Each side's number stands beside its name. What follows them, as in `1–1 (3–4 pens)`, joins the note. */
function captionsOf({ score = "", note }: TimetableGame): { numbers: string[]; footnote: string } {
  const [, home = "", away = "", rest = score] = /^([^\s–:/-]+)[–:/-](\S+) ?(.*)$/.exec(score) ?? [];
  return { numbers: [home, away], footnote: [note, rest].filter(Boolean).join(" · ") };
}

function roomForScore(numbers: string[]): number {
  const width = widestOf(numbers, FONTS.score);
  return width && Math.min(MAX_SCORE_WIDTH, width) + GAP;
}

function cellWidthFor({ rows }: TimetablePicture, courtCount: number, besideCells: number): number {
  const games = rows.flatMap((row) => row.games.flatMap((game) => game ?? []));
  const names = games.flatMap(({ home, away }) => [home, away]);
  const notes = games.map((game) => captionsOf(game).footnote);
  const scoreWidth = Math.max(0, ...games.map((game) => roomForScore(captionsOf(game).numbers)));
  const textWidth = Math.max(widestOf(names, FONTS.name) + scoreWidth, widestOf(notes, FONTS.note));
  const wanted = Math.min(textWidth + 2 * PADDING, MAX_CELL_WIDTH, WIDE_PICTURE / courtCount);
  return Math.ceil(Math.max(wanted, MIN_CELL_WIDTH, (MIN_WIDTH - besideCells) / courtCount - GAP));
}

function gameShapes(game: TimetableGame, area: Area): Shape[] {
  const { numbers, footnote } = captionsOf(game);
  const [x, top, width] = [area.x + PADDING, area.y + GAP / 2, area.width - 2 * PADDING];
  const note = squeeze(footnote, FONTS.note, width, MIN_SIZE);
  const sides = [game.home, game.away].flatMap((name, side) => {
    const line = { x, y: top + side * NAME_HEIGHT, width: width - roomForScore(numbers), height: NAME_HEIGHT };
    const score = squeeze(numbers[side] ?? "", FONTS.score, MAX_SCORE_WIDTH, MIN_SIZE);
    return [
      ...nameIn(line, name, FONTS.name),
      label(score.text, { x: x + width, y: centreOf(line).y }, score.font, COLOURS.accent, "right"),
    ];
  });
  const noteY = top + 2 * NAME_HEIGHT + NOTE_HEIGHT / 2 - 2;
  return [box(area, COLOURS.panel, 10), ...sides, label(note.text, { x, y: noteY }, note.font, COLOURS.muted)];
}

export function timetableScene(picture: TimetablePicture): Scene {
  const { rows } = picture;
  const courts = picture.courts.length ? picture.courts : [""];
  const times = rows.map(({ time }) => time);
  const timeWidth = Math.min(MAX_TIME_WIDTH, widestOf(times, FONTS.time));
  const timeColumn = timeWidth + 2 * GAP;
  const repeatsTimes = courts.length > COURTS_BESIDE_TIME;
  const besideCells = 2 * MARGIN + (repeatsTimes ? 2 : 1) * timeColumn - GAP;
  const cellWidth = cellWidthFor(picture, courts.length, besideCells);
  const scene = sceneWithHeading(besideCells + courts.length * (cellWidth + GAP), picture);
  const timeLefts = repeatsTimes ? [MARGIN, scene.width - MARGIN - timeWidth] : [MARGIN];
  const cellOf = (court: number, height: number): Area => ({
    x: MARGIN + timeColumn + court * (cellWidth + GAP),
    y: scene.height,
    width: cellWidth,
    height,
  });

  function addCourtHeadings(): void {
    courts.forEach((name, court) => {
      const { text, font } = squeeze(name, FONTS.court, cellWidth - 2 * PADDING, MIN_SIZE);
      scene.shapes.push(...tile(cellOf(court, HEADING_HEIGHT), TONES.away, text, font));
    });
    scene.height += HEADING_HEIGHT + GAP;
  }

  rows.forEach(({ time, games }, row) => {
    if (row % ROWS_UNDER_HEADING === 0 && courts.some(Boolean)) addCourtHeadings();
    const hasNotes = games.some((game) => game && captionsOf(game).footnote);
    const height = 2 * NAME_HEIGHT + GAP + (hasNotes ? NOTE_HEIGHT : 0);
    const timeLines = wrap(time, FONTS.time, timeWidth, 2);
    for (const x of timeLefts)
      scene.shapes.push(...stack(timeLines, { x, y: scene.height + height / 2 }, FONTS.time, COLOURS.accent));
    for (const court of courts.keys()) {
      const [game, area] = [games[court], cellOf(court, height)];
      scene.shapes.push(
        ...(game ? gameShapes(game, area) : [label("–", centreOf(area), FONTS.name, COLOURS.line, "center")]),
      );
    }
    scene.height += height + GAP;
  });
  return scene;
}
