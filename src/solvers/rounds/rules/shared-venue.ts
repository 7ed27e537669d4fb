import { hostsBeyond } from "./counting.js";
import { defineRule } from "./definition.js";

/** In an even league with return legs, two such teams get opposite patterns, and three cannot share. */
export const sharedVenue = defineRule({
  kind: "shared-venue",
  required: ["teams"],
  violations: ({ teams }, season) => hostsBeyond(1, teams, season),
});
