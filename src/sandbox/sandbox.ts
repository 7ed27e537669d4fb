// A terminal chat with the same handlers, store and announcer as the bot.
import { createInterface } from "node:readline/promises";
import { Announcer } from "../announcer/announcer.js";
import type { Language } from "../base/language.js";
import { minBy } from "../base/lists.js";
import { namesFitting, nearEnough } from "../base/names.js";
import { Refusal } from "../base/refusal.js";
import { type Instant, MINUTE } from "../base/time.js";
import { Chat, type Origin, type Request } from "../chat/chat.js";
import type { Catalogue } from "../chat/command.js";
import type { Services } from "../chat/context.js";
import type { Reply } from "../chat/reply.js";
import type { Member } from "../league/roster/access.js";
import type { Form } from "../views/chat/parts/message.js";
import { explain } from "../views/describe/refusal.js";
import { type SandboxWords, sandboxText } from "../views/text/sandbox.js";
import { commandIn, optionsIn, optionValue } from "./command-line.js";
import { completions } from "./completion.js";
import { fillIn } from "./form.js";
import { jumpTarget } from "./jump.js";
import { GUILD_ID, PretendServer } from "./pretend-server.js";
import { Screen, type ScreenParts } from "./screen.js";
import { ScreenPoster } from "./screen-poster.js";

interface SandboxParts extends Omit<Services, "announcer" | "poster">, Pick<ScreenParts, "output" | "filesFolder"> {
  input: NodeJS.ReadableStream & { isTTY?: boolean };
  catalogue: Catalogue;
  language: Language;
}

/** The options whose text can mention members. */
const WITH_MENTIONS = ["teams", "team", "members", "match", "with", "played", "absent", "players"];

export class Sandbox {
  private readonly server = new PretendServer();
  private readonly words: SandboxWords;
  private readonly screen: Screen;
  private readonly announcer: Announcer;
  private readonly chat: Chat;
  private member: Member = this.server.member("You");
  private channelId = this.server.channelId;
  private skipped = 0;
  private ask: (prompt: string) => Promise<string | undefined> = async () => undefined;

  constructor(private readonly parts: SandboxParts) {
    const clock = (): Instant => this.now();
    this.words = sandboxText[parts.language];
    this.screen = new Screen({ ...parts, server: this.server, clock });
    const poster = new ScreenPoster(this.screen, this.server, this.words);
    this.announcer = new Announcer({ ...parts, poster, clock });
    this.chat = new Chat(parts.catalogue, { ...parts, poster, announcer: this.announcer, clock });
  }

