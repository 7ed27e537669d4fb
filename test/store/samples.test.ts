// What each format stored and exported. The samples never change, and every later build must open them whole.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readExport } from "../../src/formats/export.js";
import { FORMAT_VERSION } from "../../src/league/model/league.js";
import { decodeDocument } from "../../src/store/document.js";

const SAMPLES = readdirSync("test/samples").filter((name) => name.endsWith(".json"));
const read = (name) => JSON.parse(readFileSync(`test/samples/${name}`, "utf8"));

/** The sample in the present format, as it would be written again. */
async function open(json) {
  if (!json.season) {
    const { league, trouble } = await decodeDocument(json, json);
    expect(trouble).toBeUndefined();
    return league;
  }
  const { posted, ...season } = readExport(json);
  return { formatVersion: FORMAT_VERSION, season, posted };
}

/** What every format holds, wherever it keeps it. */
function factsOf(json) {
  const { name, scoring, rules, calendar, teams, rounds, matchdays = rounds, history, ...season } = json.season ?? json;
  const games = season.games ?? rounds.flatMap(({ matches }) => matches);
  const venueOf = (team) => team.venue ?? season.venues?.find(({ id }) => id === team.venueId)?.name;
  const [table = season, playoffs] = season.stages ?? [];
  return {
    shape: [table.legs, table.returnOrder, table.shortRounds, playoffs?.qualifiers ?? season.playoffTeams],
    ...{ name, scoring, rules, holidays: calendar.holidays },
    teams: teams.map((team) => [team.id, team.name, team.members, team.roleId, venueOf(team), team.withdrawn]),
    starts: matchdays.map(({ startsAt }) => startsAt),
    games: games.map(({ id, home, away, slot, startsAt, proposal, result }) => [
      [id, home, away, slot?.startsAt ?? startsAt, proposal],
      [result?.verdict, result?.entry, result?.state === "disputed" || !!result?.disputed],
    ]),
    history: history.map(({ at, by, match, team, verdict, points }) => [at, by, match, team, verdict, points]),
    posts: json.delivery?.live.map(({ messageIds }) => messageIds),
  };
}

test.for(SAMPLES)("%s keeps its teams, dates, games, results and history", async (name) => {
  expect(factsOf(await open(read(name)))).toEqual(factsOf(read(name)));
});

test("a thread that was on its way in format 2 still is, beside the posts", async () => {
  const { delivery } = read("league-format-3.json");
  const old = read("league-format-2.json");
  const opened = await open({ ...old, delivery: { ...old.delivery, outgoing: delivery.outgoingThread } });
  expect([opened.delivery.outgoing, opened.delivery.outgoingThread]).toEqual([undefined, delivery.outgoingThread]);
  expect((await open(old)).delivery).toEqual(old.delivery);
});

// Schemas drop what they do not know, so this fails when a field goes without a new format.
test.for(["league", "export"])("the present format has a sample %s, of which no field is lost", async (kind) => {
  const name = `${kind}-format-${FORMAT_VERSION}.json`;
  expect(await open(read(name))).toEqual(read(name));
});
