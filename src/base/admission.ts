// Starts commands a few at a time. If a backlog all started at once, it would delay its own writes and replies, fill
// the memory with half-done commands, and keep growing.
import { performance } from "node:perf_hooks";
import { clearTimeout, setImmediate, setTimeout } from "node:timers";
import { SECOND } from "./time.js";

/** Enough to keep the disk or the database at work. */
const COMMANDS_AT_ONCE = 12;
/** A command that takes longer is waiting for something, such as a picture, and no longer counts towards the limit. */
const LONGEST_HOLD = SECOND / 4;
/** In each turn of the event loop, one command starts for every so many that are waiting. */
const WAITING_PER_START = 8;

/** Discord takes 50 requests a second, so a backlog of posts and edits gains nothing by going faster. */
const FOLLOW_UP_SPACING = SECOND / 50;
/** However busy the bot is, the posts and edits that follow commands go on at this pace. */
const LONGEST_SPACING = SECOND / 5;
/** When the main thread is busy for more than this share of its time, commands begin to queue. */
const BUSY_SHARE = 0.7;

const commands: (() => void)[] = [];
const followUps: (() => void)[] = [];
let freePermits = COMMANDS_AT_ONCE;
let hasAdmittedThisTurn = false;

function admitCommands(): void {
  if (hasAdmittedThisTurn || commands.length === 0 || freePermits === 0) return;
  const admitted = commands.splice(0, Math.min(freePermits, Math.ceil(commands.length / WAITING_PER_START)));
  freePermits -= admitted.length;
  hasAdmittedThisTurn = true;
  // Each command starts in a callback of its own, so that it runs as far as it can before the next starts.
  for (const begin of admitted) setImmediate(begin);
  setImmediate(() => {
    hasAdmittedThisTurn = false;
    admitCommands();
  });
}

/** Runs a command as soon as few enough others are running, in the order of arrival. */
export async function whenAdmitted<Value>(command: () => Promise<Value>): Promise<Value> {
  await new Promise<void>((begin) => {
    commands.push(begin);
    admitCommands();
  });
  let holdsPermit = true;
  const returnPermit = (): void => {
    if (holdsPermit) freePermits++;
    holdsPermit = false;
    admitCommands();
  };
  const timer = setTimeout(returnPermit, LONGEST_HOLD);
  try {
    return await command();
  } finally {
    clearTimeout(timer);
    returnPermit();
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

/** Posts and edits that follow a command start at once, unless commands are queueing. Then they get the spare time. */
export async function awaitRoomForFollowUp(): Promise<void> {
  if (commands.length === 0 && freePermits > COMMANDS_AT_ONCE / 2 && followUps.length === 0) return;
  if (followUps.length === 0) admitFollowUpSoon();
  await new Promise<void>((begin) => followUps.push(begin));
}
