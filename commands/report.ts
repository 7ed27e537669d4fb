import { z } from "zod";
import { itemAt } from "../src/base/lists.js";
import { carriedNumber, carriesNothing, defineAction, defineCommand, defineGameAction } from "../src/chat/command.js";
import { findGamesMeant, findOwnGamesMeant, pickGameToDecide } from "../src/chat/game-meant.js";
import { fileOption, required, textOption } from "../src/chat/option.js";
import { asking, privately } from "../src/chat/reply.js";
import { enterScore } from "../src/chat/reporting.js";
import { splitOffLink } from "../src/formats/typed/scores/proof-link.js";
import { MAX_TALLIES_LENGTH, splitOffPlayers, withPlayers } from "../src/formats/typed/scores/tallies.js";
import { teamById } from "../src/league/model/fixtures.js";
import { MAX_LINK_LENGTH } from "../src/league/model/history.js";
import { refusal as leagueRefusal } from "../src/league/model/problems.js";
import { gameIdIn } from "../src/league/results/find-match.js";
import { CORRECTION_HOURS, isCorrectable } from "../src/league/results/states.js";
import { findGameInRound } from "../src/league/results/which-game.js";
import { ownTeam, reporterRoleIn, teamsOfMember } from "../src/league/roster/access.js";
import { withLeftOvers } from "../src/views/chat/evidence.js";
import { canCarry, scoreForm, whichGameView } from "../src/views/chat/results.js";
import { matchesMeant, matchOption, orGameOfThread } from "./common/games.js";
import { leagueOption } from "./common/options.js";

export const report = defineCommand({
  name: "report",
  access: "participant",
  description: { en: "Enter the result of your game", de: "Das Ergebnis deines Spiels melden" },
  options: {
    score: required(
      textOption(
        {
          en: "Your own score first: 3-1, win, 11-7 9-11 11-5 11-8, forfeit, no show, undo",
          de: "Die eigene Zahl zuerst: 3:1, Sieg, 11:7 9:11 11:5 11:8, kampflos, nicht angetreten, zurück",
        },
        { max: 200 + MAX_LINK_LENGTH },
      ),
    ),
    match: matchOption("play"),
    players: textOption(
      {
        en: "Your scorers, as Kit 2, Lou; or rubbers won of played, as Kit 3/3, Lou 2/3",
        de: "Eure Torschützen, etwa Kit 2, Lou; oder Siege von Spielen, etwa Kit 3/3, Lou 2/3",
      },
      { max: MAX_TALLIES_LENGTH },
    ),
    proof: fileOption({ en: "A picture of the result", de: "Ein Bild des Ergebnisses" }),
    league: leagueOption,
  },
  async run({ score: given, match: matchWithLink = "", players: listed, proof, league: leagueName }, context) {
    const { league, member, text } = context;
    // A link that is pasted last lands in whichever option was open.
    const { rest: match, link: strayLink } = splitOffLink(matchWithLink, league);
    const whole = withPlayers(strayLink ? `${given} ${strayLink}` : given, listed);
    const { rest, link } = splitOffLink(whole, league);
    const { score, players } = splitOffPlayers(rest);
    if (!score && link) throw leagueRefusal("nothingToProve");
    const typed = orGameOfThread(match, context);
    const named = typed ? matchesMeant(typed, context, teamsOfMember(league, member)[0]) : undefined;
    const [first] = named ?? [];
    const role = first && reporterRoleIn(league, first, member);
    if (typed && named && (role === "organiser" || role === "referee"))
      return enterScore(pickGameToDecide(named, { match: typed, score }, context), whole, context, proof);
    const isLeagueSettled = !!leagueName || (!!typed && !!gameIdIn(typed));
    const { choices, isCertain } =
      first && (role === "home" || role === "away")
        ? await findGamesMeant(teamById(league, first[role]), { typed: score, named, isLeagueSettled }, context)
        : await findOwnGamesMeant({ typed: score, isLeagueSettled }, context);
    if (isCertain) return enterScore(itemAt(choices, 0).match, whole, context, proof);
    const carried =
      [whole, rest].find((kept) => choices.every((choice) => canCarry(choice.league, choice.match, kept))) ?? score;
    const leftOver = { proof: !!proof || (!!link && carried !== whole), players: !!players && carried === score };
    return privately(withLeftOvers(whichGameView(choices, carried, text), leftOver, text));
  },
});

/** The button under a post. It carries the post's round, or 0 for whichever game is due. */
export const pressReport = defineAction({
  name: "report",
  access: "participant",
  carries: z.tuple([carriedNumber]),
  async run([round], context) {
    const { league, member, text } = context;
    const team = round && !league.referees && ownTeam(league, member);
    const { choices, isCertain } = team
      ? await findGamesMeant(team, { named: [findGameInRound(league, team, round)], isLeagueSettled: true }, context)
      : await findOwnGamesMeant({ isLeagueSettled: true }, context);
    const { match } = itemAt(choices, 0);
    if (!isCertain) return privately(whichGameView(choices, undefined, text));
    return asking(scoreForm(league, match, reporterRoleIn(league, match, member), text));
  },
});

export const pressReportGame = defineGameAction({
  name: "report-game",
  access: "reporter",
  carries: carriesNothing,
  run: async (_, { league, match, role, text }) => asking(scoreForm(league, match, role, text)),
});

export const pressCorrect = defineGameAction({
  name: "correct",
  access: "side",
  carries: carriesNothing,
  async run(_, { league, match, role, now, text }) {
    if (!isCorrectable(match.result, role, now)) throw leagueRefusal("nothingToTakeBack", { hours: CORRECTION_HOURS });
    return asking(scoreForm(league, match, role, text));
  },
});

/** The answer to a question of the bot's. It carries the score as it was typed, whose colons have split it. */
export const pressReportAs = defineGameAction({
  name: "report-as",
  access: "reporter",
  carries: z.array(z.string()).min(1),
  run: (typed, context) => enterScore(context.match, typed.join(":"), context),
});

export const scoreEntered = defineGameAction({
  name: "score-entered",
  access: "reporter",
  carries: carriesNothing,
  run: (_, { fields, ...context }) =>
    enterScore(context.match, withPlayers(fields.score ?? "", fields.players?.trim()), context),
});
