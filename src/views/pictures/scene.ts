import type { Font } from "./fonts.js";

export interface Point {
  x: number;
  y: number;
}

export interface Area extends Point {
  width: number;
  height: number;
}

export interface Text extends Point {
  shape: "text";
  text: string;
  font: Font;
  colour: string;
  /** Which part of the text stands at `x`. Its capitals are centred on `y`. */
  align: "left" | "center" | "right";
}

export type Shape =
  | Text
  | (Area & { shape: "box"; colour: string; radius: number })
  | { shape: "arrow"; from: Point; to: Point; colour: string; thickness: number };

/** A picture laid out: shapes from back to front. */
export interface Scene {
  width: number;
  height: number;
  shapes: Shape[];
}

export function box(area: Area, colour: string, radius = 0): Shape {
  return { shape: "box", ...area, colour, radius };
}

export function disc({ x, y }: Point, radius: number, colour: string): Shape {
  return box({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, colour, radius);
}

export function label(text: string, { x, y }: Point, font: Font, colour: string, align: Text["align"] = "left"): Text {
  return { shape: "text", text, x, y, font, colour, align };
}

export function centreOf({ x, y, width, height }: Area): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function inset({ x, y, width, height }: Area, by: number): Area {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

export function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / Math.hypot(to.x - from.x, to.y - from.y);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}
