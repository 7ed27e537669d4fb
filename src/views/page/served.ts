// A page under its address, one view at a time.

import { oncePer, remember } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { findGamesUnderWay } from "../../league/day/outlook.js";
import type { Season } from "../../league/model/season.js";
import { rankPlayers } from "../../league/records/players.js";
import { tablesOfLeague } from "../describe/league-tables.js";
import { textIn } from "../text/index.js";
import { writePage } from "./frame.js";
import type { Page, View } from "./page.js";
import { detailView, leagueView, titleOfDetail } from "./views.js";

/** All views of one league and moment need the same tables, players and games under way. */
const underWayOf = oncePer((season: Season) => remember((now: Instant) => new Set(findGamesUnderWay(season, now))));
const tablesOf = oncePer((season: Season) => tablesOfLeague(season, textIn(season.language)));
const playersOf = oncePer((season: Season) => rankPlayers(season));

/** `season` is as `publicSeason` gives it. */
export async function servedPage(season: Season, view: View, address: string, now: Instant): Promise<string> {
  const text = textIn(season.language);
  // Relative, so that the links also hold where the server is reached by another name, as in the hall's own network.
  const linkTo = (to: View): string =>
    to.kind === "league" ? `.${address.slice(address.lastIndexOf("/"))}` : `?${to.kind}=${to.id}`;
  const underWay = underWayOf(season)(now);
  const page: Page = {
    season,
    now,
    text,
    tables: tablesOf(season),
    players: playersOf(season),
    underWay,
    address,
    linkTo,
  };
  if (view.kind === "league") return writePage(page, await leagueView(page));
  return writePage(page, detailView(page, view), titleOfDetail(page, view));
}
