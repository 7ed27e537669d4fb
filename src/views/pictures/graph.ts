import { itemAt, range } from "../../base/lists.js";
import { type Pairing, restingIn, roundsPerLeg } from "../../schedule/plan.js";
import { shorten, widthOf } from "./fit.js";
import { addLegend, nameIn, sceneWithHeading } from "./parts.js";
import type { GraphPicture } from "./picture.js";
import { type Area, box, centreOf, disc, inset, label, type Point, type Scene, type Shape, towards } from "./scene.js";
import { COLOURS, colourOfRound, MARGIN } from "./theme.js";

const WIDTH = 960;
const OVERVIEW_SIZE = 590;
const GAP = 12;
const PANEL_HEADING = 48;
const PANELS_PER_ROW = 3;
const ROUND_FONT = { size: 25, bold: true };
const DATE_FONT = { size: 20 };

function teamDisc(team: number, point: Point, radius: number, resting = false): Shape[] {
  const font = { size: Math.round(radius * 1.2), bold: true };
  return [
    disc(point, radius, resting ? COLOURS.line : COLOURS.text),
    label(String(team + 1), point, font, resting ? COLOURS.muted : COLOURS.page, "center"),
  ];
}

/**
 * The teams stand clockwise from the top. With an even number, the last team stands in the centre, which no arrow
 * between two corners crosses. Each round of the circle method is then the round before it, turned.
 */
class Polygon {
  private readonly points: Point[];

  constructor(
    teamCount: number,
    area: Area,
    private readonly discRadius: number,
  ) {
    const corners = roundsPerLeg(teamCount);
    const radius = Math.min(area.width, area.height) / 2 - discRadius;
    const { x, y } = centreOf(area);
    // With a corner at the top and a side at the bottom, the polygon's centre lies below that of its outline.
    const centre = { x, y: y + (radius * (1 - Math.cos(Math.PI / corners))) / 2 };
    this.points = range(0, teamCount - 1).map((team) => {
      const angle = (2 * Math.PI * team) / corners;
      return team < corners ? { x: x + radius * Math.sin(angle), y: centre.y - radius * Math.cos(angle) } : centre;
    });
  }

  arrow({ home, away }: Pairing, colour: string, thickness: number): Shape {
    const [from, to] = [itemAt(this.points, away), itemAt(this.points, home)];
    const clearance = this.discRadius + 2;
    return { shape: "arrow", from: towards(from, to, clearance), to: towards(to, from, clearance), colour, thickness };
  }

  discs(resting: number[] = []): Shape[] {
    return this.points.flatMap((point, team) => teamDisc(team, point, this.discRadius, resting.includes(team)));
  }
}

function addOverview(scene: Scene, { teams, rounds }: GraphPicture): void {
  const crowded = teams.length > 8;
  const area = { x: MARGIN, y: scene.height, width: OVERVIEW_SIZE, height: OVERVIEW_SIZE };
  const polygon = new Polygon(teams.length, area, crowded ? 25 : 30);
  rounds.forEach(({ games }, round) => {
    scene.shapes.push(...games.map((game) => polygon.arrow(game, colourOfRound(round), crowded ? 3 : 5)));
  });
  scene.shapes.push(...polygon.discs());

  const height = Math.min(64, OVERVIEW_SIZE / teams.length);
  const left = MARGIN + OVERVIEW_SIZE + 30;
  teams.forEach((name, team) => {
    const y = centreOf(area).y + (team - teams.length / 2) * height;
    scene.shapes.push(
      ...teamDisc(team, { x: left + 18, y: y + height / 2 }, 18),
      ...nameIn({ x: left + 48, y, width: WIDTH - MARGIN - left - 48, height }, name, { size: crowded ? 24 : 27 }),
    );
  });
  scene.height += OVERVIEW_SIZE + 2 * GAP;
}

function roundPanel({ teams, rounds, legend }: GraphPicture, round: number, area: Area): Shape[] {
  const { games, date = "" } = itemAt(rounds, round);
  const colour = colourOfRound(round);
  const inner = inset(area, GAP);
  const y = area.y + PANEL_HEADING / 2 + 3;
  const title = shorten(`${legend.round} ${round + 1}`, ROUND_FONT, inner.width);
  const dateFits = widthOf(title, ROUND_FONT) + GAP + widthOf(date, DATE_FONT) <= inner.width;
  const drawing = { ...inner, y: area.y + PANEL_HEADING, height: inner.width };
  const polygon = new Polygon(teams.length, drawing, teams.length > 10 ? 14 : 17);
  return [
    box(area, COLOURS.panel, 14),
    label(title, { x: inner.x, y }, ROUND_FONT, colour),
    label(dateFits ? date : "", { x: inner.x + inner.width, y }, DATE_FONT, COLOURS.muted, "right"),
    ...games.map((game) => polygon.arrow(game, colour, teams.length > 10 ? 3 : 3.5)),
    ...polygon.discs(restingIn(games, teams.length)),
  ];
}

function sampleArrow(area: Area): Shape[] {
  const { y } = centreOf(area);
  return [
    { shape: "arrow", from: { x: area.x, y }, to: { x: area.x + area.width, y }, colour: COLOURS.text, thickness: 4 },
  ];
}

/** Draws the whole leg on one polygon, and then each round alone, which shows how the rounds turn. */
export function graphScene(picture: GraphPicture): Scene {
  const scene = sceneWithHeading(WIDTH, picture);
  addOverview(scene, picture);
  const step = (WIDTH - 2 * MARGIN + GAP) / PANELS_PER_ROW;
  const panel = { width: step - GAP, height: PANEL_HEADING + step - 2 * GAP };
  for (const round of picture.rounds.keys()) {
    const y = scene.height + Math.floor(round / PANELS_PER_ROW) * (panel.height + GAP);
    scene.shapes.push(...roundPanel(picture, round, { ...panel, x: MARGIN + (round % PANELS_PER_ROW) * step, y }));
  }
  scene.height += Math.ceil(picture.rounds.length / PANELS_PER_ROW) * (panel.height + GAP) - GAP;
  addLegend(scene, [{ text: picture.legend.arrow, sample: sampleArrow }]);
  return scene;
}
