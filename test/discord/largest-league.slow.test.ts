// The stand-in refuses whatever passes one of Discord's limits, and every test ends by expecting no such refusal.
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { openClub } from "../support/club.js";

/** As long as a name can be, and twice that once escaped. */
const longName = (number) => `${"*".repeat(60)}${String(number).padStart(4, "~")}`;

test.each(["en", "de"])("no message passes a limit in the largest league (%s)", async (locale) => {
  const club = await openClub();
  const { boss } = club;
  boss.locale = locale;
  const squads = range(0, 127).map((team) =>
    club.members(...range(1, team < 2 ? 25 : 1).map((number) => `m${team}x${number}`)),
  );
  const file = Buffer.from(
    ["team;members", ...squads.map((squad, team) => `${longName(team)};${squad.join(" ")}`)].join("\n"),
  );
  const replies = [await club.create({ name: longName(0), file, legs: 4, days: "daily", start: "2027-01-05" })];
  await club.at("2027-01-05T12:30Z");
  replies.push(
    await squads[0][0].run("/report", { score: "99999-99999" }),
    await squads[1][0].run("/reschedule", { when: "1 March 9:00" }),
  );
  replies.push(await squads[0][0].press(club.posts().at(-1), locale === "en" ? "Report" : "Ergebnis"));
  replies.push(await boss.run("/league move", { match: `${longName(1)} ${longName(2)}`, when: "2 March 10:00" }));
  for (const team of range(0, 7))
    await boss.run("/league result deduct", { team: longName(team), points: 999.5, reason: "*".repeat(200) });
  replies.push(await boss.run("/league move", { round: 1, when: "6 January", following: true }));
  replies.push(
    await boss.run("/league settings", {
      time: "20:00",
      organisers: club.discord.world.addRole(club.guild, "Staff").id,
    }),
  );
  await club.restart("2027-06-01T00:00Z");
  await club.at("2027-06-02T00:00Z");
  for (const command of [
    "/fixtures",
    "/standings",
    "/history",
    "/league show",
    "/league list",
    "/league export",
    "/help",
  ])
    replies.push(await boss.run(command));
  replies.push(
    await squads[0][0].run("/next"),
    await squads[0][0].run("/calendar"),
    await boss.run("/fixtures", { team: longName(5), view: "grid" }),
  );

  expect(replies.map(({ text }) => text).filter((text) => text?.includes("❌"))).toEqual([]);
  expect(replies.find(({ files }) => files?.[0]?.name.endsWith(".json"))).toMatchObject({
    interim: ["deferred"],
    isPrivate: true,
  });
  expect(await boss.suggestions("/league result set", { match: "" })).toHaveLength(25);
  expect((await club.league(longName(0))).delivery.failure).toBeUndefined();
});
