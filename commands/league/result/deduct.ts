import { tidyName } from "../../../src/base/names.js";
import { defineCommand } from "../../../src/chat/command.js";
import { numberOption, required, textOption } from "../../../src/chat/option.js";
import { deduct as deductPoints } from "../../../src/league/results.js";
import { MAX_REASON_LENGTH } from "../../../src/league/season.js";
import { MAX_POINTS } from "../../../src/standings/scoring.js";
import { titled } from "../../../src/views/fixtures.js";
import { literal, strong } from "../../../src/views/markup.js";
import { figure } from "../../../src/views/numbers.js";
import { leagueOption } from "../../common/options.js";
import { toChannel } from "../../common/replies.js";
import { changeTeam, chosenTeam } from "../team/change.js";

export const deduct = defineCommand({
  name: "league result deduct",
  description: { en: "Deduct points", de: "Punkte abziehen" },
  options: {
    team: chosenTeam,
    points: required(
      numberOption(
        { en: "How many; negative gives some back", de: "Wie viele; negativ gibt welche zurück" },
        -MAX_POINTS,
        MAX_POINTS,
      ),
    ),
    reason: required(textOption({ en: "Why", de: "Warum" }, { max: MAX_REASON_LENGTH })),
    league: leagueOption,
  },
  async run(typed, context) {
    const reason = tidyName(typed.reason);
    const { league, team } = await changeTeam(typed, context, (current, id) =>
      deductPoints(current, id, typed.points, reason, context.stamp),
    );
    return toChannel(league, ({ results }) =>
      titled(
        league,
        (typed.points < 0 ? results.refunded : results.deducted)(
          strong(team.name),
          figure(Math.abs(typed.points)),
          literal(reason),
        ),
      ),
    );
  },
});
