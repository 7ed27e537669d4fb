import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { PostgresStore } from "../../src/store/postgres-store.js";
import { publicSeason } from "../../src/views/page/public-season.js";
import { pagesApp } from "../../src/web/app.js";
import { sourceOf } from "../../src/web/source.js";
import { BotProcess, freePort, matchday } from "../support/built-program.js";
import { expectRefusal, openClub } from "../support/club.js";
import { DATABASE_SERVER, scratchDatabase } from "../support/database.js";
import { leagueOf, NOW } from "../support/leagues.js";
import { recordingLog, scratchFolder } from "../support/scratch.js";
import { StandIn } from "../support/stand-in/stand-in.js";
import { until } from "../support/until.js";
import { openWebClub, organise, pageServer, publish, textAt } from "./support.js";

const KEY = "0123456789abcdef0123456789abcdef";
const FILES = ["", "?team=1", "?day=1", "/calendar.ics", "/calendar.ics?team=1", "/league.json"];
const statusAt = async (address, options) => (await fetch(address, options)).status;
const statusesUnder = (address) => Promise.all(FILES.map((file) => statusAt(address + file)));

/** The routes without a thread or a port, over one league. */
function appOver(league, publicUrl = "https://leagues.example") {
  const held = { league: { ...league, pageKey: KEY }, revision: 1, now: NOW, reads: 0, lookUps: 0, errors: [] };
  const store = {
    findPage: async (pageKey) => (pageKey === KEY ? league : undefined),
    revisionOf: async () => String(held.revision),
    get: async () => ++held.reads && held.league,
  };
  const source = sourceOf(store, () => ++held.lookUps && held.now);
  const app = pagesApp(source, publicUrl, (error) => held.errors.push(error.message));
  return Object.assign(held, { store, ask: (path, options) => app.request(path, options) });
}

test("a league is public from /league page until off:true, and nothing brings its address back", async () => {
  const club = await openWebClub();
  await club.cup("Ann Bo Cy Di");
  expect((await club.league()).pageKey).toBeUndefined();
  expect((await organise(club, "/league page", { off: true })).text).toContain("has no page");
  const reply = await organise(club, "/league page");
  expect(reply.isPrivate).toBe(true);
  expect(reply.text).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\n.*Anyone who has the address.*names.*venues/);
  const address = await publish(club);
  expect(reply.text).toContain(address);
  expect(await statusesUnder(address)).toEqual(FILES.map(() => 200));
  const key = address.slice(-32);

  await organise(club, "/league team rename", { team: "Ann", name: "Anna" });
  for (const what of ["everything", "page"])
    expect(String((await organise(club, "/league export", { what })).files[0].data)).not.toContain(key);
  await organise(club, "/league page", { off: true });
  const stored = join(club.folder, "leagues", club.guild.id, `${(await club.league()).id}.json`);
  for (const file of [stored, `${stored}.previous`]) expect(readFileSync(file, "utf8")).not.toContain(key);
  await organise(club, "/league undo");
  expect(await statusesUnder(address)).toEqual(FILES.map(() => 404));

  const second = await publish(club);
  expect([await statusAt(address), await statusAt(second)]).toEqual([404, 200]);
  await organise(club, "/league end");
  await organise(club, "/league next-season");
  expect((await club.league("Cup (2)")).pageKey).toBeUndefined();
  await club.store.delete(await club.league());
  expect(await statusAt(second)).toBe(404);
});

test("without PUBLIC_URL, the reply says what to set, and the file and off:true still work", async () => {
  const club = await openClub();
  await club.cup("Ann Bo");
  expectRefusal(await club.boss.run("/league page"), "PUBLIC_URL", "what:page");
  expect((await club.league()).pageKey).toBeUndefined();
  expect((await organise(club, "/league export", { what: "page" })).files[0].name).toBe("cup.html");
  expectRefusal(await club.boss.run("/league export", { what: "page", division: "A" }), "division");
  await club.store.update(await club.league(), (league) => ({ ...league, pageKey: KEY }));
  expect((await organise(club, "/calendar")).text).not.toMatch(/league page|calendar\.ics/);
  await organise(club, "/league page", { off: true });
  expect((await club.league()).pageKey).toBeUndefined();
});

