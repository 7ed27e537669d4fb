import type { Stage } from "../model/stage.js";
import { knockout } from "./knockout/knockout.js";
import { roundRobin } from "./round-robin/round-robin.js";
import type { System } from "./system.js";

export const SYSTEMS = { "round-robin": roundRobin, knockout } satisfies Record<Stage["system"], System>;
