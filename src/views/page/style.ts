// The page's one style sheet. Sizes are in rem, which grows with a wall's screen.

const COLOURS = `
:root { color-scheme: light dark; --page: #f2f4f8; --card: #fff; --soft: #f2f4f8; --line: #dfe4ec; --text: #141c2e;
  --muted: #55627a; --head: #111827; --accent: #fbc55a; --glow: #fff5dc; --link: #27529f; --underline: #93a8cf; --pill: #1c2538;
  --up: #0b7048; --down: #b3263e; --playoff: #8a5a00 }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #0c111d; --card: #161e30; --soft: #1f293f; --line: #2a354d; --text: #f3f6fb; --muted: #a3b0c7;
    --head: #161e30; --glow: #352f22; --link: #9cc2ff; --underline: #59709a; --pill: #36425c; --up: #6ee7b7; --down: #ff9aa9; --playoff: #fbc55a }
}`;

const FRAME = `
* { box-sizing: border-box; margin: 0 }
html { font: clamp(100%, 1.05vw, 300%)/1.4 Inter, system-ui, sans-serif; -webkit-text-size-adjust: 100% }
body { background: var(--page); color: var(--text); overflow-wrap: anywhere }
td, time, b { font-variant-numeric: tabular-nums }
ul { list-style: none; padding: 0 }
a { color: var(--link); text-decoration: underline 1px; text-decoration-color: var(--underline); text-underline-offset: .18em;
  unicode-bidi: isolate }
a:hover { text-decoration-color: currentColor }
:focus-visible { outline: 2px solid var(--link); outline-offset: -2px }
small { font-size: .78rem; font-weight: 400; color: var(--muted) }
mark { background: var(--accent); color: #111827; font-weight: 700; border-radius: 1rem; padding: .05rem .5rem }
header, main, footer { padding: 1.5rem max(.75rem, 2.5vw, 50vw - 44rem) }
header { background: var(--head); color: #f3f6fb; border-bottom: .25rem solid var(--accent); padding-bottom: 1rem }
h1 { font-size: clamp(1.7rem, 3.4vw, 2.6rem); line-height: 1.15; letter-spacing: -.02em; font-weight: 800 }
header p { color: #b9c4d8; margin-top: .4rem; font-size: .95rem }
header .notice, .champions b { color: var(--accent) }
.champions { display: flex; flex-wrap: wrap; gap: .5rem 2rem; margin-top: 1rem }
.champions li { border-left: .25rem solid var(--accent); padding-left: .75rem; font-size: 1.4rem; line-height: 1.25 }
.champions small { display: block; color: #b9c4d8 }
nav { display: flex; flex-wrap: wrap; gap: .4rem; margin-top: 1rem }
nav a { color: inherit; text-decoration: none; background: #2a354d; border-radius: 2rem; padding: .4rem .85rem; font-size: .85rem; font-weight: 600 }
nav a:focus-visible { outline-color: var(--accent) }
h2 { font-size: 1.2rem; letter-spacing: -.01em; margin-bottom: .65rem }
section { min-width: 0; scroll-margin-top: 1rem }
footer { color: var(--muted); font-size: .82rem; display: grid; gap: .4rem; border-top: 1px solid var(--line) }
.league { display: grid; gap: 2rem 1.25rem; grid-template-columns: minmax(0, 1fr) }
.detail h2 { font-size: 1.8rem; margin-top: .25rem }
h2 small { font-size: .95rem; letter-spacing: 0 }
.back, .links a { font-weight: 600 }
.links { display: flex; flex-wrap: wrap; align-items: center; gap: .6rem 1.1rem; margin-bottom: 1rem; color: var(--muted) }
.links .button { background: var(--accent); color: #111827; border-radius: 2rem; padding: .5rem 1rem; text-decoration: none }
#stale { position: sticky; top: 0; z-index: 1; padding: .5rem 1rem; background: #9c2a45; color: #fff; text-align: center }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
/* In a file, the link to a team or a day shows its view in place of the league. */
body:not([data-live]) .detail:not(:target), .detail:target ~ .league { display: none }
.detail { scroll-margin-top: 100vh }`;

