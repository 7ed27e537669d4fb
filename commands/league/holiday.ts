import { defineCommand } from "../../src/chat/command.js";
import { required, switchOption, textOption } from "../../src/chat/option.js";
import { toChannel } from "../../src/chat/reply.js";
import { readDateList } from "../../src/formats/typed/dates/date-list.js";
import { addHoliday, removeHoliday } from "../../src/league/dates/holidays.js";
import { fitting, lines, titled } from "../../src/views/chat/parts/markup.js";
import { redatingText } from "../../src/views/chat/redating.js";
import { rangeText } from "../../src/views/describe/dates.js";
import { leagueOption } from "../common/options.js";
import { seasonContextOf } from "../common/when.js";

export const holiday = defineCommand({
  name: "league holiday",
  access: "organiser",
  description: { en: "Keep dates free of play", de: "Tage spielfrei halten" },
  options: {
    dates: required(
      textOption({ en: "Days or ranges: 1 May, 19 Dec to 2 Jan", de: "Tage oder Zeiträume: 1.5., 19.12. bis 2.1." }),
    ),
    league: leagueOption,
    remove: switchOption({ en: "Open these dates again", de: "Diese Tage wieder freigeben" }),
  },
  async run({ dates, remove }, { league: before, leagues, now }) {
    const ranges = readDateList(dates, seasonContextOf(before, now));
    const league = await leagues.organise(before.id, "holiday", (current) =>
      ranges.reduce((changed, range) => (remove ? removeHoliday : addHoliday)(changed, range, now), current),
    );
    return toChannel(league, (text) => {
      const named = fitting(
        ranges.map((range) => rangeText(range, text.language)),
        400,
        "; ",
        text.common.more,
      );
      const said = (remove ? text.changes.holidayRemoved : text.changes.holidayAdded)(named);
      return lines(titled(league, said), redatingText(before, league, text));
    });
  },
});
