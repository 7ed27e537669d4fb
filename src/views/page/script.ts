// The page's one script. It shows the reader's own time, keeps a served page fresh, and fits a day to a wide screen.
// The page is whole without it.

export const REFRESH_MS = 20_000;
/** How long each screenful of a pane stays, where even small print does not fit. */
export const TURN_MS = 10_000;

const TIMES = `
const DAY = { weekday: "short", day: "numeric", month: "short" };
const HOUR = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" };
// With its weekday, since the reader's midnight may fall among one day's games.
const CLOCK = { weekday: "short", ...HOUR };
const format = (options) =>
  new Intl.DateTimeFormat(document.documentElement.lang === "en" ? "en-GB" : document.documentElement.lang, options);

function showOwnTime() {
  const own = { day: format(DAY), hour: format(HOUR), clock: format(CLOCK) };
  const leagues = format({ ...CLOCK, timeZone: document.body.dataset.zone });
  const times = all("time").map((tag) => [tag, new Date(tag.dateTime)]);
  if (times.every(([, at]) => own.clock.format(at) === leagues.format(at))) return;
  for (const [tag, at] of times) tag.textContent = own[tag.className].format(at);
  document.getElementById("zone").textContent = own.clock.resolvedOptions().timeZone;
}`;

/** Nobody scrolls a screen on a wall. */
const BOARD = `
const isTooWide = (box) => box.scrollWidth > box.clientWidth + 1;
const isTooHigh = (box) => box.scrollHeight > box.clientHeight + 1;

function shrinkUntilItFits(pane, largestPercent, overflows) {
  for (let percent = largestPercent; percent >= 65; percent -= 5) {
    pane.style.setProperty("--zoom", percent / 100);
    if (![pane, ...pane.querySelectorAll(".scroll")].some(overflows)) return true;
  }
  return false;
}

function fitBoard() {
  const board = document.querySelector(".board");
  const isWide = matchMedia("screen and (min-width: 60rem) and (orientation: landscape)").matches;
  if (!document.body.classList.toggle("wall", isWide && !!board)) return;
  board.style.setProperty("--above", board.getBoundingClientRect().top + scrollY + "px");
  // A pane that has to turn its pages anyway may as well be easy to read.
  for (const pane of board.children)
    if (!shrinkUntilItFits(pane, 130, (box) => isTooWide(box) || isTooHigh(box))) shrinkUntilItFits(pane, 90, isTooWide);
}

function turnPanes() {
  if (Date.now() - touchedAt < 6 * ${TURN_MS}) return;
  for (const pane of all(".wall .pane")) {
    const isAtEnd = pane.scrollTop + pane.clientHeight >= pane.scrollHeight - 2;
    pane.scrollTop = isAtEnd ? 0 : pane.scrollTop + 0.85 * pane.clientHeight;
  }
}`;

const REFRESH = `
let shown;
let freshAt = Date.now();

function show(fresh) {
  const scrolled = all(".scroll").map((box) => [box.scrollLeft, box.scrollTop]);
  const focused = all("a, .scroll").indexOf(document.activeElement);
  const { scrollX, scrollY } = window;
  document.title = fresh.title;
  document.documentElement.lang = fresh.documentElement.lang;
  document.body.replaceWith(fresh.body);
  showOwnTime();
  fitBoard();
  all(".scroll").forEach((box, index) => box.scrollTo(...(scrolled[index] ?? [0, 0])));
  all("a, .scroll")[focused]?.focus({ preventScroll: true });
  scrollTo(scrollX, scrollY);
}

/** Tells whether the bot has answered. A proxy may answer with a page of its own. */
async function fetchPage() {
  const response = await fetch(location.href, { cache: "no-cache", signal: AbortSignal.timeout(${REFRESH_MS}) });
  const source = await response.text();
  if (source === shown) return true;
  const fresh = new DOMParser().parseFromString(source, "text/html");
  const policyOf = (page) => page.querySelector("meta[http-equiv]").content;
  const { gone, live } = fresh.body.dataset;
  if (gone === undefined && live === undefined) return false;
  if (gone !== undefined || policyOf(fresh) !== policyOf(document)) location.reload();
  else show(fresh);
  shown = source;
  return true;
}

async function refresh() {
  if (document.hidden) return;
  const isFresh = await fetchPage().catch(() => false);
  if (isFresh) freshAt = Date.now();
  const notice = document.getElementById("stale");
  if (notice.hidden === isFresh) return;
  notice.querySelector("b").textContent = format(DAY).format(freshAt) + ", " + format(HOUR).format(freshAt);
  notice.hidden = isFresh;
  fitBoard();
}`;

export const SCRIPT = `
const all = (selector) => [...document.querySelectorAll(selector)];
let touchedAt = 0;
${TIMES}${BOARD}${REFRESH}

showOwnTime();
if ("live" in document.body.dataset) {
  fitBoard();
  addEventListener("resize", fitBoard);
  for (const touch of ["wheel", "pointerdown", "keydown"]) addEventListener(touch, () => { touchedAt = Date.now(); });
  setInterval(turnPanes, ${TURN_MS});
  setInterval(refresh, ${REFRESH_MS});
  document.addEventListener("visibilitychange", refresh);
}
`;
