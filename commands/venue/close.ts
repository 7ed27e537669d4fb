import { itemAt } from "../../src/base/lists.js";
import { defineCommand } from "../../src/chat/command.js";
import { required, switchOption, textOption } from "../../src/chat/option.js";
import { privately } from "../../src/chat/reply.js";
import { readDateList } from "../../src/formats/typed/dates/date-list.js";
import { settleLeague } from "../../src/league/changes/settle.js";
import type { League } from "../../src/league/model/league.js";
import { findRelocated, markClosed, previewClosure } from "../../src/league/venues/closing.js";
import { requirePlaceName } from "../../src/league/venues/venues.js";
import { closedView, closureView } from "../../src/views/chat/closures.js";
import { leagueOption } from "../common/options.js";
import { keepPreview, withPreviewWarnings } from "../common/previews.js";
import { venueOption } from "../common/venues.js";
import { seasonContextOf } from "../common/when.js";

export const closeVenue = defineCommand({
  name: "venue close",
  access: "organiser",
  description: {
    en: "Close a hall or court, and move its games",
    de: "Eine Halle oder einen Platz sperren, und Spiele verlegen",
  },
  options: {
    name: required(venueOption("organise")),
    dates: required(
      textOption(
        { en: "Days or ranges: 19 Jan, 1 to 14 Feb", de: "Tage oder Zeiträume: 19.1., 1. bis 14.2." },
        { max: 1000 },
      ),
    ),
    remove: switchOption({ en: "Open it again on these dates", de: "An diesen Tagen wieder freigeben" }),
    league: leagueOption,
  },
  async run({ name, dates, remove = false }, context) {
    const { league: before, leagues, now, text } = context;
    const closure = {
      name: requirePlaceName(before, name),
      dates: readDateList(dates, seasonContextOf(before, now)),
      reopens: remove,
    };
    if (before.draft) {
      const draft = await leagues.organise(before.id, "venue", (current) => markClosed(current, closure, now));
      return privately(closedView(leagues.replanned ? undefined : before, draft, closure, text));
    }
    const { preview, outcomes: relocated } = await previewClosure(before, closure, now);
    const outcomes: League[] = [];
    for (const league of relocated) outcomes.push(await settleLeague(league, now, before, "venue"));
    const first = itemAt(outcomes, 0);
    const differing = outcomes.filter((outcome) => outcome === first || findRelocated(first, outcome).length > 0);
    await keepPreview(preview, context);
    return privately(await withPreviewWarnings(closureView(before, differing, preview, text), preview, first, context));
  },
});
