import { refusal } from "../../../src/base/request-problems.js";
import type { Instant } from "../../../src/base/time.js";
import { defineCommand } from "../../../src/chat/command.js";
import {
  choiceOption,
  integerOption,
  MAX_OPTION_LENGTH,
  required,
  switchOption,
  textOption,
  type ValuesOf,
} from "../../../src/chat/option.js";
import { checkedJson } from "../../../src/formats/files/league-file.js";
import { readRounds } from "../../../src/formats/typed/rounds.js";
import { splitList } from "../../../src/formats/typed/team-list.js";
import { countingTeams, requireStarted } from "../../../src/league/fixtures.js";
import type { League } from "../../../src/league/league.js";
import { requestFor, requireStillPossible } from "../../../src/league/planning.js";
import { refusal as leagueRefusal } from "../../../src/league/problems.js";
import { requireRoundsOn, resolved } from "../../../src/league/rules.js";
import { type LeagueRule, leagueRuleSchema, MAX_ROUNDS } from "../../../src/league/season.js";
import { findTeam } from "../../../src/league/teams.js";
import { refusal as plannerRefusal } from "../../../src/planner/problems.js";
import { fieldsOf, mapTeams, type RuleField } from "../../../src/planner/rules/index.js";
import { MAX_RULES } from "../../../src/planner/validate.js";
import { ruleSentence } from "../../../src/views/previews.js";
import { ruleKindNames } from "../../../src/views/text/rules.js";
import { leagueMeant, leagueOption, namesMatching } from "../../common/options.js";
import { offerPreview, validate } from "../../common/planning.js";
import { todayIn } from "../../common/when.js";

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
          .flatMap((value) => (value.length <= 100 ? [{ label: value, value }] : []));
      },
    },
  ),
  rounds: textOption(
    { en: "Rounds or dates: 3, 5-7, 23 March", de: "Runden oder Daten: 3, 5-7, 23. März" },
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

const OPTION_FOR: Record<RuleField, "teams" | "rounds" | "number"> = {
  team: "teams",
  teams: "teams",
  rounds: "rounds",
  maxHome: "number",
  lastRounds: "number",
  games: "number",
};

function teamIdsIn(league: League, typed: string): number[] {
  const whole = league.teams.some(({ name }) => name === typed) ? [typed] : undefined;
  return (whole ?? splitList(typed.replace(/>\s*</g, ">,<"))).map((name) => {
    const team = findTeam(league, name);
    if (team.withdrawn === "annulled") throw leagueRefusal("teamWithdrawn", { team: team.name });
    return team.id;
  });
}

function ruleOf(league: League, typed: ValuesOf<typeof options>, now: Instant): LeagueRule {
  const { required: needed, optional } = fieldsOf(typed.kind);
  const fields = [...needed, ...optional];
  const missing = needed.find((field) => typed[OPTION_FOR[field]] === undefined);
  if (missing) throw refusal("missingOption", { option: OPTION_FOR[missing] });
  const unused = Object.values(OPTION_FOR).find(
    (option) => typed[option] !== undefined && !fields.some((field) => OPTION_FOR[field] === option),
  );
  if (unused) throw refusal("unusedOption", { option: unused });
  if (typed.number === 0 && !fields.includes("maxHome"))
    throw refusal("badOption", { option: "number", typed: "0", expected: `1 … ${MAX_ROUNDS}` });

  const teams = typed.teams === undefined ? [] : teamIdsIn(league, typed.teams);
  if (fields.includes("team") && teams.length !== 1) throw refusal("oneTeamOnly");
  const { rounds = [], dates = [] } = typed.rounds === undefined ? {} : readRounds(typed.rounds, todayIn(league, now));
  requireRoundsOn(league, dates);
  const values = {
    team: teams[0],
    teams,
    rounds,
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
  description: { en: "Add a rule and preview the new plan", de: "Eine Regel ergänzen, mit Vorschau des neuen Plans" },
  options,
  async run(typed, context) {
    const { leagues, now, text } = context;
    const league = await leagues.organised(typed.league);
    requireStarted(league);
    const added = ruleOf(league, typed, now);
    const rules = [...league.rules, added];
    if (rules.length > MAX_RULES) throw plannerRefusal("tooManyRules", { count: rules.length, limit: MAX_RULES });
    const numbered = mapTeams(resolved(league, added), (id) =>
      countingTeams(league).findIndex((team) => team.id === id),
    );
    validate(league, { ...requestFor(league, now), rules: [numbered] }, [rules.length]);
    requireStillPossible(league, numbered, now);
    return offerPreview(league, { rules, summary: text.previews.adding(ruleSentence(league, added, text)) }, context);
  },
});
