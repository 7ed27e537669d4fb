import { translations } from "../../base/language.js";

export const sandboxText = translations({
  en: {
    welcome: `Matchday sandbox: the real bot in a pretend server. Its leagues last until you quit.
Tab completes, and "help" explains the rest. To begin, answer a few questions:

  /league setup

Or create a league in one line:

  /league create name:Club Cup teams:@Ann @Bo @Cy @Di @Ed @Flo days:tue time:19:30 timezone:Europe/Berlin
`,
    help: `/command option:value   any slash command; /help lists them
press 2, press Join     press a button or choose from a list, by number or label
as Ann                  act as another member ("as You" is the one who manages the server)
as Ann @&Reds           the same, with a role; @&Reds also mentions that role
in #hall                type in another channel, or in a game's thread
jump, jump 2d           move the clock to the next post, or by this much
jump 23 March 19:30     move it to a date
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
    noCommand: (nearest?: string) =>
      `❌ That is not a command.${nearest ? ` Did you mean "${nearest}"?` : ""} "help" explains the sandbox.\n`,
    noWayBack: (time: string) => `❌ ${time} has passed, and the clock only goes forward.\n`,
    howToChoose: "Type a number to choose it.\n",
    endWithEmptyLine: "An empty line ends this answer.",
    keepOrClear: (value: string) => `Enter keeps this, and "-" clears it: ${value}`,
    answerNeeded: "This needs an answer. Another empty line closes the form.",
    formClosed: "The form is closed without sending.\n",
  },
  de: {
    welcome: `Matchday-Sandbox: der echte Bot auf einem gespielten Server. Die Ligen halten bis zum Beenden.
Tab vervollständigt, „help“ erklärt den Rest. Zum Einstieg beantworte ein paar Fragen:

  /league setup

Oder lege eine Liga in einer Zeile an:

  /league create name:Vereinspokal teams:@Ann @Bo @Cy @Di @Ed @Flo days:Di time:19:30 timezone:Europe/Berlin
`,
    help: `/befehl option:wert     jeder Slash-Befehl; /help listet sie
press 2, press Weiter   einen Knopf drücken oder aus einer Liste wählen, nach Nummer oder Aufschrift
as Ann                  als anderes Mitglied handeln („as You“ verwaltet den Server)
as Ann @&Rot            dasselbe mit einer Rolle; @&Rot erwähnt sie auch
in #halle               in einem anderen Kanal oder im Thread eines Spiels tippen
jump, jump 2d           die Uhr zum nächsten Beitrag oder um so viel vorstellen
jump 23. März 19:30     sie auf ein Datum vorstellen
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
    noCommand: (nearest) =>
      `❌ Das ist kein Befehl.${nearest ? ` Meintest du „${nearest}“?` : ""} „help“ erklärt die Sandbox.\n`,
    noWayBack: (time) => `❌ ${time} ist vorbei, und die Uhr geht nur vorwärts.\n`,
    howToChoose: "Tippe eine Nummer, um sie zu wählen.\n",
    endWithEmptyLine: "Eine leere Zeile beendet diese Antwort.",
    keepOrClear: (value) => `Enter behält das, und „-“ löscht es: ${value}`,
    answerNeeded: "Hier ist eine Antwort nötig. Eine weitere leere Zeile schließt das Formular.",
    formClosed: "Das Formular wurde ohne Absenden geschlossen.\n",
  },
});

export type SandboxWords = (typeof sandboxText)["en"];
