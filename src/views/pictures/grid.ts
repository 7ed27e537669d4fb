import { itemAt, range } from "../../base/lists.js";
import { roundsPerLeg } from "../../schedule/plan.js";
import { fontToFit, shorten } from "./fit.js";
import type { Font } from "./fonts.js";
import { Matrix, rowHeightFor } from "./matrix.js";
import { addLegend, type LegendItem, sceneWithHeading, stack, tile } from "./parts.js";
import type { GridPicture } from "./picture.js";
import { type Area, box, centreOf, inset, label, type Scene, type Shape } from "./scene.js";
import { COLOURS, LINE_HEIGHT, TONES } from "./theme.js";

type Side = "home" | "away";
/** A team's game in one round; none if it rests. */
export type Appearance = { side: Side; opponent: number; isBreak: boolean } | undefined;

const CELL_WIDTH = 56;
const ROUND_FONT = { size: 23, bold: true };
const DATE_FONT = { size: 17 };
const BLOCK_GAP = 24;

/** By round, then team. The second of two games in a row on the same side is the break, with rests skipped. */
export function appearancesOf({ teams, rounds, legend }: GridPicture): Appearance[][] {
  const lastSides: Side[] = [];
  return rounds.map(({ games }) => {
    const round: Appearance[] = teams.map(() => undefined);
    const play = (team: number, side: Side, opponent: number): void => {
      round[team] = { side, opponent, isBreak: !!legend.break && lastSides[team] === side };
      lastSides[team] = side;
    };
    for (const { home, away } of games) {
      play(home, "home", away);
      play(away, "away", home);
    }
    return round;
  });
}

/** Blocks are about as many rounds wide as there are teams, and hold whole legs where the season has them. */
export function roundsPerBlock(teamCount: number, roundCount: number): number {
  const leg = roundsPerLeg(teamCount);
  const unit = roundCount % leg === 0 ? leg : 1;
  const blocks = Math.ceil(roundCount / unit / Math.floor(Math.max(10, teamCount + 2) / unit));
  return roundCount ? Math.ceil(roundCount / unit / blocks) * unit : 1;
}

/** A ring with a dark gap inside it, which stands out against both sides' colours. */
function breakRing(area: Area): Shape[] {
  const radius = Math.min(area.width, area.height) / 6;
  return [box(inset(area, -2), COLOURS.text, radius + 4), box(inset(area, 2), COLOURS.page, radius)];
}

function gameTile(area: Area, side: Side, isBreak: boolean, code: string, font: Font): Shape[] {
  if (!isBreak) return tile(area, TONES[side], code, font);
  const inner = inset(area, 4);
  return [...breakRing(area), ...tile(inner, TONES[side], code, fontToFit([code], font, inner.width - 2))];
}

function restTile(area: Area): Shape[] {
  return tile(area, TONES.rest, "–", ROUND_FONT);
}

function legendOf({ legend }: GridPicture, appearances: Appearance[]): LegendItem[] {
  const items: LegendItem[] = [
    { text: legend.home, sample: (area) => tile(area, TONES.home, "", ROUND_FONT) },
    { text: legend.away, sample: (area) => tile(area, TONES.away, "", ROUND_FONT) },
  ];
  if (legend.break && appearances.some((game) => game?.isBreak)) items.push({ text: legend.break, sample: breakRing });
  if (appearances.includes(undefined)) items.push({ text: legend.rest, sample: restTile });
  return items;
}

function addRoundHeadings(scene: Scene, matrix: Matrix, picture: GridPicture, block: number[]): void {
  const room = matrix.cellWidth - 6;
  const dates = block.map((round) => itemAt(picture.rounds, round).date ?? "");
  const fitting = fontToFit(dates.join(" ").split(" "), DATE_FONT, room);
  const font = { size: Math.max(12, fitting.size) };
  // Dates break all together or not at all, so that the days stand in one line.
  const stacked = fontToFit(dates, font, room).size < font.size;
  const dateLines = dates.map((date) =>
    (stacked ? date.split(/ (.*)/, 2) : [date]).flatMap((part) => (part ? shorten(part, font, room) : [])),
  );
  const dateHeight = Math.ceil(Math.max(...dateLines.map(({ length }) => length)) * font.size * LINE_HEIGHT);
  block.forEach((round, column) => {
    const { x } = centreOf(matrix.cell(0, 0, column));
    scene.shapes.push(
      label(String(round + 1), { x, y: scene.height + 15 }, ROUND_FONT, COLOURS.text, "center"),
      ...stack(itemAt(dateLines, column), { x, y: scene.height + 31 + dateHeight / 2 }, font, COLOURS.muted, "center"),
    );
  });
  scene.height += 35 + dateHeight;
}

export function gridScene(picture: GridPicture): Scene {
  const { teams, rounds } = picture;
  const columns = roundsPerBlock(teams.length, rounds.length);
  const matrix = new Matrix(teams, columns, CELL_WIDTH, rowHeightFor(teams.length));
  const appearances = appearancesOf(picture);
  const scene = sceneWithHeading(matrix.width, picture);
  for (let first = 0; first < rounds.length; first += columns) {
    const block = range(first, Math.min(first + columns, rounds.length) - 1);
    if (first > 0) scene.height += BLOCK_GAP;
    addRoundHeadings(scene, matrix, picture, block);
    scene.shapes.push(...matrix.rowLabels(scene.height));
    block.forEach((round, column) => {
      itemAt(appearances, round).forEach((game, team) => {
        const area = matrix.cell(scene.height, team, column);
        scene.shapes.push(
          ...(game ? gameTile(area, game.side, game.isBreak, ...matrix.codeOf(game.opponent)) : restTile(area)),
        );
      });
    });
    scene.height += teams.length * matrix.rowHeight;
  }
  addLegend(scene, legendOf(picture, appearances.flat()));
  return scene;
}
