// The rules read afresh, with no code of the searches. The benchmarks use this too.
const ascending = (numbers) => numbers.toSorted((one, other) => one - other);
const gapsOf = (numbers) =>
  ascending(numbers)
    .map((number, index, all) => number - all[index - 1])
    .slice(1);
const most = (numbers) => numbers.reduce((one, other) => Math.max(one, other), 0);
const sidesOf = ({ home, away }) => [home, away];
const pairOf = (game) => ascending(sidesOf(game)).join();

/** For each key, the values of the games that have it. */
function collect(games, keysOf, valueIn) {
  const lists = new Map();
  for (const game of games) {
    for (const key of keysOf(game)) {
      if (!lists.has(key)) lists.set(key, []);
      lists.get(key).push(valueIn(game));
    }
  }
  return [...lists.values()];
}

const broken = (rules) => Object.keys(rules).filter((fault) => rules[fault]);

export const placedGames = ({ rounds }, { places }) =>
  rounds.flatMap((round, index) => round.map((game, position) => ({ ...game, ...places[index][position] })));

const startsByTeamAndDay = (games) =>
  collect(
    games,
    (game) => sidesOf(game).map((team) => `${team} ${game.day}`),
    ({ time }) => time,
  );

export function restsOf(games, timesBlocked = 0) {
  const waits = startsByTeamAndDay(games).flatMap((times) => gapsOf(times).map((gap) => gap - 1 - timesBlocked));
  return { backToBack: waits.filter((wait) => wait === 0).length, longestWait: most(waits) };
}

/** The largest difference between how often one team has two of the times, or two of the courts. Banned times do not count. */
export function spreadOf(games, field, choices, rules = []) {
  const all = Array.from({ length: choices }, (_, choice) => choice);
  const counts = [...new Set(games.flatMap(sidesOf))].map((team) => {
    const own = games.filter((game) => game.home === team || game.away === team);
    const allowed = all.filter((choice) => !rules.some((rule) => rule.team === team && rule.times.includes(choice)));
    return allowed.map((choice) => own.filter((game) => game[field] === choice).length);
  });
  return most(counts.map((own) => Math.max(...own) - Math.min(...own)));
}

/** Whether the games break a rule about times. */
export function breaks(games, rule) {
  const own = games.filter((game) => sidesOf(game).some((team) => (rule.teams ?? [rule.team]).includes(team)));
  if (rule.times) return own.some(({ time }) => rule.times.includes(time));
  return new Set(own.map(({ day, time }) => `${day} ${time}`)).size < own.length;
}

export function timetableFaults(request, outcome) {
  if (outcome.status !== "placed") return ["not placed"];
  const { timesPerDay, courts = Infinity, gamesPerDay, timesBlocked = 0 } = request;
  const games = placedGames(request, outcome);
  const isWithin = (value, count) => Number.isInteger(value) && value >= 0 && value < count;
  const overlap = (times) => gapsOf(times).some((gap) => gap <= timesBlocked);
  const byCourt = collect(
    games,
    ({ day, court }) => [`${day} ${court}`],
    ({ time }) => time,
  );
  const byPair = collect(
    games,
    (game) => [pairOf(game)],
    ({ day, time }) => day * timesPerDay + time,
  );
  const rests = restsOf(games, timesBlocked);
  return broken({
    "no such place": games.some(
      ({ day, time, court }) =>
        !isWithin(day, request.oneDay ? 1 : Infinity) || !isWithin(time, timesPerDay) || !isWithin(court, courts),
    ),
    "a court is booked twice": byCourt.some(overlap),
    "a team plays twice at once": startsByTeamAndDay(games).some(overlap),
    "too many games a day": gamesPerDay !== "all" && startsByTeamAndDay(games).some((own) => own.length > gamesPerDay),
    "a return game comes first": byPair.some((starts) => String(starts) !== String(ascending(starts))),
    "a rule is broken": request.rules?.some((rule) => !rule.wish && breaks(games, rule)),
    "wrong count of days": outcome.days !== most(games.map(({ day }) => day + 1)),
    "wrong rests": outcome.backToBack !== rests.backToBack || outcome.longestWait !== rests.longestWait,
  });
}

const gapsByTeam = (games) => collect(games, sidesOf, ({ day }) => day).map(gapsOf);

export const crowdingOf = (games) =>
  gapsByTeam(games)
    .flat()
    .reduce((sum, gap) => sum + ({ 1: 10, 2: 3, 3: 1 }[gap] ?? 0), 0);

/** Of dated games, beside the request's fixed ones. */
export function dateFaults(request, dated) {
  const { homeDays, unavailableDays, returnAfterDays, sharedVenues = [], fixed = [] } = request;
  const all = [...dated, ...fixed];
  const gaps = gapsByTeam(all);
  return broken({
    "not a home day": dated.some(({ home, day }) => !homeDays[home].includes(day)),
    "a team cannot play": dated.some((game) => sidesOf(game).some((team) => unavailableDays[team].includes(game.day))),
    "twice a day": gaps.flat().includes(0),
    "three in four days": gaps.some((own) => own.some((gap, index) => gap + own[index + 1] < 4)),
    "a return game too soon": collect(
      all,
      (game) => [pairOf(game)],
      ({ day }) => day,
    )
      .flatMap(gapsOf)
      .some((gap) => gap < returnAfterDays),
    "a venue is booked twice": sharedVenues.some((teams) =>
      gapsOf(all.filter(({ home }) => teams.includes(home)).map(({ day }) => day)).includes(0),
    ),
  });
}

export function availabilityFaults(request, outcome) {
  const dated = outcome.games.filter(({ day }) => day !== undefined);
  const nameOf = (game) => (request.swappable ? pairOf(game) : sidesOf(game).join());
  return [
    ...dateFaults(request, dated),
    ...broken({
      "other games": outcome.games.map(nameOf).join(" ") !== request.games.map(nameOf).join(" "),
      "wrong crowding": outcome.crowding !== crowdingOf([...dated, ...(request.fixed ?? [])]),
    }),
  ];
}
