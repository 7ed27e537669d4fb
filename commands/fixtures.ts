import { z } from "zod";
import { defineAction, defineCommand } from "../src/chat/command.js";
import { choiceOption } from "../src/chat/option.js";
import { currentRound, requireStarted, teamById } from "../src/league/fixtures.js";
import { shortId } from "../src/league/primitives.js";
import { findTeam } from "../src/league/teams.js";
import { fixturesView } from "../src/views/fixtures.js";
import { namedPlanOf, planIllustration } from "../src/views/illustrations.js";
import { carriedNumber, leagueOption, roundOption, shareOption, teamOption } from "./common/options.js";
import { illustrated, paged, sharedIf } from "./common/replies.js";

export const fixtures = defineCommand({
  name: "fixtures",
  description: { en: "The season's games, by round or by team", de: "Der Spielplan, nach Runde oder Team" },
  options: {
    league: leagueOption,
    round: roundOption,
    team: teamOption("view"),
    view: choiceOption(
      { en: "Add a picture", de: "Mit Bild" },
      { en: { grid: "Season grid", graph: "Graph" }, de: { grid: "Saisonraster", graph: "Graph" } },
    ),
    share: shareOption,
  },
  async run({ league: name, round, team, view, share }, context) {
    const league = await context.leagues.pick(name, "view");
    requireStarted(league);
    const choice = {
      round,
      team: team ? findTeam(league, team) : undefined,
      around: currentRound(league, context.now),
    };
    return sharedIf(share, league, context, async (text) => {
      const message = fixturesView(league, choice, text);
      return view ? illustrated(message, planIllustration(view, namedPlanOf(league), text), text, context) : message;
    });
  },
});

export const turnFixtures = defineAction({
  name: "fixtures",
  carries: z.tuple([shortId, carriedNumber, carriedNumber, carriedNumber]),
  async run([id, round, teamId, page], context) {
    const league = await context.leagues.byId(id);
    const team = teamId ? teamById(league, teamId) : undefined;
    return paged(fixturesView(league, { round: round || undefined, team, page, around: 1 }, context.text), context);
  },
});
