export { brokenLeagueRules, fewestLeagueBreaks } from "./check.js";
export { teamsPlannedWith } from "./district.js";
export { planLeague } from "./plan-league.js";
export { type LeagueRequest, needsSearch } from "./request.js";
export { validateLeagueRequest } from "./validate.js";