const CARDS = `
.card { background: var(--card); border: 1px solid var(--line); border-radius: .8rem; overflow: hidden;
  container-type: inline-size; break-inside: avoid }
.card + :is(.card, .cards), :is(.board, .trees) + *, .cards + .trees { margin-top: 1rem }
.cards, .pair, .board { display: grid; gap: 1rem; align-items: start }
.cards { grid-template-columns: repeat(auto-fit, minmax(min(100%, 23rem), 1fr)) }
.cards > .card { margin: 0 }
.pane { min-width: 0 }
.tables { grid-template-columns: repeat(auto-fit, minmax(min(100%, 28rem), 1fr)) }
h3 { font-size: 1rem; padding: .7rem 1rem }
h3 a, .chips a { font-weight: 600 }
h3 a::after { content: " ›" }
.scroll { overflow-x: auto; position: relative }
.empty { padding: 1rem; color: var(--muted) }
.notes { display: flex; flex-wrap: wrap; gap: .2rem 1.1rem; padding: .65rem 1rem; font-size: .78rem; color: var(--muted);
  border-top: 1px solid var(--line) }
.when, thead th { background: var(--soft); color: var(--muted); font-size: .78rem; font-weight: 600 }
.when { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem; padding: .45rem 1rem }
.chips { display: flex; flex-wrap: wrap; gap: .5rem }
.chips li { background: var(--card); border: 1px solid var(--line); border-radius: 1.2rem; padding: .4rem .9rem }
@media (min-width: 60rem) {
  .league, .pair, .board { grid-template-columns: minmax(0, 5fr) minmax(0, 7fr) }
  .league > :not(#next, #tables), .league:not(:has(#tables)) > #next { grid-column: 1 / -1 }
}`;

const GAMES = `
.games li { display: grid; grid-template-columns: 1fr fit-content(6rem) 1fr; gap: .1rem .7rem; align-items: center;
  padding: .55rem .75rem; font-size: .93rem }
.games li + li { border-top: 1px solid var(--line) }
.games .home { text-align: right }
.games small { grid-column: 1 / -1; text-align: center }
.games time, .games i, .missing, .score { min-width: 3.5rem; padding: .15rem .45rem; border-radius: .4rem; text-align: center;
  font-style: normal; overflow-wrap: normal }
.games time { box-shadow: inset 0 0 0 1px var(--line); font-size: .85rem; font-weight: 600 }
.games i, .slot i { color: var(--muted); font-size: .8rem }
.games small b { color: var(--text) }
:is(.games, .slot) i.missing { color: var(--down); box-shadow: inset 0 0 0 1px; max-width: 4.8rem; line-height: 1.15 }
.score { background: var(--pill); color: #fff }
@container (max-width: 22rem) { .games li { column-gap: .45rem; padding-inline: .5rem; font-size: .88rem } }
.won { font-weight: 700 }
.unknown { color: var(--muted); font-style: italic }`;

