// Begins work a little at a time. A backlog that began all at once would keep its own writes and answers from getting
// on, fill the memory with half-done commands, and so grow.
import { performance } from "node:perf_hooks";
import { clearTimeout, setImmediate, setTimeout } from "node:timers";
import { SECOND } from "./time.js";

/** Enough to keep the disk or the database at work. */
const COMMANDS_AT_ONCE = 12;
/** A command that takes longer is waiting for something of its own, such as a picture, and frees its place. */
const LONGEST_HOLD = SECOND / 4;
/** In one turn of the event loop, one command begins for each so many that wait. */
const WAITING_PER_START = 8;

/** Discord takes 50 requests a second, so a backlog of posts and edits gains nothing by going faster. */
const FOLLOW_UP_SPACING = SECOND / 50;
/** However busy the bot is, follow-ups go on at this pace. */
const LONGEST_SPACING = SECOND / 5;
/** Of the main thread's time. Beyond it, commands begin to queue. */
const BUSY_SHARE = 0.7;

const commands: (() => void)[] = [];
const followUps: (() => void)[] = [];
let freePlaces = COMMANDS_AT_ONCE;
let hasAdmittedThisTurn = false;

function admitCommands(): void {
  if (hasAdmittedThisTurn || commands.length === 0 || freePlaces === 0) return;
  const admitted = commands.splice(0, Math.min(freePlaces, Math.ceil(commands.length / WAITING_PER_START)));
  freePlaces -= admitted.length;
  hasAdmittedThisTurn = true;
  // Each in a callback of its own, so that it runs as far as it can before the next begins.
  for (const begin of admitted) setImmediate(begin);
  setImmediate(() => {
    hasAdmittedThisTurn = false;
    admitCommands();
  });
}

/** Runs a command when there is a place for it, in the order of arrival. */
export async function whenAdmitted<Value>(command: () => Promise<Value>): Promise<Value> {
  await new Promise<void>((begin) => {
    commands.push(begin);
    admitCommands();
  });
  let holdsPlace = true;
  const freePlace = (): void => {
    if (holdsPlace) freePlaces++;
    holdsPlace = false;
    admitCommands();
  };
  const timer = setTimeout(freePlace, LONGEST_HOLD);
  try {
    return await command();
  } finally {
    clearTimeout(timer);
    freePlace();
  }
}

function admitFollowUpSoon(since = performance.eventLoopUtilization()): void {
  setTimeout(() => {
    const { utilization, active, idle } = performance.eventLoopUtilization(since);
    const hasRoom = utilization < BUSY_SHARE || active + idle > LONGEST_SPACING;
    if (hasRoom) followUps.shift()?.();
    if (followUps.length) admitFollowUpSoon(hasRoom ? undefined : since);
  }, FOLLOW_UP_SPACING);
}

/** What follows from a command begins at once, unless commands are queueing. Then it takes the time that they leave. */
export async function awaitRoomForFollowUp(): Promise<void> {
  if (commands.length === 0 && freePlaces > COMMANDS_AT_ONCE / 2 && followUps.length === 0) return;
  if (followUps.length === 0) admitFollowUpSoon();
  await new Promise<void>((begin) => followUps.push(begin));
}
