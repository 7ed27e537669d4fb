// Buttons and forms that an earlier release put in front of people, pressed once this build runs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { accepted, inEachStore, RELEASE } from "./old-club.js";
import { STORIES_OF_FORMAT_2 } from "./stories-of-format-2.js";

const teamNames = ({ teams }) => teams.map(({ name }) => name);

/** Each story runs on an earlier release, in a server of its own, and returns what happens after the upgrade. */
const STORIES = {
  async "a sign-up"(club) {
    const [ann, bo, cy, di, ed, flo] = club.members("Ann Bo Cy Di Ed Flo");
    await club.create();
    const list = club.post("Sign-up");
    for (const member of [ann, bo]) accepted(await member.press(list, "Join"));
    const form = await cy.press(list, "Join as a team");
    return async () => {
      expect(list.message.edits).toBe(2);
      accepted(await cy.submit(form, { name: "Reds", members: [di] }));
      accepted(await ed.press(list, "Join"));
      accepted(await flo.submit(await flo.press(list, "Join as a team"), { name: "Blues" }));
      accepted(await bo.press(list, "Leave"));
      expect(teamNames(await club.league())).toEqual(["Ann", "Reds", "Ed", "Blues"]);
      expect(club.post("Sign-up").text).toContain("Blues");
      accepted(await club.boss.press(list, "Start"));
      expect((await club.league()).games).toHaveLength(6);
      expect(club.headings()).toEqual(["Sign-up", "You have been entered"]);
    };
  },

  async "a claim"(club) {
    const [ann] = club.members("Ann");
    await club.create({ teams: "Reds, Blues" });
    const claim = accepted(await ann.run("/join", { team: "Reds" }));
    return async () => {
      accepted(await club.boss.press(claim, "Undo"));
      expect((await club.league()).teams[0].members).toEqual([]);
    };
  },

  async results(club) {
    const players = club.members("Ann Bo Cy Di Ed Flo Gus Hal");
    await club.create({ teams: players.join(" ") });
    await club.run("/league announce");
    const announcement = club.post("Round 1");
    const [open, typing, reported, disputed] = (await club.league()).games.map(({ home, away }) => ({
      home: players[home - 1],
      away: players[away - 1],
    }));
    const form = await typing.away.press(announcement, "Report");
    const reportOf = async ({ home }) => home.submit(await home.press(announcement, "Report"), { score: "2-1" });
    const report = await reportOf(reported);
    accepted(await disputed.away.press(await reportOf(disputed), "Dispute"));
    const notice = club.post("Disputed");
    return async () => {
      accepted(await reportOf(open));
      accepted(await typing.away.submit(form, { score: "4-0" }));
      accepted(await reported.away.press(report, "Dispute"));
      expect((await disputed.home.press(notice, "Result stands")).text).toContain("❌");
      accepted(await club.boss.press(notice, "Result stands"));
      expect((await club.league()).games.slice(0, 4).map(({ result }) => [result.state, result.verdict.score])).toEqual(
        [
          ["reported", [2, 1]],
          ["reported", [0, 4]],
          ["disputed", [2, 1]],
          ["decided", [2, 1]],
        ],
      );
      expect(club.headings().at(-1)).toBe("Disputed result in round 1 (#3)");
    };
  },

  async proposals(club) {
    const players = club.members("Ann Bo Cy Di");
    await club.create({ teams: players.join(" ") });
    const proposals = [];
    for (const { home, away } of (await club.league()).games.slice(0, 2)) {
      const message = accepted(await players[home - 1].run("/reschedule", { when: "7 Jan 2027 18:00" }));
      proposals.push((label) => players[away - 1].press(message, label));
    }
    return async () => {
      accepted(await proposals[0]("Accept"));
      accepted(await proposals[1]("Decline"));
      expect((await club.league()).games.slice(0, 2).map(({ slot, proposal }) => [slot, proposal])).toEqual([
        [{ kind: "agreed", startsAt: Date.parse("2027-01-07T18:00Z") }, undefined],
        [{ kind: "planned" }, undefined],
      ]);
    };
  },

  async previews(club) {
    const preview = async (league, command, values) => {
      await club.create({ name: league, teams: "A, B, C, D" });
      return club.run(command, { league, ...values });
    };
    const mustHost = { kind: "must-host", teams: "A", rounds: "1, 2, 3" };
    const rule = await preview("Rule", "/league rules add", mustHost);
    const unwanted = await preview("Unwanted", "/league rules add", mustHost);
    const stale = await preview("Stale", "/league rules add", mustHost);
    await club.run("/league team withdraw", { league: "Stale", team: "D" });
    const entry = await preview("Entry", "/league team add", { name: "E" });
    const rescue = await preview("Rescue", "/league rescue", { played: "C-A 2-1, D-B 0-0" });
    const form = await preview("Form", "/league rescue");
    const firstRoundOf = async (name) =>
      (await club.sheets(name)).fixtures.flatMap(([round, , , ...game]) => (round === "1" ? game.join("") : []));
    return async () => {
      for (const message of [rule, entry, rescue]) accepted(await club.boss.press(message, "Apply"));
      accepted(await club.boss.press(await club.boss.submit(form, { rounds: "C-A, D-B" }), "Apply"));
      accepted(await club.boss.press(unwanted, "Discard"));
      expect((await club.boss.press(stale, "Apply")).text).toContain("❌");

      expect((await club.league("Rule")).games.filter(({ home }) => home === 1)).toHaveLength(3);
      const { preview: left, rules } = await club.league("Unwanted");
      expect([left, rules]).toEqual([undefined, []]);
      const { games, teams } = await club.league("Entry");
      expect([teams.length, games.length]).toEqual([5, 10]);
      expect((await firstRoundOf("Rescue")).sort()).toEqual(["CA21", "DB00"]);
      expect((await firstRoundOf("Form")).sort()).toEqual(["CA", "DB"]);
    };
  },

  async pages(club) {
    const teams = range(1, 60).map((number) => `Team ${number}`);
    await club.create({ teams: teams.join() });
    for (const number of range(1, 7))
      await club.run("/league result deduct", { team: "Team 1", points: 1, reason: `Reason ${number}.` });
    const rules = range(1, 50).map((round) => ({
      kind: "must-host",
      team: "A",
      rounds: [(round % 3) + 1],
      wish: true,
    }));
    await club.create({ name: "Ruled", file: Buffer.from(JSON.stringify({ teams: ["A", "B", "C", "D"], rules })) });
    for (const number of range(1, 47)) await club.create({ name: `Small ${number}`, teams: "A, B" });
    const league = "Cup";
    const lists = [
      [await club.run("/fixtures", { league }), "Round 2"],
      [await club.run("/fixtures", { league, team: "Team 7" }), "59"],
      [await club.run("/standings", { league }), "Team 1"],
      [await club.run("/history", { league }), "Reason 1."],
      [await club.run("/league rules list", { league: "Ruled" }), "50"],
      [await club.run("/league list"), "Cup"],
    ];
    return async () => {
      for (const [list, onNextPage] of lists) {
        const turned = accepted(await club.boss.press(list, list.buttons.at(-1).label));
        expect(turned.text).toContain(onNextPage);
        expect(turned.text).not.toBe(list.text);
      }
    };
  },

  async confirmations(club) {
    const [ann, bo] = club.members("Ann Bo");
    for (const name of ["Cup", "Gone"]) await club.create({ name, teams: `${ann} ${bo}` });
    const [kept, gone] = [
      await club.run("/league delete", { league: "Cup" }),
      await club.run("/league delete", { league: "Gone" }),
    ];
    const forgetting = await ann.run("/forget-me");
    return async () => {
      accepted(await club.boss.press(kept, "Cancel"));
      accepted(await club.boss.press(gone, "Delete"));
      accepted(await ann.press(forgetting, "Remove"));
      expect([await club.league("Gone"), teamNames(await club.league())]).toEqual([
        undefined,
        [expect.not.stringContaining("Ann"), "Bo"],
      ]);
      expect(JSON.stringify([await club.store.documents(), await club.store.oldCopies()])).not.toContain(ann.id);
    };
  },
};

function actionsOfRelease() {
  const types = readFileSync(join(RELEASE.folder, "src/views/message.ts"), "utf8");
  return /type ActionName =([^;]*)/.exec(types)[1].match(/[a-z-]+/g);
}

async function playAcrossUpgrade(club, stories, pressed) {
  const sequels = [];
  for (const story of Object.values(stories)) sequels.push(await story(club.inAnotherServer()));
  await club.upgrade();

  const { gateway } = club.discord;
  const dispatch = gateway.dispatch.bind(gateway);
  gateway.dispatch = (guildId, event, payload) => {
    pressed.add(payload.data?.custom_id?.split(":")[0]);
    dispatch(guildId, event, payload);
  };
  for (const sequel of sequels) await sequel();
}

inEachStore((openOldClub) => {
  test("every kind of button and form does what it did", async () => {
    const pressed = new Set();
    for (const stories of [STORIES, STORIES_OF_FORMAT_2].slice(0, RELEASE.format))
      await playAcrossUpgrade(await openOldClub(), stories, pressed);
    expect(actionsOfRelease().filter((action) => !pressed.has(action))).toEqual([]);
  });
});
