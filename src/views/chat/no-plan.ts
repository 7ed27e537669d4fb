// What the planner could not do, and why.
import { groupBy, itemAt } from "../../base/lists.js";
import { clip } from "../../base/names.js";
import { countingTeams } from "../../league/model/fixtures.js";
import type { League } from "../../league/model/league.js";
import { type RuleInForce, rulesInForce } from "../../league/planning/rules.js";
import type { NoPlan } from "../../league/planning/solvers.js";
import { capacityNeededFor } from "../../league/planning/venue-rules.js";
import { venueCapacityOf } from "../../league/venues/venues.js";
import { mapTeams, teamsOf } from "../../solvers/rounds/rules/index.js";
import { explainConflict } from "../describe/rules.js";
import type { Text } from "../text/index.js";
import { fitting, lines, strong } from "./parts/markup.js";
import { MAX_PANEL, type Message } from "./parts/message.js";

/** Names each venue that is too small, with the capacity that would do. */
function tooSmallText(
  league: League,
  crowded: readonly RuleInForce[],
  quote: (name: string) => string,
  text: Text,
): string {
  const said = [...groupBy(crowded, ({ venue }) => venue)].flatMap(([venue, rules]) => {
    if (!venue) return [];
    const teams = Math.max(...rules.map(({ rule }) => teamsOf(rule).length));
    const { tooSmall, capacityWouldDo } = text.venues;
    return `${tooSmall(quote(venue.name), teams, venueCapacityOf(league, venue))} ${capacityWouldDo(capacityNeededFor(league, venue))}`;
  });
  return lines(...said, text.venues.howToEnlarge);
}

/** `positions` are the numbers that the organiser knows the request's rules by. `quote` marks a name in the text. */
export function noPlanText(
  { league, outcome, request }: NoPlan,
  positions: readonly number[],
  quote: (name: string) => string,
  text: Text,
): string {
  if (outcome.status === "undecided") return text.previews.undecided;
  if (outcome.conflict.length === 0) return explainConflict([], request, text.language);
  const inForce = rulesInForce(league);
  const ofVenues = outcome.conflict.flatMap((index) => (inForce[index]?.venue ? [itemAt(inForce, index)] : []));
  if (ofVenues.length === outcome.conflict.length) return tooSmallText(league, ofVenues, quote, text);
  const names = countingTeams(league).map(({ name }) => quote(name));
  const rules = outcome.conflict.map((index) => mapTeams(itemAt(request.rules, index), (team) => itemAt(names, team)));
  const numbers = outcome.conflict.map((index) => {
    const venue = inForce[index]?.venue;
    return venue ? quote(venue.name) : `#${itemAt(positions, index)}`;
  });
  // What is said about return rounds holds for one regular season only.
  const shape = request.played?.length || request.divisions ? { ...request, legs: 1 } : request;
  const venue = ofVenues[0]?.venue;
  return lines(
    `${text.previews.impossible(rules.length)} ${fitting([...new Set(numbers)], 200, ", ", text.common.more)}`,
    explainConflict(rules, shape, text.language),
    !outcome.minimal && text.previews.perhapsFewer,
    !!request.pinned?.length && text.previews.settledGames,
    text.previews.wayOut(rules.length - ofVenues.length),
    venue && text.venues.orEnlarge(quote(venue.name), capacityNeededFor(league, venue)),
  );
}

export function noPlanView(noPlan: NoPlan, text: Text): Message {
  const positions = rulesInForce(noPlan.league).map(({ index }) => index + 1);
  const [first = "", ...rest] = noPlanText(noPlan, positions, strong, text).split("\n");
  return { content: `⚠️ ${first}`, panel: clip(lines(...rest), MAX_PANEL) || undefined };
}
