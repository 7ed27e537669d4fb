// Reads a channel as its members would, into pieces of news that should each be told once.

import { range } from "../../src/base/lists.js";
import { isCup } from "../../src/league/model/stage.js";
import { matchdayName, occasionName } from "../../src/views/describe/labels.js";
import { textIn } from "../../src/views/text/index.js";
import { FORUM } from "../support/stand-in/world.js";

const HEADING = /^### (\S+) .*? · (.*?)(?: \((\d+)\/(\d+)\))?$/;
const OCCASION =
  /(?:Round|Matchday) \d+|Quarter-finals|Semi-finals|Final|(?:Upper|Lower) (?:round of \d+|[a-z-]*finals?)|(?:Second g|G)rand final/;
const english = textIn("en");

export const messagesIn = (discord, channel) =>
  [channel, ...(channel.type === FORUM ? [] : discord.threads(channel))].flatMap((place) => discord.posts(place));

/** A channel's messages and those in its threads, joined into posts. */
export function postsIn(discord, channel) {
  const posts = [];
  for (const { text } of messagesIn(discord, channel)) {
    const [, icon, title, part = 1, parts = 1] = HEADING.exec(text.split("\n")[0]);
    const last = posts.at(-1);
    if (last?.title === title && last.seen === part - 1)
      Object.assign(last, { seen: last.seen + 1, text: `${last.text}\n${text}` });
    else posts.push({ icon, title, text, seen: Number(part) === 1 ? 1 : Number.NaN, parts: Number(parts) });
  }
  return posts;
}

export function nameOfGame(league, game) {
  const nameOf = (id) => league.teams.find((team) => team.id === id).name;
  return `${occasionName(league, game, english)}, ${nameOf(game.home)} - ${nameOf(game.away)}`;
}

/** A game's round or day stands in its own line, or in one above. */
function gamesIn(text) {
  let occasion;
  return text.split("\n").flatMap((line) => {
    occasion = OCCASION.exec(line)?.[0] ?? occasion;
    const teams = line.match(/Team \d+/g);
    return teams ? [`${occasion}, ${teams.join(" - ")}`] : [];
  });
}

/** A cup names its rounds, or the two ends of a run. */
function cupRoundsIn(title, league) {
  const names = league.matchdays.map((day) => matchdayName(league, day, english).replace(", if needed", ""));
  const named = title.replace(/^Catching up on |, if needed/g, "").split(/; | … /);
  const numbers = named.map((name) => 1 + names.indexOf(name));
  return title.includes("…") ? range(...numbers) : numbers;
}

function matchdaysIn(title, league) {
  if (isCup(league)) return cupRoundsIn(title, league);
  const numbers = title.match(/\d+/g)?.map(Number);
  if (!numbers) return [1 + league.matchdays.findIndex((day) => matchdayName(league, day, english) === title)];
  if (title.startsWith("Catching up")) return range(...numbers);
  if (/ of \d+$/.test(title)) return numbers.slice(0, 1);
  return [...title.matchAll(/(\d+)(?:–(\d+))?/g)].flatMap(([, first, last = first]) => range(+first, +last));
}

/** The announcements that may come again, since these posts gave their matchdays another date. */
export const movedAnnouncementsIn = (posts, league) =>
  posts
    .filter(({ icon }) => icon === "📅")
    .flatMap(({ title }) => matchdaysIn(title.replace(/ ha(?:s|ve) moved$/, ""), league))
    .map((number) => `announcement ${number}`);

export function newsIn({ icon, title, text }, league) {
  const ofMatchdays = (what) => matchdaysIn(title.split(":")[0], league).map((number) => `${what} ${number}`);
  const ofGames = (what) => gamesIn(text).map((game) => `${what} ${game}`);
  // A day of a Swiss may have a post for each of its rounds.
  if (league.swiss && ["📣", "📊"].includes(icon)) return [title];
  if (icon === "📣") return ofMatchdays("announcement");
  if (icon === "📊") return ofMatchdays("recap");
  if (icon === "⏰") return ofGames("the reminder of");
  if (icon === "🔒") return ofGames("the closing of");
  if (icon === "🚩") return text.match(/Team \d+/g).map((team) => `the forfeits of ${team}`);
  if (icon === "🧵") return ofGames("the thread of");
  if (icon === "↩️") return ofGames("the undo of");
  // A cup's games move whenever a result is late, and a notice comes again if one of them moves while it is on its way.
  if (icon === "🔀") return isCup(league) ? [text] : ofGames("the pairing of");
  if (icon === "⏳")
    return text
      .split("🕒")
      .slice(1)
      .flatMap((call) => gamesIn(call).map((game) => `the call of ${game} ${/<t:\d+/.exec(call)}`));
  // The play-offs may have to move more than once.
  if (icon === "📅") return [`${title} ${/<t:\d+/.exec(text)}`];
  return [title];
}
