// A game's thread is opened, and something goes wrong before its first message is in.
import { expect, test } from "vitest";
import { openClub } from "../support/club.js";
import { FORUM, TEXT } from "../support/stand-in/world.js";

const DUE = "2027-01-05T12:30Z";

/** The answer to the request that opens the thread is lost, and the bot is down while `meanwhile` happens. */
async function interruptedThread(meanwhile) {
  const club = await openClub();
  const channel = club.discord.addChannel(club.guild);
  await club.cup("Ann Bo", { channel: channel.id });
  await club.boss.run("/league settings", { threads: true });
  club.discord.interfere = (route) => (/^POST .*\/threads$/.test(route) ? "lose" : undefined);
  await club.at(DUE);
  await club.stop();
  club.discord.interfere = () => undefined;
  meanwhile(club.discord, channel);
  await club.start();
  const messagesByThread = (parent = channel) =>
    club.discord.threads(parent).map((thread) => club.posts(thread).length);
  return { club, channel, messagesByThread };
}

test.for(["ViewChannel", "ReadMessageHistory"])(
  "without %s, it is finished once the bot may look again",
  async (lost) => {
    const { club, channel, messagesByThread } = await interruptedThread((discord, place) => discord.deny(place, lost));
    club.discord.deny(channel);
    await club.caughtUp();
    await club.at("2027-01-05T13:30Z");
    expect([messagesByThread(), club.headings(channel)]).toEqual([[1], ["Round 1 of 1"]]);
  },
);

test("it is finished although the bot may open no more", async () => {
  const { messagesByThread } = await interruptedThread((discord, place) => discord.deny(place, "CreatePublicThreads"));
  expect(messagesByThread()).toEqual([1]);
});

test("one that the bot may not write to stays the game's thread, and the organisers are told", async () => {
  const { club, channel, messagesByThread } = await interruptedThread((discord, place) =>
    discord.deny(place, "SendMessagesInThreads"),
  );
  club.discord.deny(channel);
  await club.boss.run("/league announce", { again: true });
  expect(club.headings(channel)).toEqual(["Round 1 of 1", "No threads for games", "Round 1 of 1"]);
  expect(messagesByThread()).toEqual([0]);
  expect((await club.league()).delivery.threads).toEqual([
    { match: 1, channelId: club.discord.threads(channel)[0].id },
  ]);
});

test("if its channel is deleted, the game gets a thread in the new one", async () => {
  const { club, messagesByThread } = await interruptedThread((discord, place) => discord.deleteChannel(place));
  await club.boss.run("/league settings", { channel: club.channel.id });
  expect([messagesByThread(club.channel), club.headings()]).toEqual([[1], []]);
});

test.for([
  ["a text channel is deleted", TEXT, undefined],
  ["a text channel is hidden", TEXT, "ViewChannel"],
  ["a forum is deleted", FORUM, undefined],
  ["a forum is closed to the bot", FORUM, "SendMessages"],
])("no thread is given up when %s before the gateway tells of it", async ([, type, lost]) => {
  const club = await openClub();
  const channel = club.discord.addChannel(club.guild, { type });
  await club.cup("Ann Bo Cy Di", { channel: channel.id });
  await club.boss.run("/league settings", { threads: true });
  club.discord.interfere = (route) => {
    if (!/^POST .*\/threads$/.test(route) || club.posts(channel).length === 0) return;
    if (lost) channel.denied = [lost];
    else club.discord.world.channels.delete(channel.id);
  };
  await club.at(DUE);
  club.discord.interfere = () => undefined;
  await club.boss.run("/league settings", { channel: club.channel.id });
  expect([club.discord.threads(club.channel).length, club.headings()]).toEqual([2, []]);
});
