import { expect, test, vi } from "vitest";
import { DAY, HOUR } from "../../src/base/time.js";
import { asking } from "../../src/chat/reply.js";
import { openFrontEnd } from "../support/stand-in/front-end.js";
import { until } from "../support/until.js";

const form = { id: "form", title: "Score", fields: [{ id: "score", label: "Score", kind: "line" }] };

/** Discord's clock is `lead` ahead of the host's. Each request that reaches the chat is counted, and opens a form. */
async function open(lead = 0) {
  const handled = vi.fn(() => asking(form));
  const frontEnd = await openFrontEnd(handled, ({ world }) => world.setClockAhead(lead));
  const warned = vi.spyOn(frontEnd.log, "warn");
  const dropped = () => until(() => warned.mock.calls.some(([, message]) => message.includes("given up")));
  return { ...frontEnd, handled, dropped };
}

test("a command that is replayed after a resume is carried out only if Discord still waits for it", async () => {
  const { discord, member, handled, dropped } = await open();
  discord.gateway.drop();
  void member.run("/try");
  discord.expireInteractions();
  handled.mockReturnValue(undefined);
  expect(await member.run("/try")).toMatchObject({ text: "Fine", interim: ["deferred"] });
  await dropped();
  expect(handled).toHaveBeenCalledTimes(1);
  expect(await member.run("/try")).toMatchObject({ text: "Fine", interim: [] });
});

test.each([0, HOUR, -DAY])(
  "with Discord's clock %i ms ahead, only a command that was held up is dropped",
  async (lead) => {
    const { discord, member, handled, dropped } = await open(lead);
    discord.world.setClockAhead(lead - 5000);
    void member.run("/try");
    discord.expireInteractions();
    await dropped();
    discord.world.setClockAhead(lead);
    expect((await member.run("/try")).form).toBeDefined();
    expect(handled).toHaveBeenCalledTimes(1);
  },
);

test("where the clocks part while the bot runs, one command is deferred and the next opens its form again", async () => {
  const { discord, member, handled } = await open();
  discord.world.setClockAhead(-HOUR);
  expect((await member.run("/try")).interim).toEqual(["deferred"]);
  expect((await member.run("/try")).form).toBeDefined();
  expect(handled).toHaveBeenCalledTimes(2);
});

test("a command that expires while the store is slow to claim it is dropped", async () => {
  const { discord, member, store, handled, dropped } = await open();
  await member.run("/try");
  store.claim = () => until(() => discord.requests.filter((route) => route.endsWith("/callback")).length === 2);
  discord.world.setClockAhead(-1300);
  void member.run("/try");
  discord.expireInteractions();
  await dropped();
  expect(handled).toHaveBeenCalledTimes(1);
});
