import type { Stage } from "../model/stage.js";
import { doubleElimination } from "./double-elimination/double-elimination.js";
import { knockout } from "./knockout/knockout.js";
import { roundRobin } from "./round-robin/round-robin.js";
import type { System } from "./system.js";

export const SYSTEMS = {
  "round-robin": roundRobin,
  knockout,
  "double-elimination": doubleElimination,
} satisfies Record<Stage["system"], System>;
