// Compares what reached Discord and the store with what should have. Each check lists its findings.
// - Each acknowledged change and undo is stored once.
// - Each announcement, recap, champion, thread and notice of an undo is in its channel once and whole, and no reminder or
//   play-off pairing is doubled. A round that has moved may be announced again.
// - The timed start and each deadline are carried out and told once, and not ahead of their time.
// - Each Swiss round is paired once, as the rules give it, and posted once.

import { range } from "../../src/base/lists.js";
import { DAY } from "../../src/base/time.js";
import { isMatch } from "../../src/league/model/game.js";
import { isCup } from "../../src/league/model/stage.js";
import { resultDueAt, startOf } from "../../src/league/model/times.js";
import { stateBefore } from "../../src/league/systems/swiss/request.js";
import { requestOf } from "../../src/league/systems/swiss/state.js";
import { pairRound } from "../../src/solvers/swiss/pair-round.js";
import { movedAnnouncementsIn, nameOfGame, newsIn, postsIn } from "./news.js";

const NO_THREADS = "No threads for games";
const HOLD_UP = "The play-offs are waiting";

const STARTED = "The season is planned";

export const closingsIn = (history = []) => history.filter(({ byBot, kind }) => byBot && kind === "decided");

const repeatsIn = (list) => list.filter((item, index) => list.indexOf(item) < index);

/** The champion's post takes the place of the recaps of the days that were completed last, in whatever order. */
function matchdayNewsOwed(league, told, now) {
  const isFinished = league.games.length > 0 && league.games.every(({ result }) => result);
  const lastEntryOf = (id) =>
    Math.max(...league.games.flatMap(({ matchday, result }) => (matchday === id && result ? [result.entry] : [])));
  const recappedUpTo = Math.max(
    ...league.matchdays.flatMap(({ id }, index) => (told.includes(`recap ${index + 1}`) ? [lastEntryOf(id)] : [])),
  );
  const owed = league.matchdays.flatMap(({ id, startsAt }, index) => {
    const awaitsItsTeams = isCup(league) && !league.games.some((game) => game.matchday === id && isMatch(game));
    if (startsAt > now || awaitsItsTeams) return [];
    const isPlayed = league.games.every(({ matchday, result }) => matchday !== id || result);
    const hasRecap = isPlayed && !(isFinished && lastEntryOf(id) > recappedUpTo);
    return [`announcement ${index + 1}`, ...(hasRecap ? [`recap ${index + 1}`] : [])];
  });
  return isFinished ? [...owed, "Final ranking"] : owed;
}

function roundNewsOwed({ swiss: { rounds }, matchdays, games }, now) {
  const isDue = ({ matchday, pairing }) =>
    pairing && (pairing.hasOwnPost || matchdays.find(({ id }) => id === matchday).startsAt <= now);
  const isFinished = rounds.every(({ pairing }) => pairing) && games.every(({ result }) => result);
  const posts = rounds.flatMap((round, index) => (isDue(round) ? `Round ${index + 1} of ${rounds.length}` : []));
  return isFinished ? [...posts, "Final ranking"] : posts;
}

/**
 * Every game that was announced before its end. Those whose thread Discord refused are owed a notice instead. It lapses
 * if its channel is deleted first, and in the new channel only the games that have not begun are tried again.
 */
function threadsOwed({ threadsBarredUntil = 0, noticeLapsedAt = 0, firstStarts, threadsSeenWaiting }, league, told) {
  return league.games.filter(isMatch).flatMap((game) => {
    // The post for a moved game's new day may come after its end, so its thread is owed only if it was seen waiting.
    const hasMoved = isCup(league) && firstStarts?.get(game.id) !== startOf(league, game);
    if (hasMoved && !threadsSeenWaiting?.has(game.id)) return [];
    const announcedAt = league.delivery.posted.announced[game.matchday];
    if (!league.posting.threads || !(announcedAt < resultDueAt(league, game))) return [];
    const thread = `the thread of ${nameOfGame(league, game)}`;
    if (announcedAt > threadsBarredUntil || told.includes(thread)) return [thread];
    return startOf(league, game) <= noticeLapsedAt ? [] : [NO_THREADS];
  });
}

