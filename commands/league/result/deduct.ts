import { tidyName } from "../../../src/base/names.js";
import { defineCommand } from "../../../src/chat/command.js";
import { numberOption, required, textOption } from "../../../src/chat/option.js";
import { toChannel } from "../../../src/chat/reply.js";
import { MAX_REASON_LENGTH } from "../../../src/league/model/history.js";
import { deductPoints } from "../../../src/league/results/deciding.js";
import { findTeam } from "../../../src/league/roster/teams.js";
import { MAX_POINTS } from "../../../src/standings/scoring.js";
import { literal, strong, titled } from "../../../src/views/chat/parts/markup.js";
import { figure } from "../../../src/views/describe/numbers.js";
import { chosenTeam, leagueOption } from "../../common/options.js";

export const deduct = defineCommand({
  name: "league result deduct",
  access: "organiser",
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
  async run({ team: teamName, points, reason: typed }, { league: before, leagues, stamp }) {
    const team = findTeam(before, teamName);
    const reason = tidyName(typed);
    const league = await leagues.organise(before.id, "deduction", (current) =>
      deductPoints(current, team.id, points, reason, stamp),
    );
    return toChannel(league, ({ results }) =>
      titled(
        league,
        (points < 0 ? results.refunded : results.deducted)(
          strong(team.name),
          figure(Math.abs(points)),
          literal(reason),
        ),
      ),
    );
  },
});
