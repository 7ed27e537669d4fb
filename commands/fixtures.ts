import { z } from "zod";
import { refusal } from "../src/base/request-problems.js";
import { usesAvailability } from "../src/calendar/kinds.js";
import { carriedNumber, defineAction, defineCommand } from "../src/chat/command.js";
import { choiceOption } from "../src/chat/option.js";
import { matchdayOfRound, requireStarted, teamById } from "../src/league/model/fixtures.js";
import { refuseOutsideRoundRobin } from "../src/league/model/stage.js";
import { currentMatchday } from "../src/league/model/times.js";
import { divisionsOf } from "../src/league/results/standings.js";
import { findTeam } from "../src/league/roster/teams.js";
import { placeNamesOf, requirePlaceName } from "../src/league/venues/venues.js";
import { fixturesView } from "../src/views/chat/fixtures.js";
import { lines, small } from "../src/views/chat/parts/markup.js";
import { bookingsView } from "../src/views/chat/venues.js";
import { namedPlanOf, planIllustration, timetableIllustration } from "../src/views/describe/illustrations.js";
import { divisionMeant, divisionOption, leagueOption, roundOption, shareOption, teamOption } from "./common/options.js";
import { illustrate, shareIf, turnPage } from "./common/replies.js";
import { venueOption } from "./common/venues.js";

export const fixtures = defineCommand({
  name: "fixtures",
  access: "anyone",
  description: { en: "The season's games, by round, team or venue", de: "Der Spielplan, nach Runde, Team oder Halle" },
  options: {
    league: leagueOption,
    round: roundOption,
    team: teamOption("view"),
    view: choiceOption(
      { en: "Add a picture", de: "Mit Bild" },
      {
        en: { grid: "Season grid", graph: "Graph", timetable: "The day's timetable" },
        de: { grid: "Saisonraster", graph: "Graph", timetable: "Zeitplan des Tages" },
      },
    ),
    share: shareOption,
    division: divisionOption("view"),
    venue: venueOption("view"),
  },
  async run({ round, team: teamName, view, share, division: divisionName, venue }, context) {
    const { league, now } = context;
    requireStarted(league);
    if (view === "grid" || view === "graph") {
      if (usesAvailability(league)) throw refusal("unusedOption", { option: "view" });
      refuseOutsideRoundRobin(league, { [`view:${view}`]: view });
    }
    const team = teamName ? findTeam(league, teamName) : undefined;
    if (venue) {
      if (view) throw refusal("unusedOption", { option: "view" });
      const place = placeNamesOf(league).indexOf(requirePlaceName(league, venue));
      const choice = {
        place,
        round,
        teamId: team?.id,
        division: divisionName ? divisionMeant(divisionName, context) : undefined,
      };
      return shareIf(share, context, async (text) => bookingsView(league, choice, now, text));
    }
    const division = team ? team.division : divisionMeant(divisionName, context);
    const matchday = round ? matchdayOfRound(league, round) : currentMatchday(league, now);
    return shareIf(share, context, (text) => {
      const message = fixturesView(league, { round, team, division, around: matchday?.id }, text);
      const isOwnOnly = division !== undefined && !team && divisionName === undefined;
      const content = lines(message.content, isOwnOnly && small(text.fixtures.ownDivisionOnly));
      const divisions = division === undefined ? divisionsOf(league) : [division];
      const illustrations =
        view === "timetable"
          ? [matchday && timetableIllustration(league, matchday, text)]
          : divisions.flatMap((shown) =>
              view ? [planIllustration(view, namedPlanOf(league, shown, text), text)] : [],
            );
      return illustrate({ ...message, content }, illustrations, text, context);
    });
  },
});

export const turnFixtures = defineAction({
  name: "fixtures",
  access: "anyone",
  carries: z.tuple([carriedNumber, carriedNumber, carriedNumber, carriedNumber.optional()]),
  async run([round, teamId, page, division], context) {
    const { league, text } = context;
    const team = teamId ? teamById(league, teamId) : undefined;
    return turnPage(fixturesView(league, { round: round || undefined, team, division, page }, text), context);
  },
});

export const turnBookings = defineAction({
  name: "bookings",
  access: "anyone",
  carries: z.tuple([carriedNumber, carriedNumber, carriedNumber, carriedNumber, carriedNumber.optional()]),
  async run([place, round, teamId, page, division], context) {
    const { league, now, text } = context;
    return turnPage(bookingsView(league, { place, round, teamId, division, page }, now, text), context);
  },
});
