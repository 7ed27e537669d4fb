import { z } from "zod";
import { carriedNumber, defineAction, defineCommand } from "../../src/chat/command.js";
import { integerOption, required, textOption } from "../../src/chat/option.js";
import { privately } from "../../src/chat/reply.js";
import { MAX_CAPACITY } from "../../src/league/model/venue.js";
import { describeVenue } from "../../src/league/venues/describing.js";
import { describedView, venueListView } from "../../src/views/chat/venues.js";
import { leagueOption } from "../common/options.js";
import { turnPage } from "../common/replies.js";
import { venueOption } from "../common/venues.js";

export const setVenue = defineCommand({
  name: "venue set",
  access: "organiser",
  description: { en: "Describe a hall or ground", de: "Eine Halle oder einen Platz beschreiben" },
  options: {
    name: required(venueOption("organise")),
    address: textOption({
      en: "Where it is. A dash removes the address",
      de: "Wo sie liegt. Ein Strich löscht die Adresse",
    }),
    capacity: integerOption(
      { en: "How many games it holds at once", de: "Wie viele Spiele zugleich Platz haben" },
      1,
      MAX_CAPACITY,
    ),
    league: leagueOption,
  },
  async run(details, { league: before, leagues, now, text }) {
    const league = await leagues.organise(before.id, "venue", (current) => describeVenue(current, details).league);
    return privately(describedView(league, describeVenue(league, { name: details.name }).venue, now, text));
  },
});

export const listVenues = defineCommand({
  name: "venue list",
  access: "anyone",
  purpose: "organise",
  description: {
    en: "A league's halls, with their teams and closures",
    de: "Die Hallen einer Liga, mit Teams und Sperren",
  },
  options: { league: leagueOption },
  run: async (_, { league, now, text }) => privately(venueListView(league, 1, now, text)),
});

export const turnVenues = defineAction({
  name: "venues",
  access: "anyone",
  carries: z.tuple([carriedNumber]),
  run: async ([page], context) => turnPage(venueListView(context.league, page, context.now, context.text), context),
});
