// A post as lines, and its split into messages.

import type { Button, Part, Pings } from "../../league/model/delivery.js";
import { mentionsOf, NO_PINGS } from "../chat/parts/markup.js";
import { MAX_CONTENT, MAX_PINGS } from "../chat/parts/message.js";
import type { Illustration } from "../pictures/picture.js";

export interface Line {
  text: string;
  pings?: Pings;
  /** Room kept for what an edit may add. */
  reserve?: number;
  /** For a heading: how many of the next lines belong to it. */
  heads?: number;
}

export interface PostText {
  /** An emoji and a title. With the league's name, they tell this post from every other. */
  icon: string;
  title: string;
  /** The name of the post's thread, if that differs from the league and the title. */
  threadName?: string;
  lines: Line[];
  buttons?: Button[];
  /** Drawn when the post is sent, and shown under its last message. */
  illustrations?: Illustration[];
}

/** Room for a message's number, as in " (12/34)". */
const COUNTER_LENGTH = 12;

const lengthOf = ({ text, reserve = 0 }: Line): number => text.length + reserve + 1;

/** Splits between lines, wherever a message would grow too long or ping too many. A heading keeps its lines if it can. */
function lineCountsFor(lines: readonly Line[], room: number): number[] {
  const counts = [0];
  let used = { length: 0, users: 0, roles: 0 };
  for (const [index, line] of lines.entries()) {
    const { pings = NO_PINGS, heads = 0 } = line;
    const block = lines.slice(index, index + 1 + heads).reduce((sum, part) => sum + lengthOf(part), 0);
    const wouldPart = block <= room && used.length + block > room;
    const own = { length: lengthOf(line), users: pings.users.length, roles: pings.roles.length };
    used = { length: used.length + own.length, users: used.users + own.users, roles: used.roles + own.roles };
    if (wouldPart || used.length > room || used.users > MAX_PINGS || used.roles > MAX_PINGS) {
      counts.push(0);
      used = own;
    }
    counts.push((counts.pop() ?? 0) + 1);
  }
  return counts;
}

/** An edit cannot add a message. If lines have outgrown theirs, mentions go first, and then the last lines. */
function within(lines: string[]): string {
  const whole = lines.join("\n");
  if (whole.length <= MAX_CONTENT) return whole;
  const short = whole.replace(/(?<=\*\*)(?: <@&?\d+>)+/g, "");
  return short.length <= MAX_CONTENT ? short : `${short.slice(0, short.lastIndexOf("\n", MAX_CONTENT - 2))}\n…`;
}

/** With `keptCounts`, it splits as an earlier version did. Nobody is pinged twice. */
export function split(
  heading: string,
  { lines, buttons = [] }: PostText,
  keptCounts?: number[],
): { parts: Part[]; lineCounts: number[] } {
  const lineCounts = keptCounts ?? lineCountsFor(lines, MAX_CONTENT - heading.length - COUNTER_LENGTH);
  const pinged = new Set<string>();
  const fresh = (ids: string[]): string[] => ids.filter((id) => pinged.size < pinged.add(id).size).slice(0, MAX_PINGS);
  const remaining = [...lines];
  const parts = lineCounts.map((count, index): Part => {
    const isLast = index === lineCounts.length - 1;
    const own = remaining.splice(0, isLast ? remaining.length : count);
    const counter = lineCounts.length > 1 ? ` (${index + 1}/${lineCounts.length})` : "";
    // An edit notifies nobody, but needs the pings too, or Discord strips its mentions.
    const pings = own.flatMap((line) => line.pings ?? []);
    return {
      content: within([heading + counter, ...own.map((line) => line.text)]),
      pings: { users: fresh(pings.flatMap(({ users }) => users)), roles: fresh(pings.flatMap(({ roles }) => roles)) },
      buttons: isLast ? buttons : [],
    };
  });
  return { parts, lineCounts };
}

export function asLines(...texts: (string | false | undefined)[]): Line[] {
  return texts.flatMap((text) => (typeof text === "string" ? [{ text }] : []));
}

/** This many members, and as many roles, fit well within one message. */
const MENTIONS_PER_LINE = 25;

/** Lines of nothing but mentions, which ping. */
export function pingLines(all: Pings): Line[] {
  const [users, roles] = [[...new Set(all.users)], [...new Set(all.roles)]];
  const lines: Line[] = [];
  for (let first = 0; first < Math.max(users.length, roles.length); first += MENTIONS_PER_LINE) {
    const pings = {
      users: users.slice(first, first + MENTIONS_PER_LINE),
      roles: roles.slice(first, first + MENTIONS_PER_LINE),
    };
    lines.push({ text: mentionsOf(pings), pings });
  }
  return lines;
}
