import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { asking, inPlace, privately } from "../../src/chat/reply.js";
import { openFrontEnd } from "../support/stand-in/front-end.js";
import { THREAD } from "../support/stand-in/world.js";

const form = { id: "form", title: "Details", fields: [{ id: "name", label: "Name", kind: "line", value: "Cup" }] };

test("a private message with a select leads through a form, and is replaced each time", async () => {
  const options = ["Mon", "Tue", "Wed"].map((label) => ({ label, value: label.toLowerCase() }));
  const question = {
    content: "Which days?",
    selects: [{ id: "days", placeholder: "Days", options, max: 7 }],
    buttons: range(1, 7).map((number) => ({ id: `button:${number}`, label: `Button ${number}` })),
  };
  const { member } = await openFrontEnd(({ kind, id, fields, onPrivateMessage }) => {
    if (kind === "command") return privately(question);
    if (id === "button:7") return asking(form);
    return inPlace({ ...question, content: `${id} ${JSON.stringify(fields)} ${onPrivateMessage}` });
  });
  const asked = await member.run("/try");
  expect(asked.message.components.map((row) => row.components.length)).toEqual([1, 5, 2]);
  const chosen = await member.choose(asked, "Mon", "Wed");
  expect(chosen.text).toBe('days {"chosen":"mon,wed"} true');
  const filled = await member.submit(await member.press(chosen, "Button 7"));
  expect([filled.text, filled.message.id]).toEqual(['form {"name":"Cup"} true', asked.message.id]);
});

test("a form that a command opened has no message to replace, and is answered privately", async () => {
  const { member } = await openFrontEnd(({ kind }) => (kind === "command" ? asking(form) : inPlace("Thanks")));
  expect(await member.submit(await member.run("/try"))).toMatchObject({ text: "Thanks", isPrivate: true });
});

test("a thread has a parent channel, and a channel in a category has none", async () => {
  const { discord, guild, channel, member } = await openFrontEnd((_, origin) => privately(`${origin.parentChannelId}`));
  member.channel = discord.addChannel(guild, { type: THREAD, parent_id: channel.id });
  expect((await member.run("/try")).text).toBe(channel.id);
  member.channel = discord.addChannel(guild, { parent_id: "44" });
  expect((await member.run("/try")).text).toBe("undefined");
});

test.each([
  ["channel", [], true],
  ["channel", ["SendMessages"], false],
  ["channel", ["ViewChannel"], false],
  ["thread", ["SendMessages"], true],
  ["thread", ["SendMessagesInThreads"], false],
  ["locked thread", [], false],
])("a member in a %s, denied %j, may post: %s", async (kind, denied, expected) => {
  const { discord, guild, member } = await openFrontEnd(async (_, { directory }) =>
    privately(`${await directory.mayPostIn(target.id)}`),
  );
  const parent = discord.addChannel(guild);
  const thread = { type: THREAD, parent_id: parent.id, thread_metadata: { locked: kind === "locked thread" } };
  const target = kind === "channel" ? parent : discord.addChannel(guild, thread);
  discord.denyMember(member, parent, ...denied);
  const [named, unnamed] = [await member.run("/try", { channel: target.id }), await member.run("/try")];
  member.channel = target;
  const within = await member.run("/try");
  expect([named.text, unnamed.text, within.text]).toEqual(Array(3).fill(`${expected}`));
});