test("no Discord id leaves in a page, a feed, a header or the file, even from inside a name", async () => {
  const club = await openWebClub();
  const players = await club.cup("Ann Bo Cy Di", { groups: 2, playoffs: 2 });
  const [ann] = players;
  const id = "1584000000000000777";
  const names = [`<:fox:${id}> Foxes`, `Friends of <@!${id}>`, `<@&${id}> <#${id}>`, `</next:${id}> ${id}`];
  await club.store.update(await club.league(), (league) => ({
    ...league,
    name: `<a:cup:${id}> Cup`,
    organiserRoleId: id,
    teams: league.teams.map((team, index) => ({
      ...team,
      name: names[index],
      roleId: id,
      venue: `discord.com/channels/${id}`,
    })),
    split: { kind: "groups", names: names.slice(0, 2) },
    calendar: { ...league.calendar, courts: names.slice(2) },
    referees: [{ member: id, name: `Zoe <@${id}>` }],
    games: league.games.map((game) => ({ ...game, slot: { kind: "planned", court: 0 }, referee: { member: id } })),
    deductions: [{ id: 1, team: 1, points: 1, reason: `Insulted ${ann}` }],
  }));
  const address = await publish(club);
  const served = await Promise.all(
    FILES.map(async (file) => {
      const response = await fetch(address + file);
      return `${response.status} ${[...response.headers]} ${(await response.text()).replaceAll("\r\n ", "")}`;
    }),
  );
  const file = String((await organise(club, "/league export", { what: "page" })).files[0].data);
  expect(served[0]).toContain("Referee: Zoe @…");
  expect(served.at(-1)).toContain('"referee":"Zoe @…"');
  const { referees, games } = publicSeason(await club.league(`<a:cup:${id}> Cup`));
  expect(JSON.stringify([referees, games])).not.toContain(id);
  for (const written of [...served, file]) {
    expect(written).toContain(":fox: Foxes");
    for (const secret of [
      id,
      club.guild.id,
      club.channel.id,
      club.boss.id,
      ...players.map((one) => one.id),
      "Insulted",
    ])
      expect(written).not.toContain(secret);
  }
});

test("it only reads, keeps search engines out, and answers If-None-Match until something changes", async () => {
  const held = appOver(leagueOf());
  for (const file of FILES) {
    const response = await held.ask(`/${KEY}${file}`);
    const etag = response.headers.get("ETag");
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "x-robots-tag": "noindex, nofollow",
      "referrer-policy": "no-referrer",
      "content-security-policy": expect.stringMatching(
        /^default-src 'none'; style-src 'sha256-[^ ]+'; script-src 'sha256-[^ ]+';/,
      ),
    });
    const again = () => held.ask(`/${KEY}${file}`, { headers: { "If-None-Match": `"other", ${etag}` } });
    held.revision++;
    held.now += 1000;
    expect([(await again()).status, await (await again()).text()]).toEqual([304, ""]);
    held.league = { ...held.league, name: `Cup ${++held.revision}` };
    expect((await again()).status).toBe(200);
    const head = await held.ask(`/${KEY}${file}`, { method: "HEAD" });
    expect([head.status, await head.text()]).toEqual([200, ""]);
    for (const method of ["POST", "PUT", "DELETE"])
      expect((await held.ask(`/${KEY}${file}`, { method })).status).toBe(405);
  }
  const codingFor = async (accepted) =>
    (await held.ask(`/${KEY}`, { headers: { "Accept-Encoding": accepted } })).headers.get("Content-Encoding");
  expect([await codingFor("br, gzip"), await codingFor("br"), await codingFor("gzip;q=0")]).toEqual([
    "gzip",
    null,
    null,
  ]);
});

test("an unknown address reads no league, and looks like any other miss", async () => {
  const held = appOver(leagueOf());
  const other = KEY.replace("0", "f");
  const paths = [
    "/",
    "/robots.txt",
    "/%E0%A4%A",
    `/${other}`,
    `/${other}/league.json`,
    `/${KEY}/x`,
    `/${KEY.slice(1)}`,
  ];
  const answers = await Promise.all(paths.map((path) => held.ask(path)));
  expect(answers.map(({ status }) => status)).toEqual(paths.map(() => 404));
  expect(new Set(await Promise.all(answers.map((answer) => answer.text()))).size).toBe(1);
  expect(held.reads).toBe(0);
  for (const query of ["?team=99", "?team=", "?day=99", "?day=x", "/calendar.ics?team=Nobody", "/calendar.ics?team="])
    expect((await held.ask(`/${KEY}${query}`)).status).toBe(404);
});

test("a flood with varying queries takes one look-up and one read, and its excess is turned away", async () => {
  const held = appOver(leagueOf({ teams: 128 }));
  const answers = await Promise.all(range(1, 600).map((number) => held.ask(`/${KEY}?fresh=${number}`)));
  expect([200, 503].map((status) => answers.filter((answer) => answer.status === status).length)).toEqual([512, 88]);
  expect([held.lookUps, held.reads]).toEqual([1, 1]);
  const page = await answers[0].text();
  expect(page.length).toBeLessThan(150_000);
  expect(page).toContain('href="?day=127"');
  expect((await held.ask(`/${KEY}?day=127`)).status).toBe(200);
  expect(held.reads).toBe(1);
});

