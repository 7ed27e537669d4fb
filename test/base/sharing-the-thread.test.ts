import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { awaitRoomForFollowUp, whenAdmitted } from "../../src/base/admission.js";
import { mapSlices } from "../../src/base/give-way.js";
import { range } from "../../src/base/lists.js";
import { until } from "../support/until.js";

const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

test("other work gets in between long slices, and the slices keep their order", async () => {
  const events = [];
  const firsts = await mapSlices(
    range(1, 5),
    (slice, first) => {
      events.push(slice.join(""));
      setImmediate(() => events.push("other"));
      block(20);
      return first;
    },
    2,
  );
  expect([firsts, events]).toEqual([
    [0, 2, 4],
    ["12", "other", "34", "other", "5", "other"],
  ]);
});

test("a backlog begins in order and not all at once, and a failure frees its place", async () => {
  const begun = [];
  const commands = range(1, 60).map((number) =>
    whenAdmitted(async () => {
      begun.push(number);
      if (number % 2) throw new Error("refused");
      return number;
    }).catch(() => "failed"),
  );
  await nextTurn();
  expect(begun.length).toBeLessThan(13);
  expect(await Promise.all(commands)).toEqual(range(1, 60).map((number) => (number % 2 ? "failed" : number)));
  expect(begun).toEqual(range(1, 60));
});

test("commands that hang keep neither later ones nor follow-ups out", async () => {
  const releases = [];
  const hanging = range(1, 30).map(() => whenAdmitted(() => new Promise((release) => releases.push(release))));
  await awaitRoomForFollowUp();
  expect(await whenAdmitted(async () => "answered")).toBe("answered");
  await until(() => releases.length === 30);
  for (const release of releases) release();
  await Promise.all(hanging);
});
