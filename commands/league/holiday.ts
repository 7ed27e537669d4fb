import { defineCommand } from "../../src/chat/command.js";
import { required, switchOption, textOption } from "../../src/chat/option.js";
import { readDateRange } from "../../src/formats/typed/date.js";
import { addHoliday, removeHoliday } from "../../src/league/dating.js";
import { rangeText } from "../../src/views/dates.js";
import { titled } from "../../src/views/fixtures.js";
import { lines } from "../../src/views/markup.js";
import { redatingText } from "../../src/views/redating.js";
import { leagueOption } from "../common/options.js";
import { toChannel } from "../common/replies.js";
import { todayIn } from "../common/when.js";

export const holiday = defineCommand({
  name: "league holiday",
  description: { en: "Keep dates free of play", de: "Tage spielfrei halten" },
  options: {
    dates: required(textOption({ en: "A day, or 19 Dec to 2 Jan", de: "Ein Tag, oder 19.12. bis 2.1." })),
    league: leagueOption,
    remove: switchOption({ en: "Open these dates again", de: "Diese Tage wieder freigeben" }),
  },
  async run({ dates, league: name, remove }, { leagues, now }) {
    const before = await leagues.organised(name);
    const range = readDateRange(dates, todayIn(before, now));
    const league = await leagues.manage(before.id, (current) =>
      (remove ? removeHoliday : addHoliday)(current, range, now),
    );
    return toChannel(league, (text) => {
      const said = (remove ? text.changes.holidayRemoved : text.changes.holidayAdded)(rangeText(range, text.language));
      return lines(titled(league, said), redatingText(before, league, now, text));
    });
  },
});
