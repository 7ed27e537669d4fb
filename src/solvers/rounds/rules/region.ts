import { hostsBeyond } from "./counting.js";
import { defineRule } from "./definition.js";

export const region = defineRule({
  kind: "region",
  required: ["teams", "maxHome"],
  violations: ({ teams, maxHome }, season) => hostsBeyond(maxHome, teams, season),
});
