// Brings stored documents and exports of any released format up to the present one, a step at a time.

import { z } from "zod";
import { withDelivery } from "../model/edit.js";
import type { League } from "../model/league.js";
import { basisOf } from "../planning/preview.js";
import { digestOfPost } from "../posting/due.js";
import { league1Schema, season1Schema } from "./format-1.js";
import { convertLeague, convertSeason, UP_TO_DATE } from "./to-format-2.js";
import { convertLeague2, convertSeason2, league2Schema, season2Schema } from "./to-format-3.js";

/** Checks JSON against a schema, and throws in the caller's own way. */
export type Parse = <Value>(schema: z.ZodType<Value>, json: unknown) => Value;

interface Step {
  league(json: unknown, parse: Parse): object;
  exported(json: unknown, parse: Parse): object;
}

const export1Schema = z.object({ season: season1Schema });
const export2Schema = z.looseObject({ season: season2Schema });

/** The first leads from format 1 to format 2. */
const STEPS: Step[] = [
  {
    league: (json, parse) => convertLeague(parse(league1Schema, json)),
    exported: (json, parse) => ({ formatVersion: 2, ...convertSeason(parse(export1Schema, json).season) }),
  },
  {
    league: (json, parse) => convertLeague2(parse(league2Schema, json)),
    exported(json, parse) {
      const exported = parse(export2Schema, json);
      return { ...exported, formatVersion: 3, season: convertSeason2(exported.season) };
    },
  },
];

/** What comes out is still to be checked against the present schema. */
export function migrate(what: keyof Step, json: unknown, version: number, parse: Parse): unknown {
  return version < 1 ? json : STEPS.slice(version - 1).reduce((older, step) => step[what](older, parse), json);
}

/** A post or preview that was up to date before a migration is so afterwards: nothing is edited, and Apply works. */
export function renewDigests(league: League): League {
  const { preview, delivery } = league;
  const renew = <Post extends League["delivery"]["live"][number] | NonNullable<League["delivery"]["outgoing"]>>(
    post: Post,
  ): Post => (post.digest === UP_TO_DATE ? { ...post, digest: digestOfPost(league, post.subject) } : post);
  const renewed =
    preview?.basis === UP_TO_DATE ? { ...league, preview: { ...preview, basis: basisOf(league) } } : league;
  return withDelivery(renewed, {
    live: delivery.live.map(renew),
    outgoing: delivery.outgoing && renew(delivery.outgoing),
  });
}
