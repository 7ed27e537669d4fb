import { hostsBeyond } from "./counting.js";
import { defineRule } from "./definition.js";

/** Whoever is away in a round hosts in its return, so an even league with return legs needs a `maxHome` of half the teams. */
export const region = defineRule({
  kind: "region",
  required: ["teams", "maxHome"],
  violations: ({ teams, maxHome }, season) => hostsBeyond(maxHome, teams, season),
});
