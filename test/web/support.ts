// A club whose bot serves pages, and leagues of each shape to look at.
import { expect, onTestFinished } from "vitest";
import { completeChange } from "../../src/league/changes/complete.js";
import { namesOf } from "../../src/league/model/fixtures.js";
import { sortByStart } from "../../src/league/model/times.js";
import { decideResult } from "../../src/league/results/deciding.js";
import { verdictOf } from "../../src/standings/verdict.js";
import { PageServer } from "../../src/web/page-server.js";
import { sourceOf } from "../../src/web/source.js";
import { openClub } from "../support/club.js";

export function pageServer(store, clock, log, port = 0, publicUrl = undefined) {
  const server = new PageServer({ host: "127.0.0.1", port, publicUrl }, sourceOf(store, clock), log);
  onTestFinished(() => server.close());
  return server;
}

export const openWebClub = () =>
  openClub((club) => {
    club.pages = pageServer(club.store, () => club.now, club.log);
    return { pages: club.pages };
  });

export async function organise(club, command, options = {}) {
  const reply = await club.boss.run(command, options);
  expect(reply.text).not.toContain("❌");
  return reply;
}

export const publish = async (club, options = {}) =>
  (await organise(club, "/league page", options)).text.split("\n")[0];

export const wordsIn = (html) =>
  html
    .replace(/<(style|script)>.*?<\/\1>|<[^>]*>/gs, " ")
    .replace(/\s+/g, " ")
    .replaceAll("\u00ad", "");
export const section = (html, id) => new RegExp(`<section id="${id}">.*?</section>`, "s").exec(html)[0];

export const textAt = async (address) => (await fetch(address)).text();

/** A game as it is typed. */
export async function nameGame(club, index, name = "Cup") {
  const league = await club.league(name);
  return Object.values(namesOf(league, league.games[index])).join(" vs ");
}

/** Gives the first games a result each, in the order they are played. */
export async function playFirst(club, name, count, scoreOf) {
  const stamp = { at: club.now, by: club.boss.id };
  await club.store.update(await club.league(name), async (before) => {
    let league = before;
    for (const { id } of sortByStart(league, league.games).slice(0, count))
      league = await completeChange(league, decideResult(league, id, verdictOf(scoreOf(id)), stamp), stamp);
    return league;
  });
}

const goals = (id) => [(id * 7) % 5, (id * id) % 3];
const sets = (id) => (id % 3 ? [3, (id * 5) % 3] : [id % 2, 3]);

const CLUBS = [
  ...["Riverside Rovers", "Old Mill Athletic", "Harbour United", "Northgate", "St. Anne's", "Dynamo Depot"],
  ...["The Foxes", "Real Allotment", "Canal Street", "Hilltop Wanderers", "Inter Library", "Sporting Bakery"],
];
const PLAYERS = "Anna, Bernd, Çelik, Dörte, Emil, Fatima, Günther, Hanna, Igor, Jule";

/** Each leaves its league part played, and gives the address of its page. */
export const SAMPLES = {
  async plain(club) {
    const name = "Tuesday Night League";
    await organise(club, "/league create", {
      name,
      teams: CLUBS.slice(0, 8).join(),
      legs: 2,
      playoffs: 4,
      days: "tue",
      time: "19:30",
      timezone: "Europe/Berlin",
    });
    await playFirst(club, name, 24, goals);
    const players = "Kit 3/3, Bartholomew Featherstonehaugh-Smythe 1/3; Max 2";
    await organise(club, "/league result set", { match: "#1", score: "4-2", players });
    club.now = Date.parse("2027-02-15T12:00Z");
    return publish(club);
  },
  async divisions(club) {
    const name = "County League";
    const teams = [...CLUBS, "Donaudampfschifffahrtsgesellschaftskapitänsmannschaft", "نادي النجوم 2"].join();
    await organise(club, "/league create", {
      name,
      teams,
      divisions: 2,
      promoted: 2,
      days: "weekends",
      timezone: "Europe/Berlin",
    });
    await playFirst(club, name, 18, goals);
    await organise(club, "/league result deduct", { team: "Northgate", points: 3, reason: "No pitch" });
    await organise(club, "/league move", { match: await nameGame(club, 20, name), when: "postponed" });
    club.now = Date.parse("2027-01-27T12:00Z");
    return publish(club);
  },
  async cup(club) {
    const name = "Winter Open";
    const evenings = { days: "tue", time: "19:00, 20:00", courts: "2", timezone: "Europe/Berlin" };
    await organise(club, "/league create", { name, teams: CLUBS.join(), system: "double-elimination", ...evenings });
    await playFirst(club, name, 8, sets);
    club.now = Date.parse("2027-01-15T12:00Z");
    return publish(club);
  },
  async tournament(club) {
    const name = "Vereinsmeisterschaft";
    const day = { "games-per-day": "all", start: "2027-01-09", time: "10:00 every 30 min", timezone: "Europe/Berlin" };
    await organise(club, "/league create", {
      name,
      teams: PLAYERS,
      groups: 2,
      playoffs: 6,
      courts: "4",
      scoring: "table-tennis",
      language: "de",
      ...day,
    });
    await playFirst(club, name, 22, sets);
    const { games, matchdays } = await club.league(name);
    club.now = matchdays[0].startsAt + (games.find(({ result }) => !result).slot.after + 5) * 60_000;
    return publish(club);
  },
};
