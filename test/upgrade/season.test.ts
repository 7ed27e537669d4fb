// Half a season on an earlier release, and the rest on this build.
import { expect, test } from "vitest";
import { DAY, HOUR } from "../../src/base/time.js";
import { accepted, inEachStore } from "./old-club.js";

const NAMES = "Ann Bo Cy Di Ed Flo";

/** Who plays, by the league's own list of fixtures. The host of every game wins 2-1. */
function seasonIn(club) {
  const members = club.members(NAMES);
  const player = (name) => members[NAMES.split(" ").indexOf(name)];
  const gamesOf = async (number) =>
    (await club.sheets()).fixtures
      .filter(([round]) => Number(round) === number)
      .map(([, , , home, away, score]) => ({
        home: player(home),
        away: player(away),
        match: `${home} - ${away} round ${number}`,
        isOpen: score === "",
      }));
  const report = async ({ home, match }) => accepted(await home.run("/report", { score: "2-1", match }));
  const play = async (number, date) => {
    await club.at(`${date}T14:00Z`);
    await club.at(`${date}T22:00Z`);
    for (const game of await gamesOf(number)) if (game.isOpen) await report(game);
  };
  return { members, gamesOf, report, play };
}

async function calendarOf(club) {
  const { files } = await club.run("/calendar", { all: true });
  const events = files[0].data.toString().split("BEGIN:VEVENT").slice(1);
  return events.map((event) => event.match(/^(UID|SEQUENCE|DTSTART|DTEND|SUMMARY)\b.*/gm).sort()).sort();
}

inEachStore((openOldClub) => {
  test("a season with everything in it goes on where it stood, and each post is made once", async () => {
    const club = await openOldClub();
    const { members, gamesOf, report, play } = seasonIn(club);
    await club.create({ teams: members.join(" "), legs: 2 });
    await club.run("/league holiday", { dates: "12 Jan 2027, 2 March 2027" });
    await play(1, "2027-01-05");
    const [first] = await gamesOf(1);
    accepted(await first.away.run("/report", { score: "1-2", match: first.match }));

    await club.at("2027-01-19T14:00Z");
    await club.run("/league move", { round: 2, when: "19 Jan 2027 20:30" });
    await play(2, "2027-01-19");
    await club.run("/league result deduct", { team: "Ann", points: 2, reason: "Late" });
    await club.run("/league result deduct", { team: "Ann", points: -1, reason: "Appeal" });
    await club.run("/league result deduct", { team: "Bo", points: 3, reason: "No kit" });
    await club.run("/league move", { round: 3, when: "28 Jan 2027" });
    await play(3, "2027-01-28");

    // Round 4 is left with a game that was chased, one that was moved, and a dispute.
    await club.at("2027-02-02T14:00Z");
    const [chased, moved, disputed] = await gamesOf(4);
    await club.run("/league move", { match: moved.match, when: "20 Feb 2027 18:00" });
    await club.at("2027-02-02T22:00Z");
    await report(disputed);
    accepted(await disputed.away.run("/report", { score: "5-0", match: disputed.match }));
    await club.at("2027-02-03T13:00Z");
    await play(5, "2027-02-09");
    await club.run("/league move", { round: 9, following: true, when: "23 March 2027" });
    const [proposed] = await gamesOf(6);
    const proposal = accepted(await proposed.home.run("/reschedule", { match: proposed.match, when: "18 Feb 2027" }));

    const views = async () => ({ sheets: await club.sheets(), calendar: await calendarOf(club) });
    const [before, postsBefore] = [await views(), structuredClone(club.posts())];
    await club.upgrade();
    expect(await views()).toEqual(before);
    expect(structuredClone(club.posts())).toEqual(postsBefore);

    accepted(await proposed.away.press(proposal, "Accept"));
    expect(await club.store.oldCopies()).toEqual(club.oldDocuments);
    accepted(await disputed.away.run("/report", { score: "1-2", match: disputed.match }));
    await report(chased);
    await club.at("2027-02-16T14:00Z");
    await club.at("2027-02-16T22:00Z");
    for (const game of (await gamesOf(6)).slice(1)) await report(game);
    for (const [game, startsAt] of [
      [proposed, Date.parse("2027-02-18T19:30Z")],
      [moved, Date.parse("2027-02-20T18:00Z")],
    ]) {
      await club.at(startsAt - HOUR);
      await club.at(startsAt + 2 * HOUR);
      await report(game);
    }
    for (const [index, date] of ["02-23", "03-09", "03-23", "03-30"].entries()) await play(7 + index, `2027-${date}`);
    await club.at(club.discord.world.now() + 30 * DAY);

    const round = (number) => [`Round ${number} of 10`, `Round ${number}: results and table`];
    expect(club.headings()).toEqual([
      ...round(1),
      ...["Round 2 of 10", "Round 2 has moved", "Round 2: results and table"],
      ...round(3),
      ...["Round 4 of 10", "Disputed result in round 4 (#12)", "Results missing"],
      ...round(5),
      ...[
        "A time is agreed (#16)",
        "Round 6 of 10",
        "Coming up",
        "Round 6: results and table",
        "Coming up",
        "Round 4: results and table",
      ],
      ...[7, 8, 9].flatMap(round),
      ...["Round 10 of 10", "Final ranking"],
    ]);
    expect(club.post("Round 4 of 10").text.match(/2.1\b/g)).toHaveLength(3);
    const { standings } = await club.sheets();
    expect(Object.fromEntries(standings.slice(1).map((row) => [row[1], Number(row[10])]))).toEqual({
      ...{ Ann: 14, Bo: 12 },
      ...{ Cy: 15, Di: 15, Ed: 15, Flo: 15 },
    });
    expect(await club.store.oldCopies()).toEqual(club.oldDocuments);
  });
});
