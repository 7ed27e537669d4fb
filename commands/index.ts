// Listed by hand: a file that fails to load then stops the build, where a glob would skip it.

import type { Catalogue } from "../src/chat/command.js";
import { askForDates, availability } from "./availability.js";
import { calendar } from "./calendar.js";
import { cancel } from "./common/confirmation.js";
import { apply, discard } from "./common/previews.js";
import { absent } from "./day/absent.js";
import { checkIn, pressCheckIn } from "./day/check-in.js";
import { delay } from "./day/delay.js";
import { referees } from "./day/referees.js";
import { swap } from "./day/swap.js";
import { confirm, dispute, pressExplain, reasonEntered, settle, uphold } from "./dispute.js";
import { moveTeam, renameOneDivision } from "./division.js";
import { createDraft, draftNextSeason, publish, publishAnyway } from "./draft.js";
import { fixtures, turnBookings, turnFixtures } from "./fixtures.js";
import { confirmForget, confirmForgetName, forgetMe } from "./forget-me.js";
import { help } from "./help.js";
import { history, turnHistory } from "./history.js";
import { join, leave, pressJoin, pressJoinAsTeam, teamEntered, unclaim } from "./join.js";
import { announce } from "./league/announce.js";
import { create } from "./league/create.js";
import { confirmDelete, deleteLeague } from "./league/delete.js";
import { end } from "./league/end.js";
import { exportLeague } from "./league/export.js";
import { holiday } from "./league/holiday.js";
import { list, turnLeagues } from "./league/list.js";
import { move } from "./league/move.js";
import { nextSeason } from "./league/next-season.js";
import { page } from "./league/page.js";
import { pause, resume } from "./league/pause.js";
import { answerPlayoffQuestion, playoffs } from "./league/playoffs.js";
import { rescue, roundsEntered } from "./league/rescue.js";
import { clear } from "./league/result/clear.js";
import { deduct } from "./league/result/deduct.js";
import { importResults } from "./league/result/import.js";
import { overdue } from "./league/result/overdue.js";
import { forfeit, set } from "./league/result/set.js";
import { add as addRule } from "./league/rules/add.js";
import { list as listRules, turnRules } from "./league/rules/list.js";
import { remove as removeRule } from "./league/rules/remove.js";
import { replan } from "./league/rules/replan.js";
import { scoring } from "./league/scoring.js";
import { settings } from "./league/settings.js";
import { setup, setupStep } from "./league/setup/index.js";
import { show } from "./league/show.js";
import { pressStart, start } from "./league/start.js";
import { add as addTeam } from "./league/team/add.js";
import { home } from "./league/team/home.js";
import { link, unlink } from "./league/team/link.js";
import { rename } from "./league/team/rename.js";
import { admit, replace } from "./league/team/replace.js";
import { withdraw } from "./league/team/withdraw.js";
import { pressSkip, pressUndo, undo } from "./league/undo.js";
import { next } from "./next.js";
import { pressCorrect, pressReport, pressReportAs, pressReportGame, report, scoreEntered } from "./report.js";
import {
  accept,
  decline,
  pressPropose,
  pressProposeInRound,
  pressSuggestion,
  reschedule,
  timeEntered,
} from "./reschedule.js";
import { standings, turnRecords, turnStandings } from "./standings.js";
import { ban } from "./team/ban.js";
import { confirmLeave, leaveTeam, pressDecline } from "./team/leave.js";
import { acceptTeam, addMembers, captain, dropMembers } from "./team/line-up.js";
import { closeVenue } from "./venue/close.js";
import { moveVenue, swapVenue } from "./venue/games.js";
import { listVenues, setVenue, turnVenues } from "./venue/set.js";

export const catalogue: Catalogue = {
  commands: [
    ...[next, fixtures, standings, report, reschedule, join, availability, calendar, history, help, forgetMe],
    ...[setup, create, list, show, settings, scoring, start, announce, pause, resume, holiday, move],
    ...[undo, playoffs, rescue, page, exportLeague, end, nextSeason, deleteLeague],
    ...[link, unlink, rename, home, addTeam, withdraw, replace, set, importResults, forfeit, overdue, clear, deduct],
    ...[addRule, listRules, removeRule, replan],
    ...[renameOneDivision, moveTeam],
    ...[createDraft, draftNextSeason, publish],
    ...[setVenue, listVenues, closeVenue, swapVenue, moveVenue],
    ...[absent, delay, swap, checkIn, referees],
    ...[addMembers, dropMembers, captain, leaveTeam, ban],
  ],
  actions: [
    ...[turnFixtures, turnStandings, turnRecords, turnHistory, turnLeagues, turnRules, turnVenues, turnBookings],
    ...[pressJoin, pressJoinAsTeam, teamEntered, leave, pressStart, pressCheckIn, unclaim],
    ...[pressReport, pressReportGame, pressReportAs, pressCorrect, scoreEntered],
    ...[confirm, dispute, pressExplain, reasonEntered, uphold, settle],
    ...[acceptTeam, pressDecline, confirmLeave, admit],
    ...[pressPropose, pressProposeInRound, timeEntered, pressSuggestion, accept, decline, askForDates],
    ...[setupStep, pressUndo, pressSkip, answerPlayoffQuestion],
    ...[apply, discard, publishAnyway, roundsEntered, confirmDelete, confirmForget, confirmForgetName, cancel],
  ],
  groups: {
    league: { en: "Run a league", de: "Eine Liga leiten" },
    division: { en: "Divisions and groups", de: "Staffeln und Gruppen" },
    draft: { en: "Plan a league in private", de: "Eine Liga unsichtbar planen" },
    venue: { en: "Halls, grounds and courts", de: "Hallen und Plätze" },
    day: { en: "On a playing day", de: "Am Spieltag" },
    team: { en: "Your team", de: "Dein Team" },
    "league team": { en: "Teams", de: "Teams" },
    "league result": { en: "Results", de: "Ergebnisse" },
    "league rules": { en: "Rules for a league's fixtures", de: "Regeln für den Spielplan einer Liga" },
  },
  playersGroups: ["team"],
};
