// Compares what reached Discord and the store with what should have. Each check lists its findings.
import { range } from "../../src/base/lists.js";

const HEADING = /^### \S+ .*? · (.*?)(?: \((\d+)\/(\d+)\))?$/;

/** A channel's messages, joined into posts. */
function postsIn(discord, channel) {
  const posts = [];
  for (const { text } of discord.posts(channel)) {
    const [, title, part = 1, parts = 1] = HEADING.exec(text.split("\n")[0]);
    const last = posts.at(-1);
    if (last?.title === title && last.seen === part - 1)
      Object.assign(last, { seen: last.seen + 1, text: `${last.text}\n${text}` });
    else posts.push({ title, text, seen: Number(part) === 1 ? 1 : Number.NaN, parts: Number(parts) });
  }
  return posts;
}

/** What a post tells, in pieces that should each be told once. */
function newsIn({ title, text }) {
  const numbers = title.match(/\d+/g)?.map(Number) ?? [];
  if (/^Round \d+ of/.test(title)) return [`round ${numbers[0]}`];
  if (title.startsWith("Catching up")) return range(...numbers).map((number) => `round ${number}`);
  if (title.endsWith("results and table")) return numbers.map((number) => `recap ${number}`);
  if (title !== "Results missing") return [title];
  const rounds = text.split(/^\*\*Round /m).slice(1);
  return rounds.flatMap((section) =>
    section.match(/^🏠.*/gm).map((game) => `reminder ${Number.parseInt(section, 10)} ${game}`),
  );
}

/** What stood in a deleted channel may be told again, since nobody can look there any more. */
export function postFindings(discord, { channel, deleted }, league, now) {
  const posts = postsIn(discord, channel);
  const told = posts.flatMap(newsIn);
  const toldBefore = deleted
    .flatMap((old) => postsIn(discord, old).filter(({ seen, parts }) => seen === parts))
    .flatMap(newsIn);
  const owed = league.rounds.flatMap(({ startsAt, matches }, index) =>
    startsAt > now
      ? []
      : [`round ${index + 1}`, ...(matches.every(({ result }) => result) ? [`recap ${index + 1}`] : [])],
  );
  return [
    ...posts
      .filter(({ seen, parts }) => seen !== parts)
      .map(({ title }) => `"${title}" has a message missing or doubled`),
    ...told.filter((news, index) => told.indexOf(news) < index).map((news) => `${news} was posted twice`),
    ...owed
      .filter((news) => !told.includes(news) && !toldBefore.includes(news))
      .map((news) => `${news} was never posted`),
    ...told.filter((news) => news.startsWith("Restored")).map(() => "the document was damaged"),
  ].map((finding) => `${league.name}: ${finding}`);
}

export function changeFindings({ reasons, scores }, league) {
  const stored = league.history.flatMap(({ reason }) => reason ?? []);
  const scoreOf = (id) =>
    league.rounds
      .flatMap(({ matches }) => matches)
      .find((match) => match.id === id)
      .result?.verdict.score.join("-");
  return [
    ...reasons
      .filter((reason) => !stored.includes(reason))
      .map((reason) => `the acknowledged deduction "${reason}" is lost`),
    ...stored
      .filter((reason, index) => stored.indexOf(reason) < index)
      .map((reason) => `"${reason}" was applied twice`),
    ...[...scores]
      .filter(([id, score]) => scoreOf(id) !== score)
      .map(([id]) => `the acknowledged result of game ${id} is lost`),
  ].map((finding) => `${league.name}: ${finding}`);
}
