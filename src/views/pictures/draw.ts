import { MAX_UPLOAD_BYTES } from "../chat/parts/message.js";
import { bracketScene } from "./bracket.js";
import { crosstableScene } from "./crosstable.js";
import { drawablePicture } from "./drawable.js";
import { graphScene } from "./graph.js";
import { gridScene } from "./grid.js";
import type { Drawing, Picture } from "./picture.js";
import { pngOf } from "./png.js";
import type { Scene } from "./scene.js";
import { standingsScene } from "./standings.js";
import { MARGIN } from "./theme.js";
import { timetableScene } from "./timetable.js";

/** At four bytes a pixel, this is 100 MB. */
const MAX_PIXELS = 25_000_000;

function layOut(picture: Picture): Scene {
  switch (picture.kind) {
    case "standings":
      return standingsScene(picture);
    case "grid":
      return gridScene(picture);
    case "crosstable":
      return crosstableScene(picture);
    case "graph":
      return graphScene(picture);
    case "timetable":
      return timetableScene(picture);
    case "bracket":
      return bracketScene(picture);
  }
}

/** Undefined if the fonts lack a character. */
export function sceneOf(picture: Picture): Scene | undefined {
  const drawable = drawablePicture(picture);
  if (!drawable) return undefined;
  const scene = layOut(drawable);
  return { ...scene, height: scene.height + MARGIN };
}

/** Drawing blocks the thread, so the program draws through `Painter`. */
export function draw(picture: Picture): Drawing {
  const scene = sceneOf(picture);
  if (!scene) return { reason: "unsupported-script" };
  // `fitsPicture` goes by counts alone, and cannot foresee hundreds of long notes or cells full of games.
  if (scene.width * scene.height > MAX_PIXELS) return { reason: "too-large" };
  const png = pngOf(scene);
  return png.length > MAX_UPLOAD_BYTES ? { reason: "too-large" } : { png };
}
