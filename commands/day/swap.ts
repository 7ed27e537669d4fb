import { defineCommand } from "../../src/chat/command.js";
import { required } from "../../src/chat/option.js";
import { privately } from "../../src/chat/reply.js";
import { swapGames } from "../../src/league/day/swapping.js";
import { swappedGamesView } from "../../src/views/chat/day.js";
import { findOpenGame, matchOption } from "../common/games.js";
import { leagueOption } from "../common/options.js";

const match = required(matchOption("organise", (game) => !game.result));

export const swap = defineCommand({
  name: "day swap",
  access: "organiser",
  description: { en: "Let two games change their times and courts", de: "Zwei Spiele tauschen Zeit und Platz" },
  options: {
    match,
    with: { ...match, description: { en: "The other game", de: "Das andere Spiel" } },
    league: leagueOption,
  },
  async run(typed, context) {
    const { league: before, leagues, now, text } = context;
    const [one, other] = [findOpenGame(typed.match, context).id, findOpenGame(typed.with, context).id];
    const league = await leagues.organise(before.id, "move", (current) => swapGames(current, one, other, now));
    return privately(swappedGamesView(league, [one, other], text));
  },
});
