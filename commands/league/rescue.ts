import { z } from "zod";
import { defineAction, defineCommand } from "../../src/chat/command.js";
import type { Context } from "../../src/chat/context.js";
import { MAX_OPTION_LENGTH, textOption } from "../../src/chat/option.js";
import { asking, type Reply } from "../../src/chat/reply.js";
import { readPlayedRounds } from "../../src/formats/typed/played-rounds.js";
import { requireOrganiser } from "../../src/league/access.js";
import { requireStarted } from "../../src/league/fixtures.js";
import type { League } from "../../src/league/league.js";
import { requestFor } from "../../src/league/planning.js";
import { checkRescue } from "../../src/league/played-rounds.js";
import { shortId } from "../../src/league/primitives.js";
import { actionId } from "../../src/views/message.js";
import { leagueOption } from "../common/options.js";
import { offerPreview, validate } from "../common/planning.js";

function finish(league: League, typed: string, context: Context): Promise<Reply> {
  requireOrganiser(context.member, league);
  const played = readPlayedRounds(league, typed);
  validate(league, { ...requestFor(league, context.now, played), rules: [] }, []);
  checkRescue(league, played);
  return offerPreview(league, { rules: league.rules, played }, context);
}

export const rescue = defineCommand({
  name: "league rescue",
  description: {
    en: "Finish a tournament that began without a plan",
    de: "Ein ohne Plan begonnenes Turnier zu Ende planen",
  },
  options: {
    league: leagueOption,
    played: textOption(
      { en: "A-B, C-D | A-C, B-D. Leave out to paste lines", de: "A-B, C-D | A-C, B-D. Ohne Angabe: Zeilen einfügen" },
      { max: MAX_OPTION_LENGTH },
    ),
  },
  async run({ league: name, played }, context) {
    const league = await context.leagues.organised(name);
    requireStarted(league);
    if (played) return finish(league, played, context);
    const { formTitle, formLabel, formHint } = context.text.previews;
    return asking({
      id: actionId("rounds-entered", league.id),
      title: formTitle,
      fields: [{ id: "rounds", kind: "lines", label: formLabel, hint: formHint }],
    });
  },
});

export const roundsEntered = defineAction({
  name: "rounds-entered",
  carries: z.tuple([shortId]),
  run: async ([id], context) => finish(await context.leagues.byId(id), context.fields.rounds ?? "", context),
});
