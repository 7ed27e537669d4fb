#!/usr/bin/env node
// Each subcommand is loaded only when it runs, so that `plan` never waits for discord.js.
import { createRequire } from "node:module";
import { Command, CommanderError, Option } from "commander";
import { report } from "./exit.js";

const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };
const program = new Command("matchday")
  .description("Round-robin leagues for Discord")
  .version(version)
  .exitOverride()
  .showHelpAfterError("Add --help to see how it is used.");

const oneOf = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices);
const language = (): Option =>
  oneOf("--language <language>", "of text, CSV and pictures (default: the system's)", ["en", "de"]);

program
  .command("start")
  .description("run the bot; without DISCORD_TOKEN, the sandbox")
  .action(async () => (await import("./start.js")).start());

program
  .command("sandbox")
  .description("try the bot's commands in a terminal chat")
  .addOption(language())
  .action(async (flags) => (await import("./sandbox.js")).sandbox(flags));

program
  .command("plan")
  .description("print a season's plan")
  .argument("[file]", "a league file, a list of teams, or the games played so far")
  .option("--teams <teams>", 'names, as "A, B, C", or how many')
  .option("--legs <count>", "how often each pair meets, 1 to 4")
  .addOption(oneOf("--return-order <order>", "of the return legs", ["mirrored", "rotated"]))
  .option("--days <days>", 'playing days, as "tue" or "weekend"')
  .option("--time <time>", "when rounds start")
  .option("--start <date>", "the first day")
  .option("--timezone <zone>", "a time zone or its city")
  .option("--time-limit <seconds>", "for planning with rules", "10")
  .addOption(oneOf("--format <format>", "of the output", ["text", "json", "csv", "ics", "png"]).default("text"))
  .addOption(oneOf("--picture <kind>", "for --format png", ["grid", "graph"]).default("grid"))
  .addOption(language())
  .action(async (file, flags) => (await import("./plan.js")).plan(file, flags));

program
  .command("table")
  .description("print the standings of a results file")
  .argument("<file>", "CSV with home, away and the score, or a league's export")
  .addOption(
    oneOf("--scoring <preset>", "points and tie-breaks (default: football)", [
      "football",
      "table-tennis",
      "chess",
      "win-loss",
    ]),
  )
  .option("--points <win,draw,loss>", "as 3,1,0; two numbers mean no draws")
  .option("--tiebreaks <a,b,c>", "in order")
  .option("--h2h-restart", "a smaller group that is still level starts again on its own games")
  .option("--deduct <team=points>", "deduct points (repeatable)", (entry, earlier: string[] = []) => [
    ...earlier,
    entry,
  ])
  .addOption(oneOf("--format <format>", "of the output", ["text", "json", "csv", "png"]).default("text"))
  .addOption(oneOf("--picture <kind>", "for --format png", ["standings", "crosstable"]).default("standings"))
  .addOption(language())
  .action(async (file, flags) => (await import("./table.js")).table(file, flags));

program
  .command("doctor")
  .description("check the settings, the token, the stored leagues and their channels")
  .action(async () => (await import("./doctor.js")).doctor());

program
  .command("copy")
  .description("copy all leagues between DATA_DIR and DATABASE_URL")
  .addOption(oneOf("--to <store>", "where they go", ["postgres", "files"]).makeOptionMandatory())
  .option("--overwrite", "replace leagues that differ there")
  .action(async (flags) => (await import("./copy.js")).copy(flags));

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError ? error.exitCode && 2 : await report(error);
}