test("what is next moves on with the clock alone", async () => {
  const held = appOver(leagueOf());
  const nextAt = async (iso) => {
    held.now = Date.parse(iso);
    const [next] = /<section id="next">.*?<\/section>/s.exec(await (await held.ask(`/${KEY}`)).text());
    return [...new Set(next.match(/Round \d|Now|no result yet|No game/g))];
  };
  expect(await nextAt("2027-01-05T18:29Z")).toEqual(["Round 1"]);
  expect(await nextAt("2027-01-05T18:30Z")).toEqual(["Round 1", "Now"]);
  expect(await nextAt("2027-01-05T20:30Z")).toEqual(["Round 1", "no result yet"]);
  expect(await nextAt("2027-01-05T23:00Z")).toEqual(["Round 2", "no result yet"]);
  expect(await nextAt("2027-03-01T09:00Z")).toEqual(["No game", "no result yet"]);
  expect(await nextAt("2027-01-04T09:00Z")).toEqual(["Round 1"]);
  expect(held.reads).toBe(1);
});

test("a store that fails is no ended address", async () => {
  const held = appOver(leagueOf());
  const { get } = held.store;
  held.store.get = () => Promise.reject(new Error("Disk"));
  expect([(await held.ask(`/${KEY}`)).status, held.errors]).toEqual([503, ["Disk"]]);
  held.store.get = get;
  expect((await held.ask(`/${KEY}`)).status).toBe(200);
});

test("a path in PUBLIC_URL works whether the proxy passes it on or not", async () => {
  const held = appOver(leagueOf(), "https://club.example/our/leagues");
  for (const prefix of ["", "/our/leagues"]) {
    const page = await (await held.ask(`${prefix}/${KEY}?team=Team 2`)).text();
    expect(page).toContain(`"webcal://club.example/our/leagues/${KEY}/calendar.ics?team=2"`);
    expect(page).toContain(`href="./${KEY}"`);
    expect((await held.ask(`${prefix}/${KEY}/?team=2`)).headers.get("Location")).toBe(`../${KEY}?team=2`);
  }
});

test.skipIf(!DATABASE_SERVER)("with PostgreSQL, one process serves what another changes", async () => {
  const [url, log] = [await scratchDatabase(), recordingLog()];
  const [writing, serving] = [new PostgresStore(url, log), new PostgresStore(url, log)];
  for (const store of [writing, serving]) {
    await store.open(expect.unreachable);
    onTestFinished(() => store.close());
  }
  const address = await pageServer(serving, () => NOW, log).addressOf(KEY);
  expect(await statusAt(address)).toBe(404);
  const league = await writing.create({ ...leagueOf(), pageKey: KEY });
  expect(await textAt(address)).toContain("<h1>Cup</h1>");
  await writing.update(league, (current) => ({ ...current, name: "Shield" }));
  expect(await textAt(address)).toContain("<h1>Shield</h1>");
  await writing.update(league, (current) => ({ ...current, pageKey: undefined }));
  expect([await statusAt(address), log.errors]).toEqual([404, []]);
});

test("a server whose thread has died comes back", async () => {
  const { store } = appOver(leagueOf());
  const server = pageServer(store, () => NOW, recordingLog(), await freePort());
  const address = await server.addressOf(KEY);
  await server.worker.terminate();
  await expect(fetch(address)).rejects.toThrow();
  expect(await until(() => statusAt(address).catch(() => undefined))).toBe(200);
});

test("the bot serves on WEB_PORT, and a second one says that the port is taken", async () => {
  const discord = new StandIn();
  await discord.start();
  onTestFinished(() => discord.stop());
  const port = await freePort();
  const start = () =>
    new BotProcess(discord, {
      DATA_DIR: scratchFolder(),
      PUBLIC_URL: "https://leagues.example",
      WEB_PORT: String(port),
    }).started();
  const first = await start();
  onTestFinished(() => first.stop());
  expect(await textAt(`http://127.0.0.1:${port}/${KEY}`)).toContain("There is no page");
  const second = await start();
  expect(await second.exited).toBe(2);
  expect(second.output).toMatch(new RegExp(`league pages on 127.0.0.1:${port} .*EADDRINUSE.*WEB_PORT`));
  expect(await first.stop()).toBe(0);
});

test("the sandbox serves on loopback whatever the settings say, and still ends with its input", async () => {
  const { code, stdout } = await matchday(["sandbox"], {
    input: "/league create name:Cup\n/league page\n",
    env: { DATA_DIR: scratchFolder(), PUBLIC_URL: "https://leagues.example" },
  });
  expect([code, stdout]).toEqual([0, expect.stringMatching(/http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}/)]);
});
