import { expect, test } from "vitest";
import { MAX_UPLOAD_BYTES } from "../../src/views/chat/parts/message.js";
import { standalonePage } from "../../src/views/page/standalone.js";
import { leagueOf, NOW } from "../support/leagues.js";
import { openWebClub, organise, publish, SAMPLES, section, textAt, wordsIn } from "./support.js";

test("divisions show their zones, deductions, every game and what is postponed, and the data agree", async () => {
  const club = await openWebClub();
  const address = await SAMPLES.divisions(club);
  const page = await textAt(address);
  expect(section(page, "tables").match(/(?<=<tr class=")\w+/g)).toEqual(["down", "down", "up", "up"]);
  expect(wordsIn(page)).toContain("Northgate: points adjusted by -3");
  const fixtures = section(page, "fixtures");
  expect([/<li>/g, /class="score"/g, /postponed/g].map((part) => fixtures.match(part).length)).toEqual([42, 18, 1]);
  expect(wordsIn(section(page, "next"))).toContain("Sat 30 Jan – Sun 31 Jan · from 19:00 Division 1 · Round 4");

  const { teams, standings, games, ...facts } = await (await fetch(`${address}/league.json`)).json();
  expect(facts).toEqual({
    name: "County League",
    status: "running",
    language: "en",
    timezone: "Europe/Berlin",
    sport: "football",
  });
  expect(teams[0]).toEqual({ id: 1, name: "Riverside Rovers", division: "Division 1" });
  expect(standings.map(({ teamId }) => String(teamId))).toEqual(section(page, "tables").match(/(?<=\?team=)\d+/g));
  expect(["played", "postponed", "open"].map((state) => games.filter((game) => game.state === state).length)).toEqual([
    18, 1, 23,
  ]);
  expect(games[0]).toMatchObject({ round: 1, startsAt: "2027-01-09T18:00:00.000Z", result: { score: [2, 1] } });
});

test("a tournament speaks its league's language and its sport's words, and ends with its champion", async () => {
  const club = await openWebClub();
  const address = await SAMPLES.tournament(club);
  const page = await textAt(address);
  expect(page).toContain('<html lang="de">');
  expect(wordsIn(section(page, "timetable"))).toContain("Zeit Tisch 1 Tisch 2 Tisch 3 Tisch 4 10:00");
  expect(section(page, "timetable").match(/class="slot/g)).toHaveLength(25);
  expect(wordsIn(section(page, "tables"))).toContain("Gruppe A Platz Spieler Sp S N Sätze");
  expect(wordsIn(section(page, "playoffs"))).toMatch(/Viertelfinale.*Halbfinale.*Finale.*Sieger Spiel 3/);
  expect(page).not.toContain('class="champions"');
  for (const _ of ["semi-final", "semi-final", "final"]) {
    const { home, away } = (await (await fetch(`${address}/league.json`)).json()).games.find(
      ({ state }) => state === "open",
    );
    await organise(club, "/league result set", { match: `${home} vs ${away}`, score: "3-0" });
  }
  const { home } = (await (await fetch(`${address}/league.json`)).json()).games.at(-1);
  expect(wordsIn(await textAt(address))).toContain(`Meister ${home}`);
});

test.each([
  ["a sign-up", { teams: undefined }, "Sign-up is open"],
  ["weeks", { days: "any day" }, "Play by Mon 11 Jan , 19:30"],
  ["evenings in a hall", { time: "19:00, 20:00", courts: "North, South" }, "Time North"],
  ["chess", { scoring: "chess" }, "White is named first"],
  ["dates by availability", { days: "by availability" }, "Sign-up is open"],
])("%s can be published", async (_, options, words) => {
  const club = await openWebClub();
  const given = Object.entries({ teams: "Ann, Bo, Cy, Di, Ed", ...options }).filter(([, value]) => value);
  await club.create(Object.fromEntries(given));
  const address = await publish(club);
  expect(wordsIn(await textAt(address))).toContain(words);
  for (const file of ["/calendar.ics", "/league.json"]) expect((await fetch(address + file)).status).toBe(200);
  expect(wordsIn(await standalonePage(await club.league(), club.now))).toContain(words);
});

test("names stay text", async () => {
  const names = ["</title><script>alert(1)</script>", '" onmouseover="alert(1)', "&lt;b&gt;"];
  const league = leagueOf({ name: names[0], teams: names.map((name) => ({ name, members: [], venue: name })) });
  const page = await standalonePage({ ...league, calendar: { ...league.calendar, courts: names } }, NOW);
  for (const name of names) expect(page).not.toContain(name);
  expect(page).toContain("<h1>&lt;/title&gt;&lt;script&gt;alert(1)&lt;/script&gt;</h1>");
});

test("the file links only to itself, and a long season's has every game and fits an upload", async () => {
  const page = await standalonePage(leagueOf(), NOW);
  const targets = [...new Set(page.match(/(?<=<a [^>]*href=")[^"]*/g))];
  expect(targets).toContain("#team-6");
  expect(targets.filter((target) => target !== "#top" && !page.includes(`id="${target.slice(1)}"`))).toEqual([]);
  const long = await standalonePage(leagueOf({ teams: 128 }), NOW);
  expect(section(long, "fixtures").match(/<li>/g)).toHaveLength(8128);
  expect(4 * Buffer.byteLength(long)).toBeLessThan(MAX_UPLOAD_BYTES);
});
