import { isSame } from "../../../src/base/objects.js";
import { refusal } from "../../../src/base/request-problems.js";
import type { Instant } from "../../../src/base/time.js";
import { usesAvailability } from "../../../src/calendar/kinds.js";
import { defineCommand } from "../../../src/chat/command.js";
import {
  choiceOption,
  integerOption,
  MAX_CHOICE_LENGTH,
  MAX_OPTION_LENGTH,
  required,
  switchOption,
  textOption,
  type ValuesOf,
} from "../../../src/chat/option.js";
import { privately } from "../../../src/chat/reply.js";
import { checkedJson } from "../../../src/formats/files/json/checked-json.js";
import { readRuleTimes } from "../../../src/formats/typed/calendar/rule-times.js";
import { readNamedTeams } from "../../../src/formats/typed/named-teams.js";
import { readRounds } from "../../../src/formats/typed/rounds.js";
import { splitList } from "../../../src/formats/typed/team-list.js";
import { countingTeams, requireStarted } from "../../../src/league/model/fixtures.js";
import type { League } from "../../../src/league/model/league.js";
import { refusal as leagueRefusal } from "../../../src/league/model/problems.js";
import { type LeagueRule, leagueRuleSchema, MAX_ROUNDS } from "../../../src/league/model/season.js";
import { requirePlan } from "../../../src/league/model/stage.js";
import { type AnyRuleField, fieldsOfAny, isTimeRule, isTimeRuleKind } from "../../../src/league/model/time-rule.js";
import { withWaitingRules } from "../../../src/league/planning/preview.js";
import { addRule } from "../../../src/league/planning/request.js";
import { addSharedVenue } from "../../../src/league/planning/shared-venues.js";
import { checkTimeRule, requireStartTimes } from "../../../src/league/planning/time-rules.js";
import { ruleSentence } from "../../../src/views/chat/league-rules.js";
import { titled } from "../../../src/views/chat/parts/markup.js";
import { ruleKindNames } from "../../../src/views/text/rules.js";
import { leagueMeant, leagueOption, namesMatching } from "../../common/options.js";
import { changeRules } from "../../common/previews.js";
import { changeTimeRules } from "../../common/time-rules.js";
import { seasonContextOf } from "../../common/when.js";

const options = {
  kind: required(choiceOption({ en: "What the rule asks", de: "Was die Regel verlangt" }, ruleKindNames)),
  teams: textOption(
    { en: "One team, or several with commas", de: "Ein Team oder mehrere mit Kommas" },
    {
      max: MAX_OPTION_LENGTH,
      async complete(typed, others, context) {
        const chosen = typed.slice(0, typed.lastIndexOf(",") + 1);
        const names = countingTeams(await leagueMeant(others, context, "organise")).map(({ name }) => name);
        const lists = namesMatching(
          names.filter((name) => !splitList(chosen).includes(name)),
          typed.slice(chosen.length),
        );
        return lists
          .map(({ value }) => `${chosen} ${value}`.trim())
          .flatMap((value) => (value.length <= MAX_CHOICE_LENGTH ? [{ label: value, value }] : []));
      },
    },
  ),
  rounds: textOption(
    { en: "Rounds or dates: 3, 5-7, 23 March", de: "Runden oder Daten: 3, 5-7, 23. März" },
    { max: 1000 },
  ),
  times: textOption(
    { en: "Not at: 18:00, 19:00 or before 10:00", de: "Nicht um: 18:00, 19:00 oder vor 10:00" },
    { max: 1000 },
  ),
  number: integerOption(
    {
      en: "Region: most hosts a round. Top games late: last rounds. Longest run: games",
      de: "Region: Gastgeber je Runde. Topspiele spät: letzte Runden. Serie: Spiele",
    },
    0,
    MAX_ROUNDS,
  ),
  wish: switchOption({ en: "Keep it only where possible", de: "Nur einhalten, wo es geht" }),
  league: leagueOption,
};

const OPTION_FOR: Record<AnyRuleField, "teams" | "rounds" | "times" | "number"> = {
  team: "teams",
  teams: "teams",
  rounds: "rounds",
  times: "times",
  maxHome: "number",
  lastRounds: "number",
  games: "number",
};

function teamIdsIn(league: League, typed: string): number[] {
  return readNamedTeams(league.teams, typed).map((team) => {
    if (team.withdrawn === "annulled") throw leagueRefusal("teamWithdrawn", { team: team.name });
    return team.id;
  });
}

function readRule(league: League, typed: ValuesOf<typeof options>, now: Instant): LeagueRule {
  const { required: needed, optional } = fieldsOfAny(typed.kind);
  const fields = [...needed, ...optional];
  const missing = needed.find((field) => typed[OPTION_FOR[field]] === undefined);
  // Without teams, `meet-first` is about every club.
  if (missing && typed.kind !== "meet-first") throw refusal("missingOption", { option: OPTION_FOR[missing] });
  const unused = Object.values(OPTION_FOR).find(
    (option) => typed[option] !== undefined && !fields.some((field) => OPTION_FOR[field] === option),
  );
  if (unused) throw refusal("unusedOption", { option: unused });
  if (typed.number === 0 && !fields.includes("maxHome"))
    throw refusal("badOption", { option: "number", typed: "0", expected: `1 … ${MAX_ROUNDS}` });

  const teams = typed.teams === undefined ? [] : teamIdsIn(league, typed.teams);
  if (fields.includes("team") && teams.length !== 1) throw refusal("oneTeamOnly");
  const { rounds = [], dates = [] } =
    typed.rounds === undefined ? {} : readRounds(typed.rounds, seasonContextOf(league, now));
  const values = {
    team: teams[0],
    teams,
    rounds,
    times: typed.times === undefined ? [] : readRuleTimes(typed.times, requireStartTimes(league.calendar)),
    maxHome: typed.number,
    lastRounds: typed.number,
    games: typed.number,
  };
  const rule = {
    kind: typed.kind,
    wish: typed.wish || undefined,
    ...Object.fromEntries(fields.map((field) => [field, values[field]])),
  };
  return checkedJson(leagueRuleSchema, { rule, dates: dates.length ? dates : undefined });
}

export const add = defineCommand({
  name: "league rules add",
  access: "organiser",
  description: { en: "Add a rule and preview the new plan", de: "Eine Regel ergänzen, mit Vorschau" },
  options,
  async run(typed, context) {
    const { league, leagues, now, text } = context;
    const isAboutTimes = isTimeRuleKind(typed.kind);
    if (isAboutTimes) requireStartTimes(league.calendar);
    else requirePlan(league);
    if (!isAboutTimes && !usesAvailability(league)) requireStarted(league);
    const added = readRule(league, typed, now);
    if (usesAvailability(league)) {
      await leagues.organise(league.id, "settings", (current) => addSharedVenue(current, added));
      return privately(`✅ ${titled(league, text.previews.adding(ruleSentence(league, added, text)))}`);
    }
    const { rules } = withWaitingRules(league);
    // A rule that is typed again while it waits for Apply is not added twice.
    const others = rules.filter((rule) => !isSame(rule, added) || league.rules.some((kept) => isSame(kept, rule)));
    const all = addRule({ ...league, rules: others }, added, now);
    if (!isTimeRule(added.rule)) return changeRules(all, context);
    checkTimeRule({ ...league, rules: all }, added.rule, all.length);
    return changeTimeRules(all, context);
  },
});
