import { type NoFacts, refusalsOf } from "../../base/refusal.js";

type Game = { home: string; away: string };

/** The league itself, its teams, and who may do what. */
export interface LeagueProblems {
  emptyName: NoFacts;
  nameTooLong: { name: string; limit: number };
  duplicateTeam: { name: string };
  tooFewTeams: { count: number };
  tooManyTeams: { count: number; limit: number };
  tooManyMembers: { team: string; limit: number };
  memberInTwoTeams: { team: string; other: string };
  everyoneAsTeam: NoFacts;
  unknownTeam: { name: string; nearest?: string };
  leagueNameTaken: { name: string };
  tooManyLeagues: { limit: number };
  notOrganiser: { league: string };
  notStarted: { league: string };
  signUpClosed: { league: string };
  notSignedUp: NoFacts;
  teamTaken: { team: string };
  teamWithdrawn: { team: string };
  unknownRound: { round: number; rounds: number };
  notAPlayer: { league: string };
  whichTeamToClaim: { names: string };
  alreadySignedUp: { team: string };
  lastTwoTeams: NoFacts;
  whichTeam: { name: string; names: string };
  waitingListFull: NoFacts;
  enteredOthersBefore: { team: string };
  moreTeamsThanPlaces: { count: number; limit: number };
  seasonEnded: { league: string };
  changedMeanwhile: NoFacts;
  notYourTeam: { team: string };
  channelNotYours: NoFacts;
  noClubs: NoFacts;
  notADraft: { league: string };
  draftOverdue: { date: string };
}

/** Dates, times and courts. */
export interface DateProblems {
  pastDate: { date: string };
  dateTooFar: { date: string; years: number };
  beforePreviousRound: { round?: number; date: string };
  roundClash: { round?: number };
  gameClash: Game;
  seasonUnderWay: NoFacts;
  unknownHoliday: NoFacts;
  tooManyHolidays: { limit: number };
  alreadyAnnounced: { round?: number };
  nothingToAnnounce: NoFacts;
  alreadyPlayed: Game;
  ownProposal: NoFacts;
  proposalGone: NoFacts;
  proposalExpired: NoFacts;
  tooManyProposals: { limit: number };
  tooManyTimes: { limit: number };
  oneTimeOnly: NoFacts;
  roundsAtOnce: NoFacts;
  windowSettled: NoFacts;
  tooManyMatchdays: { limit: number };
  courtsTaken: NoFacts;
  dayTooShort: { times: number; until?: string; moreCourts?: number; takesNoGroups?: boolean };
  homeNightInTimetable: NoFacts;
  datesComeFromTeams: NoFacts;
  onlySharedVenues: NoFacts;
  availabilitySettled: NoFacts;
  noAvailabilityNeeded: { league: string };
  tooManyTeamDates: { team: string; limit: number };
  noHomeDates: { team: string };
  whichGameToMove: { postponed: string; next: string };
  onlyGamesArePostponed: NoFacts;
}

