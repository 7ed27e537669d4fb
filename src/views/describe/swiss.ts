import type { Instant } from "../../base/time.js";
import { playsWhenReady } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import type { MatchdayId } from "../../league/model/primitives.js";
import type { Season } from "../../league/model/season.js";
import { listSwissRoundsOn } from "../../league/model/swiss.js";
import type { Team } from "../../league/model/team.js";
import { findByeTeams, findUnpaired, startOfRound } from "../../league/systems/swiss/rounds.js";
import type { Text } from "../text/index.js";

export const MAX_ROUNDS_NAMED = 6;

/** Who has the round's bye, and who is not paired. `list` writes their names for where they are shown. */
function sitOutText(season: Season, round: number, text: Text, list: (teams: Team[]) => string): string {
  const [byes, unpaired] = [findByeTeams(season, round), findUnpaired(season, round)];
  return [byes.length && text.swiss.bye(list(byes)), unpaired.length && text.swiss.unpaired(list(unpaired))]
    .filter(Boolean)
    .join(" · ");
}

/** Who sits out each of these rounds. A round is named if its matchday has several. */
export function sitOutTexts(
  season: Season,
  matchdayId: MatchdayId,
  rounds: readonly number[],
  text: Text,
  list: (teams: Team[]) => string,
): string[] {
  const own = listSwissRoundsOn(season, matchdayId);
  return own.flatMap(({ round }) => {
    const said = rounds.includes(round) && sitOutText(season, round, text, list);
    return said ? [own.length > 1 ? `${text.common.round(round)} · ${said}` : said] : [];
  });
}

/** The matchday's rounds that have no games yet, with their times where it has several. */
export function toBePairedText(
  season: Season,
  matchdayId: MatchdayId,
  text: Text,
  showTime: (at: Instant) => string,
): string | undefined {
  const own = listSwissRoundsOn(season, matchdayId);
  const hasTimes = hasTimetable(season.calendar) && !playsWhenReady(season.calendar);
  const named = own.flatMap(({ round, pairing }) =>
    pairing ? [] : `${text.common.round(round)}${hasTimes ? ` (${showTime(startOfRound(season, round) ?? 0)})` : ""}`,
  );
  if (named.length === 0 || season.status === "ended") return undefined;
  const shown = named.length > MAX_ROUNDS_NAMED ? [...named.slice(0, MAX_ROUNDS_NAMED - 1), "…", named.at(-1)] : named;
  return own.length > 1 || hasTimes ? text.swiss.toBePaired(shown.join(", ")) : text.swiss.notPairedYet;
}
