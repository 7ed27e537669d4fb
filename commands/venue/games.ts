// One game gets another host or another venue. A notice tells its teams.
import { defineCommand } from "../../src/chat/command.js";
import { required } from "../../src/chat/option.js";
import { privately } from "../../src/chat/reply.js";
import { moveToVenue, swapHosts } from "../../src/league/venues/hosts.js";
import { movedElsewhereView, swappedView } from "../../src/views/chat/hosts.js";
import { findOpenGame, matchOption } from "../common/games.js";
import { leagueOption } from "../common/options.js";
import { venueOption } from "../common/venues.js";

const match = required(matchOption("organise", (game) => !game.result));

export const swapVenue = defineCommand({
  name: "venue swap",
  access: "organiser",
  description: {
    en: "Let the other side host, and swap the return game too",
    de: "Das Heimrecht tauschen, auch im Rückspiel",
  },
  options: { match, league: leagueOption },
  async run(typed, context) {
    const { league: before, leagues, now, text } = context;
    const { id } = findOpenGame(typed.match, context);
    const league = await leagues.organise(before.id, "move", (current) => swapHosts(current, id, now));
    return privately(swappedView(before, league, id, text));
  },
});

export const moveVenue = defineCommand({
  name: "venue move",
  access: "organiser",
  description: { en: "Play one game elsewhere", de: "Ein Spiel anderswo austragen" },
  options: { match, name: required(venueOption("organise")), league: leagueOption },
  async run(typed, context) {
    const { league: before, leagues, text } = context;
    const { id } = findOpenGame(typed.match, context);
    const league = await leagues.organise(before.id, "move", (current) => moveToVenue(current, id, typed.name));
    return privately(movedElsewhereView(before, league, id, text));
  },
});
