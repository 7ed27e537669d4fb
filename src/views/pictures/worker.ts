import { parentPort } from "node:worker_threads";
import type { Picture } from "./picture.js";

// Spares the canvas a search for system fonts as it loads. This thread has its own copy of the environment.
process.env.DISABLE_SYSTEM_FONTS_LOAD = "1";
const { draw } = await import("./draw.js");

parentPort?.on("message", (picture: Picture) => parentPort?.postMessage(draw(picture)));
