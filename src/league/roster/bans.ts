// Members who are kept out. Only a salted hash of each id is stored, so that a ban can outlast /forget-me.

import { hash, randomBytes } from "node:crypto";
import { MAX_BANS, type Season } from "../model/season.js";
import { refusal } from "./problems.js";

const hashOf = (salt: string, memberId: string): string => hash("sha256", `${salt} ${memberId}`);

export const isBanned = ({ bans }: Season, memberId: string): boolean =>
  !!bans?.hashes.includes(hashOf(bans.salt, memberId));

export function requireNotBanned(season: Season, memberId: string): void {
  if (isBanned(season, memberId)) throw refusal("banned", { league: season.name });
}

export function addBan<Whole extends Season>(season: Whole, memberId: string): Whole {
  if (isBanned(season, memberId)) return season;
  const { salt = randomBytes(16).toString("hex"), hashes = [] } = season.bans ?? {};
  if (hashes.length >= MAX_BANS) throw refusal("tooManyBans", { limit: MAX_BANS });
  return { ...season, bans: { salt, hashes: [...hashes, hashOf(salt, memberId)] } };
}

export function liftBan<Whole extends Season>(season: Whole, memberId: string): Whole {
  const { bans } = season;
  if (!bans || !isBanned(season, memberId)) return season;
  const hashes = bans.hashes.filter((known) => known !== hashOf(bans.salt, memberId));
  return { ...season, bans: hashes.length ? { ...bans, hashes } : undefined };
}
