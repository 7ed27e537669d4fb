import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { RosterProblems } from "../../league/roster/problems.js";

export const rosterProblems = translations<Wording<RosterProblems>>({
  en: {
    notCaptain: ({ team }) =>
      `Only the captain of “${team}” can do that, who is its first member in \`/league show\`. Ask them, or an organiser for \`/league team link\`.`,
    inNoTeam: ({ league }) =>
      `You are in no team of “${league}”. \`/join\` gets you in, and organisers change any team with \`/league team link\`.`,
    playsByRole: ({ team }) =>
      `You play for “${team}” through its role, which I cannot change. Ask a moderator about the role, or an organiser to link you with \`/league team link\`.`,
    onlyMembers: () => "Name members, as in `@Ann @Bo`. A role is for an organiser to link, with `/league team link`.",
    inTeamAlready: ({ team }) =>
      `One of them plays for “${team}” already. Leave them out, or have them type \`/team leave\` first.`,
    notInYourTeam: ({ team }) =>
      `Name only members of “${team}”. \`/league show\` lists them, and \`/team add\` asks others in.`,
    captainStays: () => "To go yourself, type `/team leave`. `/team captain` chooses who takes over.",
    teamGone: () => "That team is no longer on the list. `/join` enters you or a team of your own.",
    notInThatTeam: ({ team }) => `You are not in “${team}”, so there is nothing to do. \`/next\` shows where you play.`,
    notInvited: ({ team }) => `You have no invitation to “${team}”. Ask its captain for \`/team add\`.`,
    askedTooOften: ({ limit }) =>
      `You can ask the same member ${limit} times a day, and only so many in all. Try again tomorrow, or ask an organiser for \`/league team link\`.`,
    claimedTooOften: ({ limit }) =>
      `You have claimed a team ${limit} times within a day. Ask an organiser to add you with \`/league team link\`.`,
    banned: ({ league }) =>
      `The organisers have banned you from “${league}”. If you think that is a mistake, talk to one of them.`,
    memberBanned: ({ team }) =>
      `One of those who would play for “${team}” is banned from this league. Leave them out. An organiser lifts a ban with \`/team ban remove:true\`.`,
    notBanned: () => "That member is not banned from this league. To ban them, leave out `remove`.",
    organiserStays: () =>
      "Neither you nor the league's creator can be banned. `/league team unlink` takes anybody out of a team.",
    tooManyBans: ({ limit }) =>
      `A league has at most ${limit} bans. Lift one with \`remove:true\`, or ban the member from the server.`,
    drawAtStart: () =>
      "With a sign-up, the draw comes at its end. Leave out `draw`, and later type `/league start order:draw`.",
    placeGone: () =>
      "That place is taken, or that team no longer waits. `/league team replace` gives a place to any team.",
  },
  de: {
    notCaptain: ({ team }) =>
      `Das kann nur der Kapitän von „${team}“, also das erste Mitglied in \`/league show\`. Frag ihn, oder die Ligaleitung nach \`/league team link\`.`,
    inNoTeam: ({ league }) =>
      `Du bist in keinem Team von „${league}“. Mit \`/join\` kommst du hinein, und die Ligaleitung ändert jedes Team mit \`/league team link\`.`,
    playsByRole: ({ team }) =>
      `Du spielst über eine Rolle für „${team}“, und die kann ich nicht ändern. Frag die Moderation nach der Rolle, oder die Ligaleitung nach \`/league team link\`.`,
    onlyMembers: () =>
      "Nenne Mitglieder, etwa `@Ann @Bo`. Eine Rolle verknüpft die Ligaleitung, mit `/league team link`.",
    inTeamAlready: ({ team }) =>
      `Jemand davon spielt schon für „${team}“. Lass dieses Mitglied weg, oder lass es erst \`/team leave\` tippen.`,
    notInYourTeam: ({ team }) =>
      `Nenne nur Mitglieder von „${team}“. \`/league show\` listet sie, und \`/team add\` lädt weitere ein.`,
    captainStays: () => "Um selbst zu gehen, tippe `/team leave`. Mit `/team captain` bestimmst du, wer übernimmt.",
    teamGone: () => "Dieses Team steht nicht mehr auf der Liste. Mit `/join` meldest du dich oder ein eigenes Team an.",
    notInThatTeam: ({ team }) =>
      `Du bist nicht in „${team}“, es ist also nichts zu tun. \`/next\` zeigt, wo du spielst.`,
    notInvited: ({ team }) => `Du hast keine Einladung zu „${team}“. Bitte den Kapitän um \`/team add\`.`,
    askedTooOften: ({ limit }) =>
      `Du kannst dasselbe Mitglied ${limit}-mal am Tag fragen, und insgesamt nur so viele. Versuch es morgen wieder, oder bitte die Ligaleitung um \`/league team link\`.`,
    claimedTooOften: ({ limit }) =>
      `Du hast binnen eines Tages ${limit}-mal ein Team übernommen. Bitte die Ligaleitung, dich mit \`/league team link\` hinzuzufügen.`,
    banned: ({ league }) =>
      `Die Ligaleitung hat dich für „${league}“ gesperrt. Hältst du das für einen Irrtum, sprich sie an.`,
    memberBanned: ({ team }) =>
      `Jemand, der für „${team}“ spielen würde, ist für diese Liga gesperrt. Lass dieses Mitglied weg. Die Ligaleitung hebt eine Sperre mit \`/team ban remove:true\` auf.`,
    notBanned: () => "Dieses Mitglied ist für diese Liga nicht gesperrt. Zum Sperren lass `remove` weg.",
    organiserStays: () =>
      "Weder dich noch wer die Liga angelegt hat, kannst du sperren. `/league team unlink` nimmt jeden aus einem Team.",
    tooManyBans: ({ limit }) =>
      `Eine Liga hat höchstens ${limit} Sperren. Heb mit \`remove:true\` eine auf, oder sperr das Mitglied für den Server.`,
    drawAtStart: () =>
      "Bei einer Anmeldung wird an deren Ende gelost. Lass `draw` weg, und tippe später `/league start order:draw`.",
    placeGone: () =>
      "Dieser Platz ist vergeben, oder das Team wartet nicht mehr. `/league team replace` gibt jedem Team einen Platz.",
  },
});
