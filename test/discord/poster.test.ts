import { expect, test } from "vitest";
import { openFrontEnd } from "../support/stand-in/front-end.js";
import { ANNOUNCEMENTS, FORUM, PRIVATE_THREAD, TEXT, THREAD, VOICE } from "../support/stand-in/world.js";

const part = { content: "Heading\nText", pings: { users: [], roles: [] }, buttons: [] };
const postIn = (channelId) => ({
  subject: { kind: "champion" },
  channelId,
  title: "Heading",
  parts: [part],
  nonce: "n",
  after: "0",
});
const picture = (name) => [{ name, data: Buffer.from(name), alt: "A picture" }];
const send = (poster, guild, channelId, files) =>
  poster.sendNext(guild.id, postIn(channelId), { channelId, messageIds: [] }, files);
const fileNames = (discord, channel) => discord.posts(channel).map(({ files }) => files.map(({ name }) => name));

test.each([TEXT, FORUM])("an edit keeps a post's files, or replaces them (channel type %i)", async (type) => {
  const { discord, guild, poster, caughtUp } = await openFrontEnd();
  const channel = discord.addChannel(guild, { type });
  await caughtUp();
  const { channelId, messageIds } = await send(poster, guild, channel.id, picture("old.png"));
  await poster.edit(guild.id, channelId, messageIds[0], part);
  expect(fileNames(discord, channel)).toEqual([["old.png"]]);
  await poster.edit(guild.id, channelId, messageIds[0], part, picture("new.png"));
  expect(fileNames(discord, channel)).toEqual([["new.png"]]);
});

test.each([
  ["knows", 2],
  ["has not heard", 4],
])("without Attach Files, of which the bot %s, posts and edits go without", async (knowledge, requests) => {
  const { discord, guild, channel, poster, caughtUp } = await openFrontEnd();
  const { messageIds } = await send(poster, guild, channel.id, picture("old.png"));
  if (knowledge === "knows") discord.deny(channel, "AttachFiles");
  else channel.denied = ["AttachFiles"];
  await caughtUp();
  discord.nonces.clear();
  discord.requests.length = 0;
  await poster.edit(guild.id, channel.id, messageIds[0], part, picture("new.png"));
  await send(poster, guild, channel.id, picture("new.png"));
  expect([fileNames(discord, channel), discord.requests.length]).toEqual([[[], []], requests]);
});

test.each([TEXT, ANNOUNCEMENTS])("a thread is opened once, and takes posts (channel type %i)", async (type) => {
  const { discord, guild, poster, newPoster, caughtUp } = await openFrontEnd();
  const channel = discord.addChannel(guild, { type });
  const name = ` Owls  vs ${"Larks ".repeat(20)}`;
  const older = await caughtUp().then(() => poster.openThread(guild.id, channel.id, name, "0"));
  const after = poster.cursorIn(guild.id, channel.id);
  discord.addChannel(guild, { ...discord.threads(channel)[0], id: discord.world.newId(), owner_id: "5" });

  discord.interfere = (route) => (route.startsWith("POST") ? "lose" : undefined);
  await expect(poster.openThread(guild.id, channel.id, name, after)).rejects.toThrow("unreachable");
  discord.interfere = () => undefined;
  const id = await poster.openThread(guild.id, channel.id, name, after);
  const thread = discord.threads(channel).at(-1);
  discord.archive(thread);
  expect(await newPoster().openThread(guild.id, channel.id, name, after)).toBe(id);
  expect(discord.threads(channel).map((each) => each.id)).toEqual([older, expect.any(String), id]);

  expect((await poster.find(guild.id, postIn(id))).messageIds).toEqual([]);
  const place = await send(poster, guild, id);
  expect([await poster.find(guild.id, postIn(id)), discord.posts(thread).length]).toEqual([place, 1]);
});

test("a thread that Discord may still be creating is not asked for again at once", async () => {
  const { discord, guild, channel, poster } = await openFrontEnd();
  discord.interfere = (route) => (route.startsWith("POST") ? 502 : undefined);
  for (const _ of [1, 2])
    await expect(poster.openThread(guild.id, channel.id, "Game", "0")).rejects.toThrow("unreachable");
  expect(discord.requests.filter((route) => route.startsWith("POST"))).toHaveLength(1);
});

test("what keeps threads or posts out of a channel is named", async () => {
  const { discord, guild, channel, poster, caughtUp } = await openFrontEnd();
  const add = (details) => discord.addChannel(guild, details).id;
  const lacking = (...missing) => ({ reason: "no-permission", missing });
  const forum = add({ type: FORUM, denied: ["CreatePublicThreads"] });
  const forThreads = [
    [channel.id, undefined],
    [forum, undefined],
    [add({ denied: ["CreatePublicThreads"] }), lacking("CreatePublicThreads")],
    [add({ denied: ["SendMessagesInThreads"] }), lacking("SendMessagesInThreads")],
    [add({ type: THREAD, parent_id: channel.id }), { reason: "wrong-channel" }],
    [add({ type: VOICE }), { reason: "wrong-channel" }],
  ];
  const forPosts = [
    [add({ type: VOICE }), undefined],
    [add({ type: VOICE, denied: ["Connect"] }), lacking("Connect")],
    [add({ type: PRIVATE_THREAD, parent_id: channel.id, joined: true }), undefined],
    [add({ type: PRIVATE_THREAD, parent_id: channel.id }), lacking("ThreadMember")],
  ];
  const left = discord.addChannel(guild, { type: PRIVATE_THREAD, parent_id: channel.id, joined: true });
  left.joined = false;
  forPosts.push([left.id, lacking("ThreadMember")]);
  await caughtUp();
  for (const [id, fault] of forThreads) expect(await poster.threadFaultIn(guild.id, id)).toEqual(fault);
  for (const [id, fault] of forPosts) expect(await poster.faultIn(guild.id, id)).toEqual(fault);
  expect([forum, channel.id].map((id) => poster.isForum(guild.id, id))).toEqual([true, false]);
  await expect(poster.openThread(guild.id, forum, "Game", "0")).rejects.toThrow("wrong-channel");
});
