// Preloaded into the built bot, so that the product needs no test hooks: its parent can set the clock and fail the disk.
import files from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
import { isMainThread } from "node:worker_threads";

let offset = Number(process.env.CLOCK_OFFSET ?? 0);
const RealDate = Date;
const now = () => RealDate.now() + offset;
globalThis.Date = new Proxy(RealDate, {
  construct: (target, given, subclass) => Reflect.construct(target, given.length ? given : [now()], subclass),
  get: (target, name) => (name === "now" ? now : target[name]),
});

// The bot looks for clock jumps once a second, which would make a long run slow.
const realSetInterval = setInterval;
globalThis.setInterval = (work, delay, ...rest) => realSetInterval(work, delay === 1000 ? 50 : delay, ...rest);

/** `{ steps, effect }`: after this many steps of writing, the next one fails or the process is killed. */
let armed;
/** No file takes any more bytes. */
let isFull = process.env.DISK_IS_FULL === "true";
let hasToldOfFull = false;

const noSpace = () => Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC" });

async function step(halfDone) {
  if (isFull && halfDone) {
    if (!hasToldOfFull) process.send?.({ fired: "full" });
    hasToldOfFull = true;
    throw noSpace();
  }
  if (!armed || armed.steps-- > 0) return;
  const { effect } = armed;
  armed = undefined;
  await halfDone?.();
  await new Promise((resolve) => process.send({ fired: effect }, resolve));
  if (effect === "kill") process.kill(process.pid, "SIGKILL");
  throw noSpace();
}

const { open, rename } = files;
files.rename = (...given) => step().then(() => rename(...given));
files.open = async (...given) => {
  const handle = await open(...given);
  const [writeFile, sync] = [handle.writeFile.bind(handle), handle.sync.bind(handle)];
  handle.writeFile = (text) => step(() => writeFile(text.slice(0, text.length / 2))).then(() => writeFile(text));
  handle.sync = () => step().then(sync);
  return handle;
};
syncBuiltinESMExports();

if (isMainThread && process.send) {
  process.on("message", (message) => {
    offset = message.offset ?? offset;
    if (message.isFull) hasToldOfFull = false;
    isFull = message.isFull ?? isFull;
    if ("disk" in message) armed = message.disk;
  });
  process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
}
