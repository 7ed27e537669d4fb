import type { Purpose } from "../../src/chat/likeliest-league.js";
import { type Option, textOption } from "../../src/chat/option.js";
import { placeNamesOf } from "../../src/league/venues/venues.js";
import { leagueMeant, namesMatching } from "./options.js";

/** Suggests the league's venues and courts. */
export const venueOption = (purpose: Purpose): Option<string> =>
  textOption(
    { en: "A hall, ground or court", de: "Halle, Platz oder Tisch" },
    {
      complete: async (typed, others, context) =>
        namesMatching(placeNamesOf(await leagueMeant(others, context, purpose)), typed),
    },
  );
