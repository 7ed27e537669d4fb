import { itemAt } from "../../../src/base/lists.js";
import { searchKey } from "../../../src/base/names.js";
import { defineCommand } from "../../../src/chat/command.js";
import { integerOption, required } from "../../../src/chat/option.js";
import { withoutRule } from "../../../src/league/rules.js";
import { MAX_RULES } from "../../../src/planner/validate.js";
import { ruleSentence } from "../../../src/views/previews.js";
import { leagueMeant, leagueOption } from "../../common/options.js";
import { offerPreview } from "../../common/planning.js";

export const remove = defineCommand({
  name: "league rules remove",
  description: {
    en: "Remove a rule and preview the new plan",
    de: "Eine Regel entfernen, mit Vorschau des neuen Plans",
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
  async run({ rule, league: name }, context) {
    const league = await context.leagues.organised(name);
    const rules = withoutRule(league, rule);
    const summary = context.text.previews.removing(ruleSentence(league, itemAt(league.rules, rule - 1), context.text));
    return offerPreview(league, { rules, summary }, context);
  },
});
