// Says after the run which checks this machine could not make.
import { BROWSER } from "../web/find-browser.js";

export function teardown() {
  if (!BROWSER) console.log("Skipped: the league's page in a browser. Install Chromium, and run `npm run test:slow`.");
  if (!process.env.TEST_DATABASE_URL)
    console.log("Skipped: the PostgreSQL tests. Set TEST_DATABASE_URL to a server on loopback to run them.");
  if (!process.env.DISCORD_SPEC)
    console.log("Skipped: validating requests against Discord's OpenAPI description. Set DISCORD_SPEC to its file.");
}
