import { refusal } from "../src/base/request-problems.js";
import type { LocalDate } from "../src/calendar/calendar.js";
import { usesAvailability } from "../src/calendar/kinds.js";
import { carriesNothing, defineAction, defineCommand } from "../src/chat/command.js";
import { MAX_OPTION_LENGTH, type Option, textOption } from "../src/chat/option.js";
import { privately } from "../src/chat/reply.js";
import { readAvailability } from "../src/formats/typed/calendar/availability.js";
import { tellOfAbsence } from "../src/league/chasing/away.js";
import { changeAvailability, teamsWithoutDates } from "../src/league/dates/availability.js";
import { withNotice } from "../src/league/model/edit.js";
import { teamById } from "../src/league/model/fixtures.js";
import type { League } from "../src/league/model/league.js";
import { refusal as leagueRefusal } from "../src/league/model/problems.js";
import { organises, ownTeam, playsFor, teamsOfMember } from "../src/league/roster/access.js";
import { findTeam } from "../src/league/roster/teams.js";
import { answersView, teamDatesView } from "../src/views/chat/availability.js";
import { leagueOption, teamOption } from "./common/options.js";
import { seasonContextOf } from "./common/when.js";

const datesOption = (en: string, de: string): Option<string> => textOption({ en, de }, { max: MAX_OPTION_LENGTH });

export const availability = defineCommand({
  name: "availability",
  access: "participant",
  purpose: ({ home, unavailable, remove }) => (!home && (unavailable || remove) ? "be-away" : "give-dates"),
  description: {
    en: "When you cannot play, and when your team can host",
    de: "Wann ihr nicht könnt, und wann dein Team Heimrecht hat",
  },
  options: {
    home: datesOption(
      "When you have your hall: 9 Jan, every other saturday",
      "Wann ihr eure Halle habt: 9.1., jeden zweiten Samstag",
    ),
    unavailable: datesOption("When you cannot play: 1-14 March", "Wann ihr nicht könnt: 1.3. bis 14.3."),
    remove: datesOption("Dates to take off both lists", "Termine, die von beiden Listen sollen"),
    team: teamOption("give-dates"),
    league: leagueOption,
  },
  async run({ home, unavailable, remove, team: teamName }, { league: before, leagues, member, now, text }) {
    if (home && !usesAvailability(before)) throw leagueRefusal("noAvailabilityNeeded", { league: before.name });
    const isOrganiser = organises(member, before);
    const hasDates = !!(home || unavailable || remove);
    if (isOrganiser && !hasDates && !teamName && usesAvailability(before)) return privately(answersView(before, text));
    if (!teamName && teamsOfMember(before, member).length !== 1) throw refusal("missingOption", { option: "team" });
    const team = teamName ? findTeam(before, teamName) : ownTeam(before, member);
    if (!hasDates) return privately(teamDatesView(before, team, now, text));
    if (!isOrganiser && !playsFor(member, team)) throw leagueRefusal("notYourTeam", { team: team.name });

    const read = (typed: string | undefined): LocalDate[] =>
      typed ? readAvailability(typed, seasonContextOf(before, now)) : [];
    const changes = { home: read(home), unavailable: read(unavailable), remove: read(remove) };
    const change = (current: League): League =>
      tellOfAbsence(current, changeAvailability(current, team.id, changes), team.id, now);
    const league = await (playsFor(member, team)
      ? leagues.change(before.id, change)
      : leagues.organise(before.id, "team", change));
    return privately(teamDatesView(league, teamById(league, team.id), now, text));
  },
});

export const askForDates = defineAction({
  name: "ask-for-dates",
  access: "organiser",
  carries: carriesNothing,
  async run(_, { league, leagues, text }) {
    if (teamsWithoutDates(league).length === 0) return privately(text.availability.complete);
    if (league.draft) return privately(text.drafts.asksNobody);
    await leagues.change(league.id, (current) => withNotice(current, { kind: "dates-wanted" }));
    return privately(text.availability.reminded);
  },
});
