import { createCanvas, type SKRSContext2D } from "@napi-rs/canvas";
import { useFont } from "./fonts.js";
import { type Scene, type Shape, towards } from "./scene.js";
import { COLOURS } from "./theme.js";

/** A phone's screen has about this many pixels across; narrower scenes are enlarged to stay sharp on it. */
const SHARP_WIDTH = 1140;
const MAX_ENLARGED_HEIGHT = 4096;
/** Half the height of Inter's capitals, in ems. */
const HALF_CAPITAL = 0.364;
/** Flat colours pack best without row filters (8 is libpng's "none"), and several times faster. */
const ENCODING = { compressionLevel: 3, filters: 8 };

// Pixels lie outside the heap, where the collector is slow to free them. Resizing one canvas frees them at once.
const canvas = createCanvas(1, 1);

function drawArrow(context: SKRSContext2D, { from, to, thickness, colour }: Shape & { shape: "arrow" }): void {
  const headLength = 4 + 3.5 * thickness;
  const neck = towards(to, from, headLength);
  const wing = { x: (to.y - neck.y) * 0.42, y: (neck.x - to.x) * 0.42 };
  context.strokeStyle = colour;
  context.lineWidth = thickness;
  context.lineCap = "round";
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.lineTo(neck.x, neck.y);
  context.stroke();
  context.beginPath();
  context.moveTo(to.x, to.y);
  context.lineTo(neck.x + wing.x, neck.y + wing.y);
  context.lineTo(neck.x - wing.x, neck.y - wing.y);
  context.fill();
}

function drawShape(context: SKRSContext2D, shape: Shape): void {
  context.fillStyle = shape.colour;
  if (shape.shape === "arrow") {
    drawArrow(context, shape);
  } else if (shape.shape === "box") {
    context.beginPath();
    context.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius);
    context.fill();
  } else {
    useFont(context, shape.font);
    context.textAlign = shape.align;
    context.fillText(shape.text, shape.x, shape.y + shape.font.size * HALF_CAPITAL);
  }
}

export function pngOf({ width, height, shapes }: Scene): Buffer {
  const scale = Math.max(1, Math.min(SHARP_WIDTH / width, MAX_ENLARGED_HEIGHT / height));
  try {
    canvas.width = Math.round(width * scale);
    canvas.height = Math.round(height * scale);
    const context = canvas.getContext("2d");
    context.fillStyle = COLOURS.page;
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.scale(scale, scale);
    for (const shape of shapes) drawShape(context, shape);
    return canvas.encodeSync("png", ENCODING);
  } finally {
    canvas.width = canvas.height = 1;
  }
}
