import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { VenueProblems } from "../../league/venues/problems.js";
import { guess } from "./guess.js";

export const venueProblems = translations<Wording<VenueProblems>>({
  en: {
    noVenues: ({ name }) =>
      `There is no venue “${name}”, and no other yet. \`/league team home venue:\` gives a team its hall, and \`/venue set\` describes one.`,
    unknownVenue: ({ name, nearest, names }) =>
      `There is no venue “${name}”.${guess.en(nearest) || ` The league has: ${names}`}`,
    misspeltVenue: ({ name, nearest }) =>
      `There is no venue “${name}”.${guess.en(nearest)} If it is another one, add it with \`/venue set\` first.`,
    tooManyVenues: ({ limit }) => `A league has at most ${limit} venues. Use one of those in \`/venue list\`.`,
    addressTooLong: ({ venue, limit }) => `The address of ${venue} has more than ${limit} characters. Shorten it.`,
    badCapacity: ({ venue, typed, limit }) =>
      `“${typed}” is no capacity for ${venue}. Give the number of games that it holds at once, from 1 to ${limit}.`,
    twoCapacities: ({ venue, first, second }) =>
      `${venue} has the capacity ${first} further up, and ${second} here. Give it once, or the same in each row.`,
    capacityWithCourts: ({ venue }) =>
      `This league counts its tables or pitches, so ${venue} needs no capacity. Change their number with \`/league settings courts:\`.`,
    tooManyClosures: ({ venue, limit }) =>
      `${venue} can be closed for at most ${limit} separate periods. Join some into ranges, or open old ones with \`remove:true\`.`,
    notClosedThen: ({ venue }) => `${venue} is not closed on one of these dates. \`/venue list\` shows when it is.`,
    closedThatDay: ({ venue, date }) => `${venue} is closed on ${date}. Choose another venue, or move the game first.`,
    playedThereAlready: ({ venue }) => `The game is played at ${venue} already. Name another venue.`,
  },
  de: {
    noVenues: ({ name }) =>
      `Es gibt keine Spielstätte „${name}“, und noch keine andere. \`/league team home venue:\` gibt einem Team seine Halle, und \`/venue set\` beschreibt eine.`,
    unknownVenue: ({ name, nearest, names }) =>
      `Es gibt keine Spielstätte „${name}“.${guess.de(nearest) || ` Die Liga hat: ${names}`}`,
    misspeltVenue: ({ name, nearest }) =>
      `Es gibt keine Spielstätte „${name}“.${guess.de(nearest)} Ist es eine andere, leg sie erst mit \`/venue set\` an.`,
    tooManyVenues: ({ limit }) => `Eine Liga hat höchstens ${limit} Spielstätten. Nimm eine aus \`/venue list\`.`,
    addressTooLong: ({ venue, limit }) => `Die Adresse von ${venue} hat mehr als ${limit} Zeichen. Kürze sie.`,
    badCapacity: ({ venue, typed, limit }) =>
      `„${typed}“ ist keine Kapazität für ${venue}. Gib an, wie viele Spiele dort zugleich Platz haben, von 1 bis ${limit}.`,
    twoCapacities: ({ venue, first, second }) =>
      `${venue} hat weiter oben die Kapazität ${first} und hier ${second}. Gib sie einmal an, oder in jeder Zeile gleich.`,
    capacityWithCourts: ({ venue }) =>
      `Diese Liga zählt ihre Tische oder Plätze, ${venue} braucht also keine Kapazität. Ihre Zahl änderst du mit \`/league settings courts:\`.`,
    tooManyClosures: ({ venue, limit }) =>
      `${venue} kann für höchstens ${limit} getrennte Zeiträume gesperrt sein. Fasse welche zusammen, oder gib alte mit \`remove:true\` frei.`,
    notClosedThen: ({ venue }) =>
      `${venue} ist an einem dieser Tage nicht gesperrt. \`/venue list\` zeigt die Sperren.`,
    closedThatDay: ({ venue, date }) =>
      `${venue} ist am ${date} gesperrt. Wähle eine andere Spielstätte, oder verlege erst das Spiel.`,
    playedThereAlready: ({ venue }) => `Das Spiel findet schon in ${venue} statt. Nenne eine andere Spielstätte.`,
  },
});
