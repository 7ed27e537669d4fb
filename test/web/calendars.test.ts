import ICAL from "ical.js";
import { expect, test } from "vitest";
import { isCalledOff, teamIdsOf } from "../../src/league/model/fixtures.js";
import { isPostponed, startOf } from "../../src/league/model/times.js";
import { nameGame, openWebClub, organise, publish, textAt } from "./support.js";

/** The least helpful calendar: it forgets nothing by itself, and takes a change only with a higher sequence. */
class Phone {
  events = new Map();

  take(file) {
    for (const event of new ICAL.Component(ICAL.parse(file)).getAllSubcomponents("vevent")) {
      const [uid, sequence, status, start] = ["uid", "sequence", "status", "dtstart"].map((name) =>
        event.getFirstPropertyValue(name),
      );
      if (sequence > (this.events.get(uid)?.sequence ?? -1))
        this.events.set(uid, { sequence, status, start: start.toJSDate().getTime() });
    }
  }

  get shown() {
    return [...this.events]
      .flatMap(([uid, { status, start }]) => (status === "CANCELLED" ? [] : [`${uid} ${start}`]))
      .sort();
  }
}

const toBePlayed = (league, team) =>
  league.games
    .filter((game) => !isPostponed(game) && !isCalledOff(league, game) && (!team || teamIdsOf(game).includes(team)))
    .map((game) => `${league.id}-${game.id}@matchday ${startOf(league, game)}`)
    .sort();

test("calendars follow each change, from the feed and from the file", async () => {
  const club = await openWebClub();
  await club.cup("Ann Bo Cy Di Ed");
  const address = await publish(club);
  const file = async (options) => String((await organise(club, "/calendar", options)).files[0].data);
  const subscribers = [
    { read: () => textAt(`${address}/calendar.ics`) },
    { read: () => file({ all: true }) },
    { team: 2, read: () => textAt(`${address}/calendar.ics?team=2`) },
    { team: 1, read: () => file({ team: "Ann" }) },
  ].map((subscriber) => ({ ...subscriber, phone: new Phone() }));
  async function expectShown(count) {
    for (const { team, read, phone } of subscribers) {
      phone.take(await read());
      expect(phone.shown).toEqual(toBePlayed(await club.league(), team));
    }
    expect(subscribers[0].phone.shown).toHaveLength(count);
  }

  await expectShown(10);
  await organise(club, "/league team add", { name: "Flo" });
  await expectShown(15);
  const newcomer = { team: 6, read: () => textAt(`${address}/calendar.ics?team=6`), phone: new Phone() };
  subscribers.push(newcomer);
  await expectShown(15);
  expect(newcomer.phone.shown).toHaveLength(5);
  await organise(club, "/league undo");
  await expectShown(10);
  await organise(club, "/league settings", { legs: 2 });
  await expectShown(20);
  await organise(club, "/league settings", { legs: 1 });
  await expectShown(10);
  await organise(club, "/league move", { match: "Ann vs Bo", when: "postponed" });
  await expectShown(9);
  await organise(club, "/league move", { match: "Ann vs Bo", when: "2027-03-03 18:00" });
  await expectShown(10);
  await organise(club, "/league result set", { match: await nameGame(club, 0), score: "cancelled" });
  await expectShown(9);
  await organise(club, "/league undo");
  await organise(club, "/league team withdraw", { team: "Cy" });
  await expectShown(6);
  await organise(club, "/league end");
  await expectShown(0);
});

test("/calendar gives a player their team's link beside the file, and the link outlives a new name", async () => {
  const club = await openWebClub();
  const [, bo] = await club.cup("Ann Bo Cy Di");
  expect((await bo.run("/calendar")).text).toContain("`/league page`");
  const address = await publish(club);
  const { text, files } = await bo.run("/calendar");
  const link = text.split("\n").at(-1);
  expect([link, files[0].name]).toEqual([`${address}/calendar.ics?team=2`, "cup-bo.ics"]);
  expect((await bo.run("/calendar", { all: true })).text.split("\n").at(-1)).toBe(`${address}/calendar.ics`);
  await organise(club, "/league team rename", { team: "Bo", name: "Bo & Co" });
  const response = await fetch(link);
  const feed = await response.text();
  expect(response.headers.get("Content-Type")).toBe("text/calendar; charset=utf-8");
  expect(feed.match(/^SUMMARY:.*Bo & Co/gm)).toHaveLength(3);
  expect(await textAt(`${address}/calendar.ics?team=${encodeURIComponent("bo & co")}`)).toBe(feed);
});
