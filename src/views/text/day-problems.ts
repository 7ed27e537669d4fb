import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { DayProblems } from "../../league/day/problems.js";

export const dayProblems = translations<Wording<DayProblems>>({
  en: {
    noGameToday: ({ league }) =>
      `${league} has no open game with a time today. \`/league move\` gives another day or one game a new time.`,
    badDelay: ({ typed }) =>
      `“${typed}” is no delay. Type how long, as \`40 min\`, or when the next game begins, as \`14:45\`.`,
    delayTooLong: ({ hours }) =>
      `A day can be put back by at most ${hours} hours at once. \`/league move\` gives it another date.`,
    beforeTheDay: ({ time }) =>
      `The day opens at ${time}, and no game can begin before that. \`/league move\` lets the whole day start earlier.`,
    roundsHaveNoTimes: () =>
      "Games are called when ready here, so a round has no time of its own. When the pause is due, `/day delay` holds the calls.",
    swapWithItself: () => "That is the same game twice. Name another one under `with`.",
    nothingToSwap: () =>
      "These two games have no different times or courts to exchange. `/league move match:` gives a game a time.",
    swapBeforeFeeder: () =>
      "That would put a game before one whose result it needs. Choose a game that does not wait for the other.",
    noCheckIn: ({ league }) => `${league} has no check-in open. An organiser opens one with \`/day check-in\`.`,
    tooFewCheckedIn: ({ count }) =>
      `${count ? "Only one entry has" : "Nobody has"} checked in, and it takes two. \`/day check-in who:\` checks in others, and \`/day check-in remove:true\` takes everybody.`,
    badReferees: ({ typed }) =>
      `“${typed}” is no member. Name the referees as \`@Ann @Bo\`, or type \`players\` or \`off\`.`,
    tooManyReferees: ({ limit }) => `A league has at most ${limit} referees. Name fewer.`,
    nobodyFreeToReferee: () =>
      "Without a timetable, no players are free while a game is on. Name members as referees, or give the league several start times with `/league settings time:`.",
    notYoursToDecide: ({ home, away }) =>
      `The result of ${home} – ${away} is settled or disputed, so only an organiser can change it. Ask one for \`/league result set\`.`,
    refereeGivesScore: () =>
      "As the referee, give the score with the first-named side first, as `3-1`, or as `+/-` if the second side did not come. Another score corrects yours.",
    noDutyLeft: () => "You have no game to referee just now. `/next` shows yours when there is one.",
    refereeTooEarly: ({ home, away }) => `${home} – ${away} has not begun. Enter its result once it has been played.`,
  },
  de: {
    noGameToday: ({ league }) =>
      `${league} hat heute kein offenes Spiel mit einer Uhrzeit. \`/league move\` verlegt einen anderen Tag oder ein Spiel.`,
    badDelay: ({ typed }) =>
      `„${typed}“ ist keine Verspätung. Gib die Dauer an, etwa \`40 min\`, oder den Beginn des nächsten Spiels, etwa \`14:45\`.`,
    delayTooLong: ({ hours }) =>
      `Ein Tag lässt sich auf einmal um höchstens ${hours} Stunden verschieben. \`/league move\` gibt ihm ein anderes Datum.`,
    beforeTheDay: ({ time }) =>
      `Der Tag beginnt um ${time}, und kein Spiel kann früher anfangen. Mit \`/league move\` beginnt der ganze Tag früher.`,
    roundsHaveNoTimes: () =>
      "Hier wird nach Aufruf gespielt, eine Runde hat also keine eigene Zeit. Wenn die Pause fällig ist, hält `/day delay` die Aufrufe an.",
    swapWithItself: () => "Das ist zweimal dasselbe Spiel. Nenne unter `with` ein anderes.",
    nothingToSwap: () =>
      "Diese beiden Spiele haben keine verschiedenen Zeiten oder Plätze zu tauschen. `/league move match:` gibt einem Spiel eine Zeit.",
    swapBeforeFeeder: () =>
      "Dann käme ein Spiel vor einem, dessen Ergebnis es braucht. Wähle ein Spiel, das nicht auf das andere wartet.",
    noCheckIn: ({ league }) => `${league} hat keinen Check-in. Die Ligaleitung öffnet ihn mit \`/day check-in\`.`,
    tooFewCheckedIn: ({ count }) =>
      `${count ? "Erst eine Meldung ist" : "Noch niemand ist"} eingecheckt, und es braucht zwei. \`/day check-in who:\` checkt weitere ein, und \`/day check-in remove:true\` nimmt alle.`,
    badReferees: ({ typed }) =>
      `„${typed}“ ist kein Mitglied. Nenne die Schiedsrichter als \`@Ann @Bo\`, oder gib \`Spieler\` oder \`aus\` ein.`,
    tooManyReferees: ({ limit }) => `Eine Liga hat höchstens ${limit} Schiedsrichter. Nenne weniger.`,
    nobodyFreeToReferee: () =>
      "Ohne Zeitplan hat während eines Spiels niemand frei. Nenne Mitglieder als Schiedsrichter, oder gib der Liga mit `/league settings time:` mehrere Anfangszeiten.",
    refereeGivesScore: () =>
      "Gib als Schiedsrichter das Ergebnis mit der erstgenannten Seite zuerst an, etwa `3:1`, oder `+/-`, wenn die zweite nicht antrat. Ein neues Ergebnis korrigiert deines.",
    noDutyLeft: () => "Du hast gerade kein Spiel zu leiten. `/next` zeigt deine Spiele, sobald es welche gibt.",
    notYoursToDecide: ({ home, away }) =>
      `Das Ergebnis von ${home} – ${away} steht fest oder ist umstritten. Nur die Ligaleitung kann es ändern, mit \`/league result set\`.`,
    refereeTooEarly: ({ home, away }) =>
      `${home} – ${away} hat noch nicht begonnen. Trag das Ergebnis nach dem Spiel ein.`,
  },
});
