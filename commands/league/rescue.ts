import { carriesNothing, defineAction, defineCommand } from "../../src/chat/command.js";
import type { LeagueContext } from "../../src/chat/context.js";
import { MAX_OPTION_LENGTH, textOption } from "../../src/chat/option.js";
import { asking, type Reply } from "../../src/chat/reply.js";
import { readPlayedRounds } from "../../src/formats/typed/played-rounds.js";
import { previewRescueInSeason, werePlayedInSeason } from "../../src/league/catch-up/rescue.js";
import { requireRoundsInTurn } from "../../src/league/dates/matchdays.js";
import { requireStarted } from "../../src/league/model/fixtures.js";
import { requirePlan } from "../../src/league/model/stage.js";
import { previewRescue } from "../../src/league/planning/replanning.js";
import { actionId } from "../../src/views/chat/parts/message.js";
import { offerCatchUp } from "../common/catch-up.js";
import { leagueOption } from "../common/options.js";
import { offerPreview } from "../common/previews.js";

async function previewRest(typed: string, context: LeagueContext): Promise<Reply> {
  const { league, solvers, now } = context;
  const played = readPlayedRounds(league, typed);
  return werePlayedInSeason(league, played, now)
    ? offerCatchUp(await previewRescueInSeason(league, played, solvers, now), context)
    : offerPreview(await previewRescue(league, played, solvers, now), undefined, context);
}

export const rescue = defineCommand({
  name: "league rescue",
  access: "organiser",
  description: {
    en: "Finish a season from the rounds really played",
    de: "Ab den wirklich gespielten Runden zu Ende planen",
  },
  options: {
    league: leagueOption,
    played: textOption(
      { en: "A-B, C-D | A-C, B-D. Leave out to paste lines", de: "A-B, C-D | A-C, B-D. Ohne Angabe: Zeilen einfügen" },
      { max: MAX_OPTION_LENGTH },
    ),
  },
  async run({ played }, context) {
    const { league, text } = context;
    requireStarted(league);
    requirePlan(league);
    requireRoundsInTurn(league);
    if (played) return previewRest(played, context);
    const { formTitle, formLabel, formHint } = text.previews;
    return asking({
      id: actionId("rounds-entered", league.id),
      title: formTitle,
      fields: [{ id: "rounds", kind: "lines", label: formLabel, hint: formHint }],
    });
  },
});

export const roundsEntered = defineAction({
  name: "rounds-entered",
  access: "organiser",
  carries: carriesNothing,
  run: (_, context) => previewRest(context.fields.rounds ?? "", context),
});
