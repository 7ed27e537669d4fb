import { itemAt } from "../../base/lists.js";
import { fontToFit, shorten, widestOf, widthOf } from "./fit.js";
import type { Font } from "./fonts.js";
import { addParagraph, nameIn, sceneWithHeading, tile } from "./parts.js";
import type { StandingsPicture } from "./picture.js";
import { type Area, box, centreOf, label, type Scene, type Shape } from "./scene.js";
import { COLOURS, LINE_HEIGHT, MARGIN, MIN_WIDTH, TONES } from "./theme.js";
import { addZoneLegend, zoneSign } from "./zones.js";

type Row = StandingsPicture["rows"][number];

const ROW_HEIGHT = 60;
const HEADING_HEIGHT = 40;
const GAP = 18;
const MAX_NAME_WIDTH = 300;
const MAX_FIGURE_WIDTH = 170;
const MAX_MARK_WIDTH = 70;
const ZONE = { width: 28, height: 40, left: 10 };
const FORM = { width: 26, height: 30, step: 29, font: { size: 17, bold: true } };
const FONTS = {
  name: { size: 28, bold: true },
  figure: { size: 26, tabular: true },
  points: { size: 30, bold: true, tabular: true },
  position: { size: 26, bold: true, tabular: true },
  heading: { size: 21, bold: true },
  mark: { size: 18, bold: true },
  note: { size: 22 },
};

interface Column {
  heading: string;
  font: Font;
  colour: string;
  width: number;
  right: number;
}

/** Where everything stands across the page. */
interface Layout {
  width: number;
  positionRight: number;
  nameWidth: number;
  columns: Column[];
  formLeft: number;
}

function markOf({ mark }: Row): { text: string; width: number } {
  const text = shorten(mark ?? "", FONTS.mark, MAX_MARK_WIDTH);
  return { text, width: text ? widthOf(text, FONTS.mark) + 5 : 0 };
}

function layoutOf({ columns: headings, rows }: StandingsPicture): Layout {
  const sized = headings.map((heading, index) => {
    const [font, colour] =
      index === headings.length - 1 ? [FONTS.points, COLOURS.accent] : [FONTS.figure, COLOURS.text];
    const figures = rows.map((row) => row.figures[index] ?? "");
    const width = Math.min(MAX_FIGURE_WIDTH, Math.max(26, widestOf(figures, font), widestOf([heading], FONTS.heading)));
    return { heading, font, colour, width };
  });
  const positions = rows.map(({ position }) => String(position));
  const zoneWidth = rows.some(({ zone }) => zone) ? ZONE.left + ZONE.width : 0;
  const positionRight = MARGIN + zoneWidth + 14 + widestOf(positions, FONTS.position);
  const formLength = Math.max(0, ...rows.map(({ form }) => form.length));
  const formWidth = formLength ? GAP + formLength * FORM.step : 0;
  const others = sized.reduce((sum, { width }) => sum + GAP + width, positionRight + GAP + formWidth + 14 + MARGIN);
  const longestName = Math.max(0, ...rows.map((row) => widthOf(row.team, FONTS.name) + markOf(row).width));
  const nameWidth = Math.max(MIN_WIDTH - others, Math.min(MAX_NAME_WIDTH, Math.ceil(Math.max(longestName, 140))));
  let right = positionRight + GAP + nameWidth;
  const columns = sized.map((column) => {
    right += GAP + column.width;
    return { ...column, right };
  });
  return { width: others + nameWidth, positionRight, nameWidth, columns, formLeft: right + GAP + 3 };
}

function nameWithMark(row: Row, area: Area): Shape[] {
  const mark = markOf(row);
  const name = nameIn({ ...area, width: area.width - mark.width }, row.team, FONTS.name);
  const { text, font, x, y } = itemAt(name, name.length - 1);
  const raised = { x: x + widthOf(text, font) + 5, y: y - (name.length > 1 ? 2 : 7) };
  return [...name, label(mark.text, raised, FONTS.mark, COLOURS.accent)];
}

function rowShapes(row: Row, area: Area, layout: Layout): Shape[] {
  const { y } = centreOf(area);
  const positionColour = row.position === 1 ? COLOURS.accent : COLOURS.muted;
  const sign = { x: area.x + ZONE.left, y: y - ZONE.height / 2, width: ZONE.width, height: ZONE.height };
  return [
    ...(row.zone ? zoneSign(row.zone, sign) : []),
    label(String(row.position), { x: layout.positionRight, y }, FONTS.position, positionColour, "right"),
    ...nameWithMark(row, { ...area, x: layout.positionRight + GAP, width: layout.nameWidth }),
    ...layout.columns.map(({ font, colour, width, right }, index) =>
      label(shorten(row.figures[index] ?? "", font, width), { x: right, y }, font, colour, "right"),
    ),
    ...row.form.flatMap(({ outcome, letter }, game) => {
      const { width, height, step } = FORM;
      const chip = { x: layout.formLeft + game * step, y: y - height / 2, width, height };
      return tile(chip, TONES[outcome], letter, fontToFit([letter], FORM.font, width - 4));
    }),
  ];
}

function addNotes(scene: Scene, notes: StandingsPicture["notes"]): void {
  if (notes.length) scene.height += GAP;
  const marks = notes.map(({ mark }) => shorten(mark, FONTS.mark, MAX_MARK_WIDTH));
  const right = MARGIN + 14 + widestOf(marks, FONTS.mark);
  notes.forEach(({ text }, index) => {
    const y = scene.height + (FONTS.note.size * LINE_HEIGHT) / 2;
    scene.shapes.push(label(itemAt(marks, index), { x: right, y }, FONTS.mark, COLOURS.accent, "right"));
    addParagraph(scene, text || " ", FONTS.note, COLOURS.muted, 6, right + 12);
    scene.height += 6;
  });
}

export function standingsScene(picture: StandingsPicture): Scene {
  const layout = layoutOf(picture);
  const scene = sceneWithHeading(layout.width, picture);
  for (const { heading, width, right } of layout.columns) {
    const point = { x: right, y: scene.height + HEADING_HEIGHT / 2 - 2 };
    scene.shapes.push(label(shorten(heading, FONTS.heading, width), point, FONTS.heading, COLOURS.muted, "right"));
  }
  scene.height += HEADING_HEIGHT;
  picture.rows.forEach((row, index) => {
    const area = { x: MARGIN, y: scene.height, width: layout.width - 2 * MARGIN, height: ROW_HEIGHT };
    if (index % 2 === 0) scene.shapes.push(box(area, COLOURS.panel, 10));
    scene.shapes.push(...rowShapes(row, area, layout));
    scene.height += ROW_HEIGHT;
  });
  addZoneLegend(scene, picture);
  addNotes(scene, picture.notes);
  return scene;
}