/** What stood in a deleted channel may be told again, since nobody can look there any more. */
export function postFindings(discord, played, league, now) {
  const { channel, deleted, undone = new Map(), timesBarred = 0, startsAt } = played;
  const isWhole = ({ seen, parts }) => seen === parts;
  const posts = postsIn(discord, channel);
  const told = posts.flatMap((post) => newsIn(post, league));
  const everTold = deleted
    .flatMap((old) => postsIn(discord, old).filter(isWhole))
    .flatMap((post) => newsIn(post, league))
    .concat(told);
  const gameNamed = (id) =>
    nameOfGame(
      league,
      league.games.find((game) => game.id === id),
    );
  const owed = new Set([
    ...(league.swiss ? roundNewsOwed(league, now) : matchdayNewsOwed(league, everTold, now)),
    ...threadsOwed(played, league, everTold),
    ...(startsAt && startsAt <= now ? [STARTED] : []),
    ...closingsIn(league.history).flatMap(({ match }) => [
      `the reminder of ${gameNamed(match)}`,
      `the closing of ${gameNamed(match)}`,
    ]),
    ...[...undone].flatMap(([id, isAcknowledged]) => (isAcknowledged ? [`the undo of ${gameNamed(id)}`] : [])),
  ]);
  // A game that is open again may be chased again.
  const timesAllowed = new Map([...undone.keys()].map((id) => [`the reminder of ${gameNamed(id)}`, 2]));
  timesAllowed.set(NO_THREADS, timesBarred);
  // After the table's last day, and again when the play-offs are due.
  timesAllowed.set(HOLD_UP, 2);
  const everPosted = [...deleted.flatMap((old) => postsIn(discord, old)), ...posts];
  for (const news of movedAnnouncementsIn(everPosted, league))
    timesAllowed.set(news, (timesAllowed.get(news) ?? 1) + 1);
  const isDoubled = (news) => told.filter((other) => other === news).length > (timesAllowed.get(news) ?? 1);
  return [
    ...posts.filter((post) => !isWhole(post)).map(({ title }) => `"${title}" has a message missing or doubled`),
    ...[...new Set(told)].filter(isDoubled).map((news) => `${news} was posted too often`),
    ...[...owed].filter((news) => !everTold.includes(news)).map((news) => `${news} was never posted`),
    ...repeatsIn(discord.threads(channel).flatMap(({ name }) => (name.includes(" – ") ? [name] : []))).map(
      (name) => `the thread "${name}" was opened twice`,
    ),
    ...told.filter((news) => news.startsWith("Restored")).map(() => "the document was damaged"),
  ].map((finding) => `${league.name}: ${finding}`);
}

export function changeFindings({ reasons, scores }, league) {
  const standing = league.deductions.map(({ reason }) => reason);
  const scoreOf = (id) => league.games.find((game) => game.id === id).result?.verdict.score.join("-") ?? false;
  return [
    ...[...reasons]
      .filter(([reason, stands]) => standing.includes(reason) !== stands)
      .map(([reason, stands]) => `the acknowledged ${stands ? "deduction" : "undo of"} "${reason}" is lost`),
    ...repeatsIn(league.history.flatMap(({ reason }) => reason ?? [])).map((reason) => `"${reason}" was applied twice`),
    ...[...scores]
      .filter(([id, score]) => scoreOf(id) !== score)
      .map(([id, score]) => `the acknowledged ${score ? "result" : "undo"} of game ${id} is lost`),
    ...league.games
      .filter(({ result, tallies }) => tallies?.home[0].count !== result?.verdict?.score?.[0])
      .map(({ id }) => `the players of game ${id} do not go with its result`),
  ].map((finding) => `${league.name}: ${finding}`);
}

/** A timed start and each deadline are carried out once, and neither ahead of its time. */
export function dueWorkFindings({ startsAt }, league, now) {
  if (!startsAt) return [];
  const closings = closingsIn(league.history);
  const endOfGame = (id) =>
    resultDueAt(
      league,
      league.games.find((game) => game.id === id),
    );
  const isLeftOpen = ({ id, result }) => {
    const warnedAt = league.delivery.posted.warnedOfDeadline?.[id];
    return !result && (warnedAt ? warnedAt + 2 * DAY : endOfGame(id) + DAY) <= now;
  };
  return [
    ...(startsAt <= now && league.games.length === 0 ? ["the season never started"] : []),
    ...(league.matchdays[0]?.startsAt < startsAt ? ["the season started too early"] : []),
    ...repeatsIn(closings.map(({ match }) => match)).map((id) => `game ${id} was closed twice`),
    ...closings
      .filter(({ match, at }) => at < endOfGame(match) + 2 * DAY)
      .map(({ match }) => `game ${match} was closed too early`),
    ...league.games.filter(isLeftOpen).map(({ id }) => `game ${id} was never warned of or closed`),
  ].map((finding) => `${league.name}: ${finding}`);
}

/** Each round of a Swiss is paired once, as soon as it can be, and from the results that stand. */
export function pairingFindings(league) {
  const { swiss, games, teams, nextId } = league;
  if (!swiss) return [];
  const paired = swiss.rounds.filter(({ pairing }) => pairing).length;
  const followsRules = (round) => {
    const byRules = pairRound(requestOf(stateBefore(league, round))).games.map(
      ({ home, away }) => `${teams[home].id} ${teams[away].id}`,
    );
    return games.flatMap((game) => (game.round === round ? `${game.home} ${game.away}` : [])).join() === byRules.join();
  };
  return [
    ...(nextId.game - 1 > games.length ? ["a round was paired twice"] : []),
    ...(paired < swiss.rounds.length && games.every(({ result }) => result)
      ? [`round ${paired + 1} was never paired`]
      : []),
    ...range(1, paired).flatMap((round) =>
      followsRules(round) ? [] : `round ${round} has other pairs than the rules give`,
    ),
  ].map((finding) => `${league.name}: ${finding}`);
}
