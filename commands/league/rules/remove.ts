import { itemAt } from "../../../src/base/lists.js";
import { searchKey } from "../../../src/base/names.js";
import { isSame } from "../../../src/base/objects.js";
import { usesAvailability } from "../../../src/calendar/kinds.js";
import { defineCommand } from "../../../src/chat/command.js";
import { integerOption, required } from "../../../src/chat/option.js";
import { privately } from "../../../src/chat/reply.js";
import { isPlanRule } from "../../../src/league/model/season.js";
import { withWaitingRules } from "../../../src/league/planning/preview.js";
import { withoutRule } from "../../../src/league/planning/rules.js";
import { MAX_RULES } from "../../../src/solvers/rounds/validate.js";
import { ruleSentence } from "../../../src/views/chat/league-rules.js";
import { titled } from "../../../src/views/chat/parts/markup.js";
import { leagueMeant, leagueOption } from "../../common/options.js";
import { changeRules } from "../../common/previews.js";
import { changeTimeRules } from "../../common/time-rules.js";

export const remove = defineCommand({
  name: "league rules remove",
  access: "organiser",
  description: {
    en: "Remove a rule and preview the new plan",
    de: "Eine Regel entfernen, mit Vorschau",
  },
  options: {
    rule: required(
      integerOption({ en: "Its number", de: "Ihre Nummer" }, 1, MAX_RULES, async (typed, others, context) => {
        const league = await leagueMeant(others, context, "organise");
        return league.rules
          .map((rule, index) => ({
            label: `${index + 1}: ${ruleSentence(league, rule, context.text, String)}`,
            value: index + 1,
          }))
          .filter(({ label }) => searchKey(label).includes(searchKey(typed)));
      }),
    ),
    league: leagueOption,
  },
  async run({ rule }, context) {
    const { league, leagues, text } = context;
    const rules = withoutRule(league, rule);
    const removed = itemAt(league.rules, rule - 1);
    if (!usesAvailability(league)) {
      const waiting = withWaitingRules(league).rules;
      const index = waiting.findIndex((other) => isSame(other, removed));
      const left = waiting.filter((_, position) => position !== index);
      return (isPlanRule(removed) ? changeRules : changeTimeRules)(left, context);
    }
    // No game changes its date, so there is nothing to preview.
    await leagues.organisePrepared(league, { ...league, rules }, "settings");
    return privately(`✅ ${titled(league, text.previews.removing(ruleSentence(league, removed, text)))}`);
  },
});