const TABLES = `
table { width: 100%; border-collapse: collapse }
#players .cards { max-width: 40rem }
.standings { font-size: .93rem }
.standings td, .standings th { padding: .5rem .55rem; text-align: center; white-space: nowrap }
.standings tbody tr { border-top: 1px solid var(--line) }
.standings tbody th, .standings .name { width: 100%; min-width: 6rem; text-align: left; white-space: normal; font-weight: 600;
  overflow-wrap: break-word }
.standings td { color: var(--muted) }
.standings td.points { color: var(--text); font-weight: 800; font-size: 1rem }
.standings .place { padding-left: .9rem; text-align: right }
.standings tr > :last-child { padding-right: 1rem }
sup { font-size: .65rem; line-height: 0; margin-left: .15rem; font-weight: 400; color: var(--muted) }
.up { --zone: var(--up) } .down { --zone: var(--down) } .playoff { --zone: var(--playoff) }
td.place { box-shadow: inset .25rem 0 var(--zone, transparent) }
.zone { color: var(--zone); font-weight: 700 }
th .zone { margin-left: .35rem; font-size: .8rem }
.chosen { background: var(--glow) }
.standings .form { text-align: left }
.form span { display: inline-block; width: 1.2rem; line-height: 1.2rem; margin-right: .15rem; border-radius: .3rem;
  font-size: .68rem; font-weight: 700; text-align: center; print-color-adjust: exact }
.win { background: #6ee7b7; color: #111827 } .draw { background: #c5cddb; color: #111827 } .loss { background: #9c2a45; color: #fff }
@container (max-width: 36rem) { .form { display: none } .standings .points { padding-right: 1rem } }
@container (max-width: 26rem) {
  .wide { display: none }
  .standings td, .standings th { padding-inline: .3rem; font-size: .85rem }
  .standings .place { padding-left: .6rem }
  .standings .points, .standings tr > :last-child { padding-right: .6rem }
}`;

const TIMETABLE = `
.timetable { margin-bottom: .4rem; height: 1px }
.timetable th { padding: .45rem 1rem; text-align: left; overflow-wrap: normal }
.timetable tr > :first-child { width: 1px; white-space: nowrap }
.timetable tbody th small { display: block }
.timetable td { padding: .4rem .4rem 0 0; width: 20rem; min-width: 11rem; height: 100% }
.slot { display: grid; grid-template-columns: 1fr fit-content(5.5rem); align-content: center; column-gap: .5rem; height: 100%;
  padding: .45rem .65rem; border-radius: .5rem; background: var(--soft); font-size: .93rem }
.slot > div { grid-column: 1 }
.slot > b, .slot > i { grid-area: 1 / 2 / 3; align-self: center; min-width: 0 }
.slot small { grid-column: 1 / -1 }
.slot.live { box-shadow: inset 0 0 0 2px var(--accent) }
.live { background: var(--glow) }
.court { display: none; font-weight: 700 }
/* In a long day, the headings of the courts scroll out of sight. */
.detail .court { display: inline }
@container (max-width: 34rem) {
  .timetable, .timetable :is(tbody, tr, th, td) { display: block; height: auto }
  .timetable thead, .timetable td:empty { display: none }
  .timetable tr { border-top: 1px solid var(--line); padding-bottom: .3rem }
  .timetable tr > :first-child { width: auto }
  .timetable td { width: auto; padding: 0 .6rem .4rem }
  .court { display: inline }
}`;

const BRACKET = `
.bracket { display: flex }
.bracket > div { flex: 1 0 14rem; display: flex; flex-direction: column }
.bracket ul { flex: 1; display: grid; grid-auto-rows: 1fr; padding-block: .5rem }
.bracket li { position: relative; display: grid; align-items: center; padding: .4rem 1rem }
.bracket li::before, .bracket li::after { position: absolute; width: 1rem; border: solid var(--muted); border-width: 0 }
.bracket > div + div li::before { content: ""; left: 0; top: 50%; border-top-width: 1px }
.bracket > :not(:last-child) li:not(.bye)::after { content: ""; right: 0; height: 50%; top: 50%; border-width: 1px 1px 0 0 }
.bracket > :not(:last-child) li:not(.bye):nth-child(even)::after { top: 0; border-width: 0 1px 1px 0 }
.bracket > .straight:not(:last-child) li:not(.bye):nth-child(n)::after { top: 50%; border-width: 1px 0 0 }
.places { columns: 14rem; margin: 0; padding: .5rem 1rem; list-style: decimal inside; line-height: 1.9 }
.tie { border: 1px solid var(--line); border-radius: .5rem; overflow: hidden; font-size: .93rem }
.tie > small { display: block; padding: .2rem .65rem; background: var(--soft) }
.tie p { display: flex; align-items: baseline; gap: .4rem; padding: .35rem .65rem; border-top: 1px solid var(--line) }
.tie p small, .tie b { flex: none }
.tie :empty { display: none }
.tie span { flex: 1 }
.tie .won { background: var(--soft) }
.tie.live { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent) }
.trees .tie { display: grid; grid-template-columns: 1.7rem minmax(0, 1fr) }
.trees .tie > small { grid-row: span 2; align-content: center; padding: 0; text-align: center }
.trees .tie p:first-of-type { border-top: 0 }
@container (max-width: 34rem) {
  .bracket, .bracket ul { display: block }
  .bracket .bye, .bracket li::before, .bracket li::after { display: none }
}`;