  /** Runs until `quit` or the end of the input. */
  async run(): Promise<void> {
    const { input, output } = this.parts;
    const sandboxCommands = (): string[] => [
      "help",
      "jump",
      "quit",
      ...this.server.namesOf("member").map((name) => `as ${name}`),
      ...this.screen.labels().map((label) => `press ${label}`),
    ];
    const completer = (line: string) =>
      completions(line, this.chat, this.origin(), sandboxCommands()).catch((): [string[], string] => [[], line]);
    const reader = createInterface({ input, output: input.isTTY ? output : undefined, completer });
    const lines = reader[Symbol.asyncIterator]();
    // The input can end while a command runs, and newer Nodes throw on a prompt after that.
    let open = true;
    reader.once("close", () => {
      open = false;
    });
    this.ask = async (prompt) => {
      reader.setPrompt(prompt);
      if (input.isTTY && open) reader.prompt();
      const { value, done } = await lines.next();
      if (!input.isTTY && !done) this.screen.say(prompt + value);
      return done ? undefined : value.trim();
    };

    this.screen.say(this.words.welcome);
    for (;;) {
      const line = await this.ask(`${this.member.name}> `);
      if (line === undefined || /^\/?(quit|exit)$/.test(line)) break;
      const hadLeague = await this.hasLeague();
      await this.obey(line).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
        this.screen.say(`❌ ${explain(error, this.parts.language)}\n`);
      });
      await this.announcer.idle();
      await this.announcer.sweep();
      await this.announcer.idle();
      if (!hadLeague && (await this.hasLeague()))
        this.screen.hint(this.words.whatNext(this.server.namesOf("member")[1] ?? "Ann"));
    }
    reader.close();
    await this.announcer.stop();
  }

  /** The real time, plus all the time that `jump` has skipped. */
  now(): Instant {
    return this.parts.clock() + this.skipped;
  }

  private async hasLeague(): Promise<boolean> {
    return (await this.parts.store.list(GUILD_ID)).length > 0;
  }

  private origin(): Origin {
    return {
      guildId: GUILD_ID,
      channelId: this.channelId,
      member: this.member,
      language: this.parts.language,
      directory: this.server,
    };
  }

  private async obey(line: string): Promise<void> {
    const [, verb, argument = ""] = /^\/?(as|press|choose|jump|in)(?: +(.*))?$/i.exec(line) ?? [];
    if (!line || line.startsWith("#")) return;
    if (line === "help" || line === "?") return this.screen.say(this.words.help);
    if (verb?.toLowerCase() === "jump") return this.jump(argument);
    if (verb?.toLowerCase() === "in") return this.goTo(argument);
    if (verb?.toLowerCase() === "as") return this.become(argument);
    return verb || /^\d+$/.test(line) ? this.press(verb ? argument : line) : this.runCommand(line);
  }

  private become(typed: string): void {
    const [name, ...roles] = typed.split("@&").map((part) => part.trim().replace(/^@/, ""));
    this.member = this.server.member(name || "You", roles);
  }

  /** Part of a name is enough for a channel that exists, since threads have long names. */
  private goTo(typed: string): void {
    const name = typed.replace(/^#/, "") || "general";
    const names = this.server.namesOf("channel");
    const [fitting] = namesFitting(name, names);
    this.channelId = this.server.idOf("channel", names[fitting ?? -1] ?? name);
    this.screen.hint(`#${this.server.nameOf(this.channelId)}`);
  }

  private async jump(typed: string): Promise<void> {
    const due = (await this.parts.store.list(GUILD_ID)).flatMap(({ dueAt }) => dueAt ?? []);
    const target = typed ? jumpTarget(typed, this.now()) : minBy(due, Number);
    if (target === undefined) return this.screen.say(this.words.nothingAhead);
    if (typed && target < this.now() - MINUTE)
      return this.screen.say(this.words.noWayBack(this.screen.formatTime(target)));
    this.skipped += Math.max(0, target - this.now());
    this.screen.say(this.words.nowItIs(this.screen.formatTime(this.now())));
  }

  private async press(typed: string): Promise<void> {
    const control = this.screen.findControl(typed);
    if (!control) return this.screen.say(this.words.noButton(typed));
    const { id, chosen, onPrivateMessage } = control;
    return this.send({ kind: "action", id, fields: chosen === undefined ? {} : { chosen }, onPrivateMessage });
  }

  private async runCommand(line: string): Promise<void> {
    const { commands } = this.parts.catalogue;
    const found = commandIn(line, commands);
    if (!found) {
      const names = commands.map(({ name }) => `/${name}`);
      const meant = nearEnough(line.replace(/^\/?/, "/").replace(/ \S+:.*/, ""), names);
      return this.screen.say(this.words.noCommand(meant));
    }
    const { command, rest } = found;
    const values: Record<string, unknown> = {};
    for (const [name, typed] of optionsIn(rest, command)) {
      const option = command.options[name];
      if (!option || !typed) continue;
      const mayMention = WITH_MENTIONS.includes(name) || command.name === "league team add";
      const text = mayMention ? this.server.withMentions(typed) : typed;
      values[name] = optionValue(text, option, this.server, this.parts.filesFolder);
    }
    return this.send({ kind: "command", name: command.name, values });
  }

  private async send(request: Request): Promise<void> {
    const onPrivateMessage = request.kind === "action" && request.onPrivateMessage;
    let form: Form | undefined;
    const reply = async (answer: Reply): Promise<void> => {
      if (answer.kind === "form") form = answer.form;
      else {
        const isPrivate = answer.kind === "private" || (answer.kind === "update" && onPrivateMessage);
        const heading = isPrivate ? this.words.onlyFor(this.member.name) : this.words.forAll;
        this.screen.show(heading, answer.message, isPrivate);
        if (answer.kind === "private" && answer.message.selects) this.screen.hint(this.words.howToChoose);
      }
    };
    await this.chat.handle(request, this.origin(), { working: async (note) => this.screen.hint(note), reply });
    if (!form) return;
    const { screen, server, words, ask } = this;
    const fields = await fillIn(form, { screen, server, words, ask });
    if (fields) await this.send({ kind: "action", id: form.id, fields, onPrivateMessage });
  }
}
