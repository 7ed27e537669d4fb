// The venues of a team file. What one row says of a hall holds for all its teams.
import { nameKey } from "../../../base/names.js";
import { withoutUndefined } from "../../../base/objects.js";
import { onLine } from "../../../base/refusal.js";
import type { LocalDate } from "../../../calendar/calendar.js";
import { addRanges } from "../../../calendar/ranges.js";
import { MAX_CAPACITY, MAX_CLOSURES, venueKey } from "../../../league/model/venue.js";
import { checkedName } from "../../../league/roster/teams.js";
import { checkedAddress, type VenueDetails } from "../../../league/venues/describing.js";
import { refusal } from "../../../league/venues/problems.js";
import { type Findings, noteRow } from "../report.js";
import { NOTHING, namesAPlace } from "../sheets/words.js";
import type { TeamRow } from "./team-rows.js";

/** A team with an address and no venue hosts at a place of its own name, as a pub's team does. */
export function venueNameOf({ name, venue = "", address = "" }: TeamRow): string | undefined {
  return namesAPlace(venue) ? checkedName(venue) : namesAPlace(address) ? checkedName(name) : undefined;
}

function readCapacity(venue: string, typed: string): number | undefined {
  if (NOTHING.test(typed)) return undefined;
  const capacity = Number(/^(\d+)(?:[.,]0+)?(?: ?(?:games?|match(?:es)?|spiele?))?$/i.exec(typed)?.[1]);
  if (!(capacity >= 1 && capacity <= MAX_CAPACITY)) throw refusal("badCapacity", { venue, typed, limit: MAX_CAPACITY });
  return capacity;
}

function addRow(
  known: VenueDetails,
  row: TeamRow,
  readDates: (typed: string) => LocalDate[],
  findings: Findings,
): VenueDetails {
  const { name: venue } = known;
  const address = namesAPlace(row.address ?? "") ? checkedAddress(venue, row.address ?? "") : undefined;
  if (address && known.address && nameKey(address) !== nameKey(known.address))
    noteRow(findings, "otherAddress", row.line);
  const capacity = readCapacity(venue, row.capacity ?? "");
  if (capacity && known.capacity && capacity !== known.capacity)
    throw refusal("twoCapacities", { venue, first: known.capacity, second: capacity });
  const days = readDates(row.closed ?? "").map((date) => ({ from: date, to: date }));
  const closed = addRanges(known.closed ?? [], days);
  if (closed.length > MAX_CLOSURES) throw refusal("tooManyClosures", { venue, limit: MAX_CLOSURES });
  return withoutUndefined({
    name: venue,
    address: known.address ?? address,
    capacity: known.capacity ?? capacity,
    closed: closed.length ? closed : undefined,
  });
}

/** The venues of which the file says more than their names. */
export function readVenues(
  rows: readonly TeamRow[],
  readDates: (typed: string) => LocalDate[],
  findings: Findings,
): VenueDetails[] {
  const venues = new Map<string, VenueDetails>();
  for (const row of rows.filter(({ address, capacity, closed }) =>
    [address, capacity, closed].some((cell = "") => !NOTHING.test(cell)),
  )) {
    onLine(row.line, () => {
      const name = venueNameOf(row);
      if (name) venues.set(venueKey(name), addRow(venues.get(venueKey(name)) ?? { name }, row, readDates, findings));
      else noteRow(findings, "unreadCell", row.line);
    });
  }
  return [...venues.values()];
}
