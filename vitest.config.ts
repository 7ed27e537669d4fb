import { defineConfig } from "vitest/config";
import { RELEASES } from "./test/upgrade/releases.js";

const MINUTE = 60_000;

/** These replace a module, so each needs a process of its own. The others share theirs, which saves loading. */
const MOCKING = ["test/store/index.test.ts", "test/store/upgrade.test.ts", "test/bin/plan-leagues.test.ts"];
const NOT_QUICK = ["**/*.slow.test.ts", "test/upgrade/**"];

const project = (name, minutes, more) => ({
  test: { name, testTimeout: minutes * MINUTE, hookTimeout: MINUTE, ...more },
});

export default defineConfig({
  test: {
    projects: [
      project("quick", 1, { include: ["test/**/*.test.ts"], exclude: [...NOT_QUICK, ...MOCKING], isolate: false }),
      project("quick-mocking", 1, { include: MOCKING }),
      project("slow", 10, { include: ["test/**/*.slow.test.ts"] }),
      ...RELEASES.map((release) =>
        project(`upgrade-${release.format}`, 10, {
          include: ["test/upgrade/*.test.ts"],
          globalSetup: "test/upgrade/releases.ts",
          provide: { release },
        }),
      ),
    ],
    globalSetup: "test/support/skipped.ts",
    // By default one core is left idle, which on two cores is half of them.
    maxWorkers: "100%",
  },
});
