import { expect } from "vitest";

/** Every pair meets `legs` times, and nobody plays twice in a round. */
export function expectRoundRobin(plan, teams, legs) {
  const meetings = new Map();
  for (const round of plan) {
    const playing = round.flatMap(({ home, away }) => [home, away]);
    expect(new Set(playing).size).toBe(playing.length);
    for (const { home, away } of round) {
      const pair = JSON.stringify([home, away].sort());
      meetings.set(pair, (meetings.get(pair) ?? 0) + 1);
    }
  }
  const pairs = teams.flatMap((one, index) =>
    teams.slice(index + 1).map((other) => JSON.stringify([one, other].sort())),
  );
  expect(Object.fromEntries(meetings)).toEqual(Object.fromEntries(pairs.map((pair) => [pair, legs])));
}
