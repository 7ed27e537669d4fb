import { hostsBeyond } from "./counting.js";
import { defineRule } from "./definition.js";

export const sharedVenue = defineRule({
  kind: "shared-venue",
  required: ["teams"],
  violations: ({ teams }, season) => hostsBeyond(1, teams, season),
});
