import { defineCommand } from "../../src/chat/command.js";
import { required, switchOption, textOption } from "../../src/chat/option.js";
import { readDateList } from "../../src/formats/typed/date-list.js";
import { addHoliday, removeHoliday } from "../../src/league/dating.js";
import { rangeText } from "../../src/views/dates.js";
import { titled } from "../../src/views/fixtures.js";
import { fitting, lines } from "../../src/views/markup.js";
import { redatingText } from "../../src/views/redating.js";
import { leagueOption } from "../common/options.js";
import { toChannel } from "../common/replies.js";
import { todayIn } from "../common/when.js";

export const holiday = defineCommand({
  name: "league holiday",
  description: { en: "Keep dates free of play", de: "Tage spielfrei halten" },
  options: {
    dates: required(
      textOption({ en: "Days or ranges: 1 May, 19 Dec to 2 Jan", de: "Tage oder Zeiträume: 1.5., 19.12. bis 2.1." }),
    ),
    league: leagueOption,
    remove: switchOption({ en: "Open these dates again", de: "Diese Tage wieder freigeben" }),
  },
  async run({ dates, league: name, remove }, { leagues, now }) {
    const before = await leagues.organised(name);
    const ranges = readDateList(dates, todayIn(before, now));
    const league = await leagues.manage(before.id, (current) =>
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
      return lines(titled(league, said), redatingText(before, league, now, text));
    });
  },
});
