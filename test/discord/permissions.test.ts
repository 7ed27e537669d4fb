import { PermissionFlagsBits as Permission } from "discord.js";
import { expect, test } from "vitest";
import { ownPermissions } from "../../src/discord/permissions.js";
import { openClub } from "../support/club.js";

const SEND = String(Permission.SendMessages);
const allow = (id) => ({ id, allow: SEND, deny: "0" });
const deny = (id) => ({ id, allow: "0", deny: SEND });

test.each([
  ["a role grants it", SEND, [], true],
  ["nothing grants it", "0", [], false],
  ["everyone is denied", SEND, [deny("server")], false],
  ["a role's allow beats everyone's deny", "0", [allow("a"), deny("server")], true],
  ["one role's allow beats another's deny", "0", [allow("a"), deny("b")], true],
  ["the bot's own deny beats a role's allow", SEND, [deny("bot"), allow("a")], false],
  ["others' overwrites do not count", SEND, [deny("other")], true],
  ["an administrator is never denied", String(Permission.Administrator), [deny("bot")], true],
])("%s", (_, permissions, permission_overwrites, expected) => {
  const roles = [
    { id: "server", permissions: "0" },
    { id: "a", permissions },
    { id: "other", permissions: SEND },
  ];
  expect(
    ownPermissions({ id: "server", roles, ownRoleIds: ["a", "b"] }, "bot", { permission_overwrites }).has(
      "SendMessages",
    ),
  ).toBe(expected);
});

test("changes to roles, and to the bot's own, are followed", async () => {
  const club = await openClub();
  const { guild, discord } = club;
  await club.create({ teams: "A, B" });
  const canPostAfter = async (event, data) => {
    discord.gateway.dispatch(guild.id, event, { guild_id: guild.id, ...data });
    return !(await club.boss.run("/league show")).text.includes("cannot post");
  };
  const [everyone] = guild.roles;
  expect([
    await canPostAfter("GUILD_ROLE_UPDATE", { role: { ...everyone, permissions: "0" } }),
    await canPostAfter("GUILD_ROLE_CREATE", { role: { ...everyone, id: "77" } }),
    await canPostAfter("GUILD_MEMBER_UPDATE", { user: { id: discord.botId }, roles: ["77"] }),
    await canPostAfter("GUILD_ROLE_DELETE", { role_id: "77" }),
  ]).toEqual([false, false, true, false]);
});
