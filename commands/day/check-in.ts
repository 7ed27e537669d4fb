import { refusal } from "../../src/base/request-problems.js";
import { carriesNothing, defineAction, defineCommand } from "../../src/chat/command.js";
import { MAX_OPTION_LENGTH, switchOption, textOption } from "../../src/chat/option.js";
import { privately } from "../../src/chat/reply.js";
import { checkInMember, checkInTeams, closeCheckIn, openCheckIn } from "../../src/league/day/check-in.js";
import type { League } from "../../src/league/model/league.js";
import { entriesOf, waitingPlaceOf } from "../../src/league/roster/sign-up.js";
import { checkInView } from "../../src/views/chat/day.js";
import { lines, strong } from "../../src/views/chat/parts/markup.js";
import { leagueOption } from "../common/options.js";
import { findTeamsNamed } from "../common/teams.js";

export const checkIn = defineCommand({
  name: "day check-in",
  access: "organiser",
  purpose: "join",
  description: {
    en: "Ask who has come, so that only they are planned for",
    de: "Fragen, wer da ist, und nur mit diesen planen",
  },
  options: {
    who: textOption(
      { en: "Check these in yourself, with commas", de: "Diese selbst einchecken, mit Kommas" },
      { max: MAX_OPTION_LENGTH },
    ),
    remove: switchOption({ en: "Do without the check-in after all", de: "Doch auf den Check-in verzichten" }),
    league: leagueOption,
  },
  async run({ who, remove }, { league: before, leagues, directory, text }) {
    if (who && remove) throw refusal("unusedOption", { option: "who" });
    const teams = who ? await findTeamsNamed(entriesOf(before), who, directory) : [];
    const ids = teams.map(({ id }) => id);
    const change = remove ? closeCheckIn : who ? (current: League) => checkInTeams(current, ids) : openCheckIn;
    return privately(checkInView(await leagues.change(before.id, change), text));
  },
});

export const pressCheckIn = defineAction({
  name: "check-in",
  access: "anyone",
  carries: carriesNothing,
  async run(_, { league: { id }, leagues, member, text }) {
    const { league, team } = await leagues.changeWithOutcome(id, (current) => checkInMember(current, member));
    const place = waitingPlaceOf(league, team.id);
    return privately(
      lines(`✅ ${text.day.checkedIn(strong(team.name), strong(league.name))}`, place > 0 && text.day.stillWaiting),
    );
  },
});
