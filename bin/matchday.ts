#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError, Option } from "commander";
// Each subcommand is loaded only when it runs, so that `plan` never waits for discord.js.
import { SYSTEM_NAMES } from "../src/league/model/stage.js";
import { PRESET_NAMES } from "../src/standings/scoring.js";
import { EXIT, report } from "./exit.js";

const load = createRequire(import.meta.url);
const { version } = load("../../package.json") as { version: string };
const program = new Command("matchday")
  .description("Leagues, cups and Swiss tournaments for Discord")
  .version(version)
  .exitOverride()
  .showHelpAfterError("Add --help to see how it is used.");

/** Loading is most of what a small plan or a pairing takes, and `require` does it a tenth faster where Node allows it. */
const loadQuickly = async <Module>(path: string): Promise<Module> =>
  process.features.require_module ? load(path) : import(path);

const oneOf = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices);
const language = (): Option =>
  oneOf("--language <language>", "of text, CSV and pictures (default: the system's)", ["en", "de"]);
const scoring = (description: string): Option => oneOf("--scoring <preset>", description, [...PRESET_NAMES]);
const columns = (): Option => new Option("--columns <names>", 'what the file\'s columns hold, as "home=c1,away=c2"');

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
  .option("--name <name>", "the league's, for pictures, pages and calendars")
  .option("--legs <count>", "how often each pair meets, 1 to 4")
  .addOption(oneOf("--return-order <order>", "of the return legs", ["mirrored", "rotated"]))
  .option(
    "--days <days>",
    'playing days, as "tue", "weekend", "fortnightly", "any day", "first thu" or "7 Feb, 7 March"',
  )
  .option("--time <time>", 'when games start, as "19:00, 20:00", "10:00 every 25 min" or "tue 19:30, sat 14:00"')
  .option("--start <date>", "the first day")
  .option("--timezone <zone>", "a time zone or its city")
  .option("--courts <courts>", 'how many, or their names, as "North, South"')
  .option("--games-per-day <count>", 'the most games of one team on one day, or "all"')
  .option("--duration <length>", 'of a game, as "25 min"')
  .addOption(oneOf("--system <system>", "a table, a cup or a Swiss", [...SYSTEM_NAMES]))
  .option("--divisions <count>", "cut the teams into divisions, in their order")
  .option("--groups <count>", "deal the teams into groups, strongest first")
  .option("--promoted <count>", "how many go up, and down, between divisions")
  .option("--playoffs <teams>", "how many teams play off")
  .option("--rounds <count>", "of a Swiss, or of a short season in which nobody meets twice")
  .option("--max-teams <count>", "the most teams that the league takes")
  .addOption(scoring("the sport, for its words"))
  .addOption(columns())
  .option("--time-limit <seconds>", "for the search under rules or for dates (default: 10)")
  .addOption(oneOf("--format <format>", "of the output", ["text", "json", "csv", "ics", "html", "png"]).default("text"))
  .addOption(oneOf("--picture <kind>", "for --format png (default: grid)", ["grid", "graph", "timetable"]))
  .option("--day <number>", "the playing day that --picture timetable shows (default: 1)")
  .addOption(language())
  .action(async (file, flags) => (await loadQuickly<typeof import("./plan.js")>("./plan.js")).plan(file, flags));

program
  .command("table")
  .description("print the standings of a results file")
  .argument("<file>", "CSV or a workbook with home, away and the score, a report file (TRF), or a league's export")
  .addOption(scoring("points and tie-breaks (default: football)"))
  .option(
    "--points <win,draw,loss>",
    "as 3,1,0; two numbers mean no draws, four count narrow games; or score, or score+2",
  )
  .option("--total <count>", "what the two scores of a game add up to")
  .option("--forfeit-score <score>", "what a forfeit counts as, such as 5-0")
  .option("--best-of <count>", "the most sets or maps that a game can have")
  .option("--tiebreaks <a,b,c>", "in order")
  .option("--h2h-restart", "a smaller group that is still level starts again on its own games")
  .option("--deduct <team=points>", "deduct points (repeatable)", (entry, earlier: string[] = []) => [
    ...earlier,
    entry,
  ])
  .addOption(columns())
  .addOption(oneOf("--format <format>", "of the output", ["text", "json", "csv", "png"]).default("text"))
  .addOption(oneOf("--picture <kind>", "for --format png", ["standings", "crosstable"]).default("standings"))
  .addOption(language())
  .action(async (file, flags) => (await import("./table.js")).table(file, flags));

program
  .command("pair")
  .description("pair the next round of a Swiss")
  .argument("<file>", "FIDE's report file (TRF), with the rounds so far")
  .addOption(oneOf("--format <format>", "of the output", ["text", "json", "trf"]).default("text"))
  .addOption(language())
  .action(async (file, flags) => (await loadQuickly<typeof import("./pair.js")>("./pair.js")).pair(file, flags));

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
  process.exitCode = error instanceof CommanderError ? error.exitCode && EXIT.badInput : await report(error);
}
