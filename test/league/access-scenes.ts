// The people and the leagues that the table of access is tried on.
import { BOSS, buttonOf, Desk, memberOf } from "../support/desk.js";

const [ORGANISERS, HOME_ROLE, AWAY_ROLE] = ["50", "51", "52"];

/** The sides are those of game 1. */
export const ROLES = {
  creator: BOSS,
  "organiser by role": memberOf(4, { roleIds: [ORGANISERS] }),
  "server manager": memberOf(5, { managesServer: true }),
  "playing organiser": memberOf(10, { roleIds: [ORGANISERS] }),
  captain: memberOf(9),
  home: memberOf(11),
  away: memberOf(12),
  "both sides": memberOf(13, { roleIds: [HOME_ROLE, AWAY_ROLE] }),
  "other player": memberOf(14),
  withdrawn: memberOf(15),
  stranger: memberOf(16),
  referee: memberOf(17),
  // The home side's role would still make this member one of its players.
  banned: memberOf(18, { roleIds: [HOME_ROLE] }),
  "another server": { ...BOSS, guildId: "9", managesServer: true },
};

export const PROPOSED = Date.parse("2027-01-07T20:00Z");
export const report = (desk, member, score) => desk.must(member, "/report", { match: "#1", score });

const TEAMS = `Reds <@9> <@10> <@11> <@&${HOME_ROLE}>, Blues <@12> <@&${AWAY_ROLE}>, Greens <@14>, Golds <@15>, Greys, Pinks`;

async function found(options) {
  const desk = new Desk();
  await desk.create({ organisers: ORGANISERS, ...options });
  await desk.must(BOSS, "/team ban", { member: ROLES.banned.id });
  return desk;
}

/** Whoever meets in game 1 become Reds and Blues. */
async function foundRunning(options) {
  const trial = await found({ teams: "A, B, C, D, E, F", ...options });
  const { home, away } = trial.game(1);
  const [reds, blues, ...others] = TEAMS.split(", ");
  const teams = trial.league.teams.map(({ id }) => (id === home ? reds : id === away ? blues : others.shift()));
  const desk = await found({ teams: teams.join(", "), ...options });
  await desk.must(BOSS, "/league team withdraw", { team: "Golds", results: "kept" });
  await desk.must(BOSS, "/day referees", { who: `<@${ROLES.referee.id}>` });
  return desk;
}

const after = (scene, step) => async () => {
  const desk = await deskFor(scene);
  await step(desk);
  return desk;
};

async function decideAll(desk, score) {
  for (const { id, result, tie } of desk.league.games)
    if (!result && !tie) await desk.must(BOSS, "/league result set", { match: `#${id}`, score });
}

const SCENES = {
  "sign-up": () => found(),
  "signed up": after("sign-up", async (desk) => {
    for (const member of new Set(Object.values(ROLES))) await desk.run(member, "/join");
  }),
  "checking in": after("signed up", (desk) => desk.must(BOSS, "/day check-in")),
  "dates wanted": () => found({ teams: TEAMS, days: "by availability", start: "2027-02-01" }),
  "four teams": () => found({ teams: "A, B, C, D" }),
  running: () => foundRunning(),
  divided: () => foundRunning({ divisions: 2 }),
  "with a moved game": after("running", (desk) =>
    desk.must(BOSS, "/league move", { match: "#2", when: "7 Jan 20:00" }),
  ),
  begun: after("running", (desk) => desk.at("2027-01-05T21:00Z")),
  overdue: after("running", (desk) => desk.at("2027-01-06T12:00Z")),
  invited: after("running", (desk) => desk.must(ROLES.captain, "/team add", { members: `<@${ROLES.stranger.id}>` })),
  "with a free place": after("running", (desk) =>
    desk.rewrite((league) => ({
      ...league,
      waiting: [{ id: league.nextId.team, name: "Silvers", members: [] }],
      nextId: { ...league.nextId, team: league.nextId.team + 1 },
    })),
  ),
  reported: after("begun", (desk) => report(desk, ROLES.home, "3-1")),
  confirmed: after("reported", (desk) => report(desk, ROLES.away, "1-3")),
  disputed: after("reported", (desk) => report(desk, ROLES.away, "2-1")),
  proposed: after("running", (desk) => desk.must(ROLES.home, "/reschedule", { match: "#1", when: "7 Jan 20:00" })),
  paused: after("running", (desk) => desk.must(BOSS, "/league pause")),
  previewed: after("running", (desk) =>
    desk.must(BOSS, "/league rules add", { kind: "must-host", teams: "Reds", rounds: "1" }),
  ),
  "with a rule": after("previewed", (desk) => desk.press(BOSS, `apply:${desk.league.id}:${desk.league.preview.id}`)),
  "with a hall": after("running", (desk) => desk.must(BOSS, "/venue set", { name: "Barn" })),
  draft: after("running", (desk) => desk.rewrite((league) => ({ ...league, draft: true }))),
  finished: after("running", (desk) => decideAll(desk, "1-0")),
  "level for a seed": after("running", async (desk) => {
    await desk.must(BOSS, "/league playoffs", { teams: 2 });
    await decideAll(desk, "0-0");
    await desk.at(desk.now);
  }),
};

const built = new Map();

/** A copy of its own for each caller. Its posts are those that led to the scene. */
export async function deskFor(scene) {
  if (!built.has(scene)) built.set(scene, await SCENES[scene]());
  const desk = built.get(scene).copy();
  desk.posts.push(...built.get(scene).posts);
  return desk;
}

export const postedButton = (desk, action) => desk.posts.map((post) => buttonOf(post, action)).findLast(Boolean);
