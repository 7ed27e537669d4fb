// The sandbox in this process, on a clock that stands still but for its jumps.
import { PassThrough } from "node:stream";
import { expect, onTestFinished } from "vitest";
import { catalogue } from "../../commands/index.js";
import { seededRandom } from "../../src/base/random.js";
import { GUILD_ID } from "../../src/sandbox/pretend-server.js";
import { Sandbox } from "../../src/sandbox/sandbox.js";
import { Planner } from "../../src/solvers/rounds/planner.js";
import { Timetabler } from "../../src/solvers/timetable/timetabler.js";
import { FileStore } from "../../src/store/file-store.js";
import { NOW } from "../support/leagues.js";
import { recordingLog, scratchFolder } from "../support/scratch.js";
import { until } from "../support/until.js";

const [planner, timetabler] = [new Planner(), new Timetabler()];
/** Pictures have tests of their own, and would take most of the time here. */
const painter = { draw: async () => ({ png: Buffer.from("picture") }) };
const MARK = "# typed\n";

export async function openTerminal({ isTTY = false, language = "en" } = {}) {
  const [folder, log] = [scratchFolder(), recordingLog()];
  const store = await new FileStore(folder, log).open(expect.unreachable);
  const [input, output] = [0, 1].map(() => Object.assign(new PassThrough(), { isTTY }));
  const surroundings = { clock: () => NOW, random: seededRandom(1), defaultTimezone: "UTC" };
  const parts = { store, log, planner, timetabler, painter, ...surroundings };
  const terminal = {
    input,
    folder,
    shown: "",
    ended: new Sandbox({ ...parts, input, output, catalogue, language, filesFolder: folder }).run(),

    /** Gives all that the sandbox prints in answer. */
    async type(...lines) {
      const from = terminal.shown.length;
      input.write(`${lines.join("\r\n")}\n${MARK}`);
      await until(() => terminal.shown.includes(MARK, from));
      return terminal.shown.slice(from);
    },

    async leagues() {
      return Promise.all((await store.list(GUILD_ID)).map((key) => store.get(key)));
    },
  };
  output.setEncoding("utf8").on("data", (chunk) => {
    terminal.shown += chunk;
  });
  onTestFinished(async () => {
    input.end();
    await terminal.ended;
    await store.close();
    expect(log.errors).toEqual([]);
  });
  return terminal;
}
