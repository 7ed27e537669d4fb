import { parentPort, workerData } from "node:worker_threads";
import { dateGames } from "./dates/date-games.js";
import { placeGames } from "./places/place-games.js";
import type { AvailabilityRequest, TimetableRequest } from "./request.js";

export type Assignment = { task: "place"; request: TimetableRequest } | { task: "date"; request: AvailabilityRequest };

const assignment = workerData as Assignment;
parentPort?.postMessage(assignment.task === "place" ? placeGames(assignment.request) : dateGames(assignment.request));
parentPort?.postMessage("done");