/** A day's view on a wide screen. The script sets the class, the room above the board, and each pane's zoom. */
const WALL = `
@media screen {
  .wall :is(header, main) { padding: .6rem 1.25rem }
  .wall header { display: flex; flex-wrap: wrap; align-items: center; gap: 0 1.5rem }
  .wall h1 { font-size: 1.7rem }
  .wall nav { display: none }
  .wall .champions { margin: 0 0 0 auto; max-width: 100% }
  .wall .champions li:only-child { font-size: 2.6rem; line-height: 1.1 }
  .wall .champions li:only-child small { font-size: 1rem }
  .wall .back { float: right; margin-top: .3rem }
  .wall .detail h2 { font-size: 1.3rem; margin: 0 0 .5rem }
  .wall .board { height: calc(100vh - var(--above, 0px) - .75rem); align-items: stretch;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 5fr) }
  .wall .pane > div { zoom: var(--zoom) }
  .wall .pane :is(.cards, .trees) { gap: .6rem }
  .wall .pane :is(h3, .notes, .when) { padding-block: .3rem }
  .wall .pane :is(.games li, .standings :is(td, th)) { padding-block: .25rem }
  .wall .pane .games li { row-gap: 0 }
  .wall .brief:has(small) li { grid-template-columns: 1fr fit-content(6rem) 1fr 22% }
  .wall .brief small { grid-column: auto; text-align: right; line-height: 1.15 }
  .wall .pane .tables { grid-template-columns: repeat(auto-fit, minmax(min(100%, 23rem), 1fr)) }
  .wall .trees { display: flex; flex-wrap: wrap; align-items: start }
  .wall .trees .card { flex: auto; margin: 0; max-width: 100%; container-type: normal }
  .wall .trees .bracket > div { flex: 1 0 auto }
  .wall .trees .tie span { max-width: 14rem; min-width: 4rem; margin-right: auto; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
  .wall .pane a { color: inherit }
  .wall .trees li { padding-block: .12rem }
  .wall .trees .tie p { padding: .05rem .45rem }
}`;

const PRINT = `
@page { margin: 12mm }
@media print {
  :root { color-scheme: light; --page: #fff; --line: #bbb; font-size: 9pt }
  nav, .back, .links a, #teams:not(:only-child), #next, .board:has(+ .card) .play .card:not(:has(.when)) { display: none }
  header, main, footer { padding-inline: 0 }
  header { background: none; padding-top: 0; border-color: #000 }
  header, header :is(p, b, small, .notice), .score { color: #000 }
  .score, .when, thead th, .slot { background: none }
  a { color: inherit; text-decoration: none }
  h3 a::after { content: none }
  .league, .pair, .board { display: block }
  section, .pair > *, .pane { margin-bottom: 1.5rem }
  h2, h3, .when { break-after: avoid }
  tr, li, #playoffs, #timetable { break-inside: avoid }
  .card:has(.timetable), .cards > :only-child, .detail .card { break-inside: auto }
  .scroll, .card { overflow: visible }
  .timetable td { min-width: 0 }
  .slot { border: 1px solid var(--line) }
  .bracket > div { flex: 1 1 0 }
}`;

export const STYLE = [COLOURS, FRAME, CARDS, GAMES, TABLES, TIMETABLE, BRACKET, WALL, PRINT].join("");
