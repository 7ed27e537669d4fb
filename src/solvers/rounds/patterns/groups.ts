import { type Bits, countBits, hasBit, lowestBit } from "../../../base/bits.js";
import type { Patterns } from "./patterns.js";

/** Called for each member of a group with no game to spare, with the slots in which it may still meet an outsider. */
type OnFullGroup = (group: Bits, member: number, spare: Bits) => boolean;

const hostSurplus = new Int8Array(32);

/**
 * In a slot, a group plays at most as many games of its own as it has hosts, or guests if those are fewer. Over a leg
 * that must be enough for its round robin (Miyashiro, Iwasaki and Matsui, 2003). This grows a group from one seat by the
 * most similar patterns, and returns false if it runs out of room.
 */
export function growGroup(patterns: Patterns, first: number, onFull?: OnFullGroup): boolean {
  let group = 0;
  let mostlyHome = 0;
  let mostlyAway = 0;
  let spareGames = 0;
  hostSurplus.fill(0);
  // A larger group has room if the seats outside it have.
  for (let size = 0; size <= patterns.seatCount / 2; size++) {
    let next = first;
    let gain = size === 0 ? 0 : patterns.slotCount + 1;
    for (let seat = 0; gain > 0 && seat < patterns.seatCount; seat++) {
      if (hasBit(group, seat)) continue;
      const games = countBits((patterns.homeOf(seat) & mostlyAway) | (patterns.awayOf(seat) & mostlyHome));
      if (games >= gain) continue;
      next = seat;
      gain = games;
    }
    spareGames += gain - size;
    if (spareGames < 0) return false;
    group |= 1 << next;
    mostlyHome = 0;
    mostlyAway = 0;
    const home = patterns.homeOf(next);
    const away = patterns.awayOf(next);
    for (let slot = 0; slot < patterns.slotCount; slot++) {
      const surplus = (hostSurplus[slot] ?? 0) + ((home >>> slot) & 1) - ((away >>> slot) & 1);
      hostSurplus[slot] = surplus;
      if (surplus > 0) mostlyHome |= 1 << slot;
      if (surplus < 0) mostlyAway |= 1 << slot;
    }
    for (let members = onFull && spareGames === 0 ? group : 0; members; members &= members - 1) {
      const member = lowestBit(members);
      const spare = (patterns.homeOf(member) & mostlyHome) | (patterns.awayOf(member) & mostlyAway);
      if (!onFull?.(group, member, spare)) return false;
    }
  }
  return true;
}
