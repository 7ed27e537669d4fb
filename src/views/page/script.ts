// The page's one script. It shows the reader's own time, and keeps a served page fresh. The page is whole without it.

export const REFRESH_MS = 20_000;

export const SCRIPT = `
const all = (selector) => [...document.querySelectorAll(selector)];

function showOwnTime() {
  const locale = document.documentElement.lang === "en" ? "en-GB" : document.documentElement.lang;
  const format = (options) => new Intl.DateTimeFormat(locale, options);
  const clock = { weekday: "short", hour: "2-digit", minute: "2-digit", hourCycle: "h23" };
  const [own, leagues] = [format(clock), format({ ...clock, timeZone: document.body.dataset.zone })];
  const day = format({ weekday: "short", day: "numeric", month: "short" });
  const times = all("time").map((tag) => [tag, new Date(tag.dateTime)]);
  if (times.every(([, at]) => own.format(at) === leagues.format(at))) return;
  // With its weekday, since the reader's midnight may fall among one day's games.
  for (const [tag, at] of times) tag.textContent = (tag.className === "day" ? day : own).format(at);
  document.getElementById("zone").textContent = own.resolvedOptions().timeZone;
}

// Nobody scrolls a screen on a wall, so a day's own view keeps the games under way in sight.
let followed;
function followPlay() {
  const row = document.querySelector(".detail .live")?.closest("tr");
  const start = row?.querySelector("time").dateTime;
  if (start !== followed) row?.scrollIntoView({ block: "center" });
  followed = start;
}

let shown;
async function refresh() {
  if (document.hidden) return;
  const response = await fetch(location.href, { cache: "no-cache", signal: AbortSignal.timeout(${REFRESH_MS}) });
  const source = await response.text();
  if (source === shown) return;
  const fresh = new DOMParser().parseFromString(source, "text/html");
  if ("gone" in fresh.body.dataset) return location.reload();
  // A proxy may answer with a page of its own.
  if (!("live" in fresh.body.dataset)) return;
  const policyOf = (page) => page.querySelector("meta[http-equiv]").content;
  if (policyOf(fresh) !== policyOf(document)) return location.reload();
  const scrolled = all(".scroll").map((box) => box.scrollLeft);
  const focused = all("a, .scroll").indexOf(document.activeElement);
  const { scrollX, scrollY } = window;
  shown = source;
  document.title = fresh.title;
  document.documentElement.lang = fresh.documentElement.lang;
  document.body.replaceWith(fresh.body);
  showOwnTime();
  all(".scroll").forEach((box, index) => { box.scrollLeft = scrolled[index] ?? 0; });
  all("a, .scroll")[focused]?.focus({ preventScroll: true });
  scrollTo(scrollX, scrollY);
  followPlay();
}

showOwnTime();
if ("live" in document.body.dataset) {
  followPlay();
  // While the server is away, the page stays as it is.
  const tryRefresh = () => refresh().catch(() => undefined);
  setInterval(tryRefresh, ${REFRESH_MS});
  document.addEventListener("visibilitychange", tryRefresh);
}
`;