/** Results, the games they are about, and taking changes back. */
export interface ResultProblems {
  unknownMatch: { typed: string; nearest?: string };
  notYourGame: Game;
  bothSides: Game;
  severalTeams: NoFacts;
  resting: { team: string; round: number };
  notInPlayoffRound: { team: string };
  whichTie: { games: string };
  resultBuiltOn: Game;
  cannotBeReplayed: { team: string };
  noGameDue: { team: string };
  tooManyCorrections: { limit: number };
  drawsRecorded: NoFacts;
  noResult: Game;
  resultChanged: NoFacts;
  sidesReversed: Game;
  gameGone: NoFacts;
  ownResult: NoFacts;
  tooManyDisputes: NoFacts;
  nothingToTakeBack: { hours: number };
  noShowTooEarly: Game & { minutes: number };
  noShowWithoutTime: Game;
  noShowAgreedLate: Game;
  nothingOverdue: { league: string };
  onlyTiesOverdue: NoFacts;
  unknownAbsentee: Game & { typed: string };
  claimChanged: NoFacts;
  notDisputed: Game;
  emptyReason: NoFacts;
  reasonTooLong: { limit: number };
  tooManyReasons: { limit: number };
  badLink: { limit: number };
  severalLinks: NoFacts;
  proofTooLarge: { megabytes: number };
  proofIsNoPicture: NoFacts;
  tooManyProofs: { limit: number };
  nothingToProve: NoFacts;
  gameCancelled: NoFacts;
  onlySidesSayThat: NoFacts;
  onlyOrganisersCancel: NoFacts;
  whichMeeting: Game & { rounds: string };
  teamsNotKnown: NoFacts;
  tieNeedsWinner: NoFacts;
  whichOfTheirTies: Game & { ids: string };
  levelOnAggregate: Game;
  levelByFirstLeg: Game;
  needlessShootOut: Game;
  needlessTie: NoFacts;
  noResultsInFile: NoFacts;
  noSuchGame: Game;
  gameListedBefore: Game;
  nothingToUndo: NoFacts;
  undoGone: NoFacts;
  undoOutOfTurn: NoFacts;
  undoMeetsResult: Game;
  undoMeetsMove: Game;
  undoMeetsCall: Game;
  undoMeetsBooking: Game;
  undoMeetsPast: { date: string };
  undoMeetsLaterChange: NoFacts;
}

/** The shape of a season: its rules, divisions and play-offs. */
export interface SeasonProblems {
  unknownRule: { position: number; rules: number };
  noRoundOnDate: { date: string };
  needsStartTimes: NoFacts;
  badRuleTimes: { typed: string };
  unknownStartTime: { typed: string; times: string };
  everyTimeBanned: { team: string };
  noTimeInCommon: Game;
  roundSettled: { round: number };
  stalePreview: NoFacts;
  rescueContradicts: { round: number };
  tooManyMeetings: Game & { limit: number };
  tooManyRounds: { limit: number };
  shapeSettled: NoFacts;
  seasonNotOver: { league: string; open: number };
  divisionsAndGroups: NoFacts;
  noDivisions: { league: string };
  unknownDivision: { name: string; names: string };
  duplicateDivision: { name: string };
  tooManyDivisions: { count: number; teams: number };
  alreadyInDivision: { team: string; division: string };
  notInDivision: { team: string; division: string };
  swapTooLate: { team: string };
  divisionTooSmall: { name: string };
  fixturesSetDivisions: NoFacts;
  promotionNeedsDivisions: NoFacts;
  tooManyPromoted: { count: number; limit: number };
  playoffsOfOne: NoFacts;
  tooManyPlayoffTeams: { count: number; limit: number };
  playoffsBegun: NoFacts;
  noPlayoffs: { league: string };
  questionGone: NoFacts;
  cupHasNoTable: NoFacts;
  notInCup: { option: string };
  notInDoubleElimination: { option: string };
  noConsolationInCup: NoFacts;
  tooFewForShape: { option: string; needed: number };
  tooManyLegsInTie: NoFacts;
  playoffTeamsNeeded: { league: string };
  cupBegun: NoFacts;
  seriesPlayed: Game;
  outsideTheBracket: Game;
  oneGameTooMany: Game;
  tooManySeriesLengths: { limit: number };
  cupTooDeep: NoFacts;
}

export interface SwissProblems {
  swissHasNoPlan: NoFacts;
  notInSwiss: { option: string };
  tooManySwissRounds: { rounds: number; players: number; limit: number };
  swissRoundsStand: { rounds: number };
  notPairedYet: { round: number };
  noGamePaired: { team: string; round: number };
  noRoundLeft: NoFacts;
  absentFromSwiss: NoFacts;
  ratingOutsideSwiss: NoFacts;
  trfOutsideSwiss: NoFacts;
  trfLacksPoints: NoFacts;
}

export const refusal = refusalsOf<LeagueProblems & DateProblems & ResultProblems & SeasonProblems & SwissProblems>();
