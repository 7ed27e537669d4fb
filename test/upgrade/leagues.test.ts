// Every kind of league that an earlier release could hold, and what it exported of them.
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { DAY } from "../../src/base/time.js";
import { isMatch } from "../../src/league/model/game.js";
import { startOf } from "../../src/league/model/times.js";
import { FORUM, THREAD } from "../support/stand-in/world.js";
import { accepted, inEachStore, RELEASE } from "./old-club.js";

const apply = async (club, preview) => accepted(await club.boss.press(await preview, "Apply"));

/** Each has round 1 played when `later` runs. `run` names the league by itself. */
const LEAGUES = {
  Weekends: { create: { days: "weekend", timezone: "America/New_York", time: "10:00" } },
  Twice: { create: { days: "tue and thu", legs: 2, "return-order": "rotated", announce: "2d" } },
  Fortnights: { create: { days: "every other tue", timezone: "Pacific/Auckland", time: "07:00" } },
  Schach: { create: { scoring: "chess", language: "de" }, score: "1-0" },
  // Neither is a possible game of table tennis, which an earlier release did not check.
  Tennis: {
    create: { scoring: "table-tennis" },
    score: "11-7 9-11 11-5 11-8",
    later: (run) => run("/league result set", { match: "#1", score: "9-7" }),
  },
  Points: { later: (run) => run("/league scoring", { points: "2/1/0", tiebreaks: "wins, away-goals" }) },
  Forum: { channel: FORUM },
  Thread: { channel: THREAD },
  Forfeits: {
    async later(run) {
      await run("/league result forfeit", { match: "#1", absent: "both" });
      await run("/league result clear", { match: "#2" });
    },
  },
  Annulled: { later: (run) => run("/league team withdraw", { team: "Reds" }) },
  Withdrawn: { later: (run) => run("/league team withdraw", { team: "Reds", results: "kept" }) },
  Replaced: { later: (run) => run("/league team replace", { team: "Reds", with: "Pinks" }) },
  Odd: { create: { teams: "Reds, Blues, Greens" }, later: (run) => run("/league team add", { name: "Pinks" }) },
  Even: { later: (run, club) => apply(club, run("/league team add", { name: "Pinks" })) },
  Rules: {
    later: (run, club) =>
      apply(club, run("/league rules add", { kind: "venue-unavailable", teams: "Reds", rounds: "19 Jan 2027" })),
  },
  Swapped: { later: (run) => run("/league move", { round: 2, when: "22 Jan 2027" }) },
  Shifted: { later: (run) => run("/league move", { round: 2, following: true, when: "14 Jan 2027" }) },
  Paused: { later: (run) => run("/league pause"), resumed: (run) => run("/league resume") },
  Crowned: { create: { teams: "Reds, Blues" } },
  Imported: {
    create: {
      teams: undefined,
      file: Buffer.from(
        "round,home,away,home_score,away_score\n1,A,B,2,0\n1,C,D,,\n2,A,C,,\n2,B,D,,\n3,D,A,,\n3,B,C,,",
      ),
    },
  },
};

/** The earlier releases counted a double forfeit as 0:0, which ranked it above a defeat. */
const AFTER_DOUBLE_FORFEIT = [
  "1,Blues,0,0,0,0,0,0,0,0,0,,goal-difference",
  "1,Greens,0,0,0,0,0,0,0,0,0,,goal-difference",
  "3,Reds,1,0,0,1,0,3,-3,0,0,L,goal-difference",
  "3,Whites,1,0,0,1,0,3,-3,0,0,L,goal-difference",
];

async function foundLeagues(club) {
  const leagues = Object.entries(LEAGUES).map(([name, { channel: type = 0, score = "2-1", ...league }]) => ({
    ...{ ...league, name, score },
    channel: club.discord.addChannel(club.guild, { type, parent_id: type === THREAD ? club.channel.id : undefined }),
    run: (command, values) => club.run(command, { league: name, ...values }),
  }));
  for (const { name, channel, create } of leagues) {
    const options = { name, teams: "Reds, Blues, Greens, Whites", channel: channel.id, ...create };
    await club.create(Object.fromEntries(Object.entries(options).filter(([, value]) => value)));
  }
  return leagues;
}

/** Day by day, the organiser enters the results of the games that have begun. */
async function playDays(club, leagues, days) {
  for (const _ of range(1, days)) {
    await club.at(club.discord.world.now() + DAY);
    for (const { name, run, score } of leagues) {
      const league = await club.league(name);
      for (const game of league.games.filter(isMatch))
        if (!game.result && startOf(league, game) <= club.discord.world.now())
          await run("/league result set", { match: `#${game.id}`, score });
    }
  }
}

async function inEach(leagues, read) {
  const values = {};
  for (const league of leagues) values[league.name] = await read(league);
  return values;
}

inEachStore((openOldClub) => {
  test("each league opens as it was, comes back from its export, and is played to its end", async () => {
    const club = await openOldClub();
    const leagues = await foundLeagues(club);
    await club.at("2027-01-04T18:15Z");
    await playDays(club, leagues, 6);
    for (const { later, run } of leagues) await later?.(run, club);
    const sheets = await inEach(leagues, ({ name }) => club.sheets(name));
    const exports = await inEach(leagues, ({ name }) => club.download("everything", name));
    const posts = () => inEach(leagues, ({ channel }) => structuredClone(club.posts(channel)));
    const postsBefore = await posts();

    await club.upgrade();
    sheets.Forfeits.standings.splice(1, 4, ...AFTER_DOUBLE_FORFEIT.map((row) => row.split(",")));
    expect(await inEach(leagues, ({ name }) => club.sheets(name))).toEqual(sheets);
    expect(await posts()).toEqual(postsBefore);

    for (const { name } of leagues) {
      await club.run("/league create", { name: "Copy", file: exports[name] });
      expect(await club.sheets("Copy"), name).toEqual(sheets[name]);
      accepted(await club.boss.press(await club.run("/league delete", { league: "Copy" }), "Delete"));
    }
    expect(club.headings()).toEqual([]);

    for (const { resumed, run } of leagues) await resumed?.(run);
    await playDays(club, leagues, 28);
    for (const { name, channel } of leagues) {
      const headings = club.headings(channel);
      const { games } = await club.league(name);
      const announced = headings.flatMap((heading) => /^(?:Round|Runde) (\d+) (?:of|von)/.exec(heading)?.[1] ?? []);
      expect(announced.map(Number).sort(), name).toEqual([...new Set(games.map(({ round }) => round))]);
      const wrapUps = headings.filter((heading) => /table|Tabelle|Final ranking|Abschlusstabelle/.test(heading));
      expect([wrapUps.length, new Set(wrapUps).size], `${name}: ${headings}`).toEqual([
        announced.length,
        announced.length,
      ]);
      expect(headings.at(-1), name).toMatch(/Final ranking|Abschlusstabelle/);
    }
    const isRewritten = new Set(
      (await club.store.documents()).flatMap((json) => (json.formatVersion > RELEASE.format ? json.id : [])),
    );
    const byId = (documents) => Object.fromEntries(documents.map((json) => [json.id, json]));
    expect(byId(await club.store.oldCopies())).toEqual(byId(club.oldDocuments.filter(({ id }) => isRewritten.has(id))));
    expect(isRewritten.size).toBe(leagues.length - 1);
  });
});
