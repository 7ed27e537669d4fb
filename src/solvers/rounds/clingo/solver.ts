import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { readModel } from "./program.js";

export interface Job {
  program: string[];
  options: string[];
  /** Limits the effort in a way that, unlike a clock, gives the same result every time. */
  conflicts?: number;
  firstModelOnly?: boolean;
  onModel?: (atoms: string) => void;
  /** Gets a proven lower bound on the aim being worked on. If there is a model, the higher aims' costs come first. */
  onBound?: (bound: number[]) => void;
}

export interface Ending {
  status: "proven" | "stopped" | "impossible";
  /** If the program is impossible, the positions of the assumed rules that are to blame. */
  core: number[];
}

export const CORE_GUIDED = "--opt-strategy=usc";
export const FOLLOW_HINTS = "--heuristic=Domain";

/**
 * How much work a function of the solver does before V8 optimises it, about a hundred times its default. With the
 * default, a small league spends twice as long on optimising code as on running it. The search's inner loops still
 * get there within a fraction of a second. The setting holds for all WebAssembly in the process.
 */
const WORK_BEFORE_OPTIMISING = 200_000_000;

type Run = (program: string, models: number, options: string[]) => unknown;

/** TypeScript declares `WebAssembly` only together with the DOM. */
declare const WebAssembly: { compile(bytes: Uint8Array): Promise<object> };

let loading: Promise<Run> | undefined;
let listener: Listener;
let onCompiled = (_code: object): void => {};

/** Passes on clingo's compiled code. While any thread holds that code, V8 reuses it for the next thread. */
export function whenCompiled(callback: (code: object) => void): void {
  onCompiled = callback;
}

async function load(): Promise<Run> {
  setFlagsFromString(`--wasm-tiering-budget=${WORK_BEFORE_OPTIMISING}`);
  const require = createRequire(import.meta.url);
  onCompiled(await WebAssembly.compile(await readFile(require.resolve("clingo-wasm/dist/clingo.wasm"))));
  const clingo: { init(options: object): Promise<Run> } = require("clingo-wasm");
  return clingo.init({
    // From Node 21 on it would pick its threaded build, which the package does not ship.
    singleThreaded: true,
    print: (line: string) => listener.hear(line, "output"),
    printErr: (line: string) => listener.hear(line, "driver"),
  });
}

/** Blocks the thread until clingo is done. */
export async function solve(job: Job): Promise<Ending> {
  loading ??= load();
  const run = await loading;
  listener = new Listener(job);
  const limit = job.conflicts === undefined ? [] : [`--solve-limit=${job.conflicts}`];
  const program = [...job.program, readModel("model/driver.lp")].join("\n");
  run(program, job.firstModelOnly ? 1 : 0, ["--warn=none", "--quiet=0", ...limit, ...job.options]);
  return listener.result();
}

/** Reads what clingo prints while it runs: bounds from its JSON output, all else from `model/driver.lp`. */
class Listener {
  private ending: Ending | undefined;
  private boundFollows = false;
  private readonly messages: string[] = [];
  private readonly thrown: unknown[] = [];

  constructor(private readonly job: Job) {}

  hear(line: string, source: "output" | "driver"): void {
    // clingo-wasm swallows whatever is thrown through it.
    try {
      if (source === "output") this.readOutput(line);
      else this.readReport(line);
    } catch (error) {
      this.thrown.push(error);
    }
  }

  result(): Ending {
    if (this.thrown.length > 0) throw this.thrown[0];
    if (!this.ending) throw new Error(`clingo failed: ${this.messages.join("\n")}`);
    return this.ending;
  }

  private readOutput(line: string): void {
    if (this.boundFollows) this.job.onBound?.(numbersIn(line));
    this.boundFollows = line.includes('"Lower"');
  }

  private readReport(line: string): void {
    const [, kind, rest = ""] = /^@(\w+) (.*)$/.exec(line) ?? [];
    if (kind === "model") this.job.onModel?.(rest);
    else if (kind) this.ending = { status: kind as Ending["status"], core: numbersIn(rest) };
    else this.messages.push(line);
  }
}

function numbersIn(text: string): number[] {
  return (text.match(/-?\d+/g) ?? []).map(Number);
}
