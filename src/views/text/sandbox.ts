import { translations } from "../../base/language.js";

export const sandboxText = translations({
  en: {
    welcome: `Matchday sandbox: the real bot in a pretend server. Its leagues last until you quit.
Tab completes, and "help" explains the rest. To begin, try:

  /league create name:Club Cup teams:@Ann @Bo @Cy @Di @Ed @Flo days:tue time:19:30 timezone:Europe/Berlin
`,
    help: `/command option:value   any slash command; /help lists them
press 2, press Join     press a button, by its number or label
as Ann                  act as another member ("as You" is the one who manages the server)
as Ann @&Reds           the same, with a role; @&Reds also mentions that role
jump, jump 2d           move the clock to the next post, or by this much
quit                    leave
`,
    whatNext: (name: string) => `Next, try "jump" for the next post, or "as ${name}" and then "/next".\n`,
    forAll: "Matchday",
    onlyFor: (name: string) => `Matchday · private to ${name}`,
    posted: (channel: string) => `Matchday posts in #${channel}`,
    edited: (channel: string) => `Matchday edits its post in #${channel}`,
    nowItIs: (time: string) => `⏩ It is now ${time}.\n`,
    nothingAhead: "No post is waiting for its time.\n",
    noButton: (typed: string) => `❌ There is no button "${typed}". Type "press" and a button's number or label.\n`,
    noCommand: (nearest: string) =>
      `❌ That is not a command. Did you mean "${nearest}"? "help" explains the sandbox.\n`,
    endWithEmptyLine: "An empty line sends the form.",
    formClosed: "The form is closed without sending.\n",
  },
  de: {
    welcome: `Matchday-Sandbox: der echte Bot auf einem gespielten Server. Die Ligen halten bis zum Beenden.
Tab vervollständigt, „help“ erklärt den Rest. Zum Einstieg:

  /league create name:Vereinspokal teams:@Ann @Bo @Cy @Di @Ed @Flo days:Di time:19:30 timezone:Europe/Berlin
`,
    help: `/befehl option:wert     jeder Slash-Befehl; /help listet sie
press 2, press Weiter   einen Knopf drücken, nach Nummer oder Aufschrift
as Ann                  als anderes Mitglied handeln („as You“ verwaltet den Server)
as Ann @&Rot            dasselbe mit einer Rolle; @&Rot erwähnt sie auch
jump, jump 2d           die Uhr zum nächsten Beitrag oder um so viel vorstellen
quit                    beenden
`,
    whatNext: (name) => `Weiter geht es mit „jump“ zum nächsten Beitrag, oder mit „as ${name}“ und dann „/next“.\n`,
    forAll: "Matchday",
    onlyFor: (name) => `Matchday · nur für ${name}`,
    posted: (channel) => `Matchday postet in #${channel}`,
    edited: (channel) => `Matchday bearbeitet den Beitrag in #${channel}`,
    nowItIs: (time) => `⏩ Es ist jetzt ${time}.\n`,
    nothingAhead: "Kein Beitrag wartet auf seine Zeit.\n",
    noButton: (typed) =>
      `❌ Es gibt keinen Knopf „${typed}“. Tippe „press“ und die Nummer oder Aufschrift eines Knopfes.\n`,
    noCommand: (nearest) => `❌ Das ist kein Befehl. Meintest du „${nearest}“? „help“ erklärt die Sandbox.\n`,
    endWithEmptyLine: "Eine leere Zeile schickt das Formular ab.",
    formClosed: "Das Formular wurde ohne Absenden geschlossen.\n",
  },
});

export type SandboxWords = (typeof sandboxText)["en"];
