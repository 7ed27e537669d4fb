// Lets other work in during a long task: the largest leagues take seconds to change, and Discord waits only three.
import { setImmediate } from "node:timers";
import { setImmediate as nextTurn } from "node:timers/promises";

/** No step of an ordinary league comes near this, so its commands run through without a break. */
const LONG_STEP_MS = 15;
const ITEMS_PER_SLICE = 500;

/** When the last step ended, if that was in this turn of the event loop. */
let lastStepAt: number | undefined;

/** Await this before and between the steps of long work. After a long step it yields to others, and returns true. */
export async function giveWay(stepBeganAt = lastStepAt): Promise<boolean> {
  const wasLong = stepBeganAt !== undefined && performance.now() - stepBeganAt > LONG_STEP_MS;
  // A single turn of the event loop can end without polling the network.
  if (wasLong) await nextTurn().then(() => nextTurn());
  if (lastStepAt === undefined)
    setImmediate(() => {
      lastStepAt = undefined;
    });
  lastStepAt = performance.now();
  return wasLong;
}

/** Works through many short pieces, and gives way whenever they have added up to a long step. */
export async function mapGivingWay<Piece, Value>(
  pieces: Iterable<Piece>,
  work: (piece: Piece) => Value,
): Promise<Value[]> {
  const values: Value[] = [];
  await giveWay();
  let stepBeganAt = performance.now();
  for (const piece of pieces) {
    values.push(work(piece));
    if (await giveWay(stepBeganAt)) stepBeganAt = performance.now();
  }
  return values;
}

/** Works through a long list in slices, giving way between them. `first` is the index at which a slice begins. */
export function mapSlices<Item, Value>(
  items: readonly Item[],
  work: (slice: Item[], first: number) => Value,
  size = ITEMS_PER_SLICE,
): Promise<Value[]> {
  const firsts = Array.from({ length: Math.ceil(items.length / size) }, (_, index) => index * size);
  return mapGivingWay(firsts, (first) => work(items.slice(first, first + size), first));
}
