// The page as one file, with the view of each team and day inside it.

import { giveWay, mapGivingWay } from "../../base/give-way.js";
import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { findGamesUnderWay } from "../../league/day/outlook.js";
import type { Season } from "../../league/model/season.js";
import { rankPlayers } from "../../league/records/players.js";
import { tablesOfLeague } from "../describe/league-tables.js";
import { textIn } from "../text/index.js";
import { writePage } from "./frame.js";
import { isLong, type Page, type View } from "./page.js";
import { publicSeason } from "./public-season.js";
import { detailView, leagueView } from "./views.js";

export async function standalonePage(whole: Season, now: Instant): Promise<string> {
  const season = publicSeason(whole);
  const text = textIn(season.language);
  // Without a timetable, a day's view has nothing that the fixtures lack.
  const holds = (kind: View["kind"]): boolean => !isLong(season) && (kind !== "day" || hasTimetable(season.calendar));
  const page: Page = {
    season,
    now,
    text,
    tables: tablesOfLeague(season, text),
    players: rankPlayers(season),
    underWay: new Set(findGamesUnderWay(season, now)),
    linkTo: (view) => (view.kind === "league" ? "#top" : holds(view.kind) ? `#${view.kind}-${view.id}` : undefined),
  };
  const views = [
    ...season.teams.map(({ id }) => ({ kind: "team" as const, id })),
    ...season.matchdays.map(({ id }) => ({ kind: "day" as const, id })),
  ];
  const details = await mapGivingWay(
    views.filter(({ kind }) => holds(kind)),
    (view) => detailView(page, view),
  );
  const front = await leagueView(page);
  await giveWay();
  const written = await writePage(page, [details, front]);
  await giveWay();
  return written;
}
