// From a request to its reply, the same for Discord and the sandbox.

import { whenAdmitted } from "../base/admission.js";
import { storageFaultOf } from "../base/failure.js";
import { KeyedQueue } from "../base/keyed-queue.js";
import type { Language } from "../base/language.js";
import { Refusal } from "../base/refusal.js";
import { refusal } from "../base/request-problems.js";
import { combineSolvers, NoPlan, type Solvers } from "../league/planning/solvers.js";
import type { Member } from "../league/roster/access.js";
import { needsSearch } from "../solvers/rounds/divisions/index.js";
import { noPlanView } from "../views/chat/no-plan.js";
import { literal } from "../views/chat/parts/markup.js";
import { withNewPlan } from "../views/chat/previews.js";
import { undoButton } from "../views/chat/undo.js";
import { explain } from "../views/describe/refusal.js";
import { textIn } from "../views/text/index.js";
import type { Catalogue } from "./command.js";
import { warnOfConflicts } from "./conflicts.js";
import type { Context, Directory, Services } from "./context.js";
import { Leagues } from "./leagues.js";
import { type Choice, fitChoice } from "./option.js";
import { type MessageReply, privately, type Reply } from "./reply.js";

/** Each member's requests run one at a time, so a flood only queues behind itself. This many may wait. */
const MAX_WAITING = 60;
const MAX_CHOICES = 25;

export interface Origin {
  guildId: string;
  channelId: string;
  /** For a thread or a forum post, the channel that it lies in. */
  parentChannelId?: string;
  member: Member;
  language: Language;
  directory: Directory;
}

export type Request =
  | { kind: "command"; name: string; values: Record<string, unknown> }
  | { kind: "action"; id: string; fields: Record<string, string>; onPrivateMessage: boolean };

/** The member has certainly not been told that their request was carried out. */
export class ReplyNotShown extends Error {
  constructor(options: ErrorOptions) {
    super("The reply was not shown", options);
  }
}

export interface Responder {
  /** Shows a private note until the reply takes its place. */
  working(note: string): Promise<void>;
  reply(reply: Reply): Promise<void>;
}

export type Handled = "done" | "refused" | "failed";

export function refusalReply(error: Refusal, language: Language): Reply {
  return privately(`❌ ${explain(error, language, literal)}`);
}

export function failureReply(error: unknown, language: Language): Reply {
  const { common, league } = textIn(language);
  const fault = storageFaultOf(error);
  return privately(`❌ ${fault ? league.cannotSave(league.storageFaults[fault]) : common.failed}`);
}

/** No command has to know that it is about a draft: the reply is private, pings nobody, and tells of a new plan. */
function fitToDraft(reply: MessageReply, { leagues, now, text }: Context): MessageReply {
  const message = { ...reply.message, pings: undefined };
  return {
    kind: reply.kind === "public" ? "private" : reply.kind,
    message: leagues.replanned ? withNewPlan(message, leagues.replanned, now, text) : message,
  };
}

/** Whatever was changed, the reply names the new conflicts. An organiser's change also gets the button that takes it back. */
async function completeReply(given: Reply, request: Request, context: Context): Promise<Reply> {
  if (given.kind === "form") return given;
  const reply = context.leagues.isAboutDraft ? fitToDraft(given, context) : given;
  const isPrivate =
    reply.kind === "private" || (reply.kind === "update" && request.kind === "action" && request.onPrivateMessage);
  const message = await warnOfConflicts(reply.message, isPrivate, context);
  if (!context.leagues.undoable) return { ...reply, message };
  const { league, step } = context.leagues.undoable;
  const undo = undoButton(league, step, isPrivate ? context.text : textIn(league.language));
  return { ...reply, message: { ...message, buttons: [...(message.buttons ?? []), undo] } };
}

export class Chat {
  private readonly turns = new KeyedQueue();
  /** The members and servers that have a search under way. Each may have one, so that the queue stays open to others. */
  private readonly planning = new Set<string>();

  constructor(
    readonly catalogue: Catalogue,
    private readonly services: Services,
  ) {}

  /** Always replies. Whatever the request made due is posted afterwards. */
  async handle(request: Request, origin: Origin, responder: Responder): Promise<Handled> {
    let leagues: Leagues | undefined;
    let handled: Handled = "done";
    const reply = await this.inTurn(origin.member.id, async (endTurn) => {
      const context = this.contextOf(origin, this.solversFor(origin, responder, endTurn));
      leagues = context.leagues;
      return completeReply(await this.run(request, context), request, context);
    }).catch((error) => {
      handled = error instanceof Refusal || error instanceof NoPlan ? "refused" : "failed";
      if (error instanceof Refusal) return refusalReply(error, origin.language);
      if (error instanceof NoPlan) return privately(noPlanView(error, textIn(origin.language)));
      this.services.log.error(
        { err: error, request: request.kind === "command" ? request.name : request.id },
        "A request failed",
      );
      return failureReply(error, origin.language);
    });
    // A league that is held while Discord answers reaches the heap's old generation, which is slow to collect.
    if (!leagues?.changed.size) leagues?.letGo();
    try {
      await responder.reply(reply);
    } catch (error) {
      // The member has seen a failure and will try again, so a change that stood would be made twice.
      if (error instanceof ReplyNotShown) await leagues?.takeBackChanges();
      throw error;
    } finally {
      for (const key of leagues?.changed.values() ?? []) void this.services.announcer.deliver(key);
      leagues?.letGo();
    }
    return handled;
  }

  /** Any failure gives an empty list of suggestions. */
  async complete(name: string, focused: string, values: Record<string, unknown>, origin: Origin): Promise<Choice[]> {
    const complete = this.catalogue.commands.find((command) => command.name === name)?.options[focused]?.complete;
    const context = this.contextOf(
      origin,
      this.solversFor(origin, { working: () => Promise.reject(refusal("unknownCommand")) }, () => undefined),
    );
    try {
      const choices = await this.inTurn(`typing ${origin.member.id}`, async () =>
        complete?.(String(values[focused] ?? "").slice(0, 200), values, context),
      );
      return (choices ?? []).slice(0, MAX_CHOICES).map(({ label, value }) => ({
        label: fitChoice(label),
        value: typeof value === "string" ? fitChoice(value) : value,
      }));
    } catch (error) {
      if (!(error instanceof Refusal)) this.services.log.error({ err: error, request: name }, "Autocomplete failed");
      return [];
    } finally {
      context.leagues.letGo();
    }
  }

  private inTurn<Value>(who: string, work: (endTurn: () => void) => Promise<Value>): Promise<Value> {
    const ahead = this.turns.lengthOf(who);
    if (ahead > MAX_WAITING) return Promise.reject(refusal("tooManyRequests", { limit: MAX_WAITING }));
    return new Promise((resolve, reject) => {
      const takeTurn = (endTurn: () => void): Promise<void> =>
        whenAdmitted(() => work(endTurn))
          .then(resolve, reject)
          .finally(endTurn);
      void this.turns.run(who, () => new Promise<void>(takeTurn));
    });
  }

  private async run(request: Request, context: Context): Promise<Reply> {
    if (request.kind === "command") {
      const command = this.catalogue.commands.find(({ name }) => name === request.name);
      if (command) return command.run(request.values, context);
    } else {
      const [name, ...carried] = request.id.split(":");
      const action = this.catalogue.actions.find((candidate) => candidate.name === name);
      if (action)
        return action.run(carried, { ...context, fields: request.fields, onPrivateMessage: request.onPrivateMessage });
    }
    throw refusal("unknownCommand");
  }

  /** `endTurn` lets the member's other requests go on during a search. */
  private solversFor(origin: Origin, responder: Pick<Responder, "working">, endTurn: () => void): Solvers {
    const { planner, timetabler } = this.services;
    const holders = [`member ${origin.member.id}`, `server ${origin.guildId}`];
    let hasSaidSo = false;
    const search = async <Outcome>(work: () => Promise<Outcome>): Promise<Outcome> => {
      if (holders.some((holder) => this.planning.has(holder))) throw refusal("alreadyPlanning");
      for (const holder of holders) this.planning.add(holder);
      try {
        endTurn();
        if (!hasSaidSo) await responder.working(`⏳ ${textIn(origin.language).previews.working}`);
        hasSaidSo = true;
        return await work();
      } finally {
        for (const holder of holders) this.planning.delete(holder);
      }
    };
    const solvers = combineSolvers(planner, timetabler);
    return {
      plan: (request, completion) =>
        needsSearch(request) ? search(() => solvers.plan(request, completion)) : solvers.plan(request, completion),
      catchUp: (request) => search(() => solvers.catchUp(request)),
      place: (request) => search(() => solvers.place(request)),
      date: (request) => search(() => solvers.date(request)),
      pair: solvers.pair,
    };
  }

  private contextOf(origin: Origin, solvers: Solvers): Context {
    const { store, pages, announcer, poster, painter, random, log, defaultTimezone, clock } = this.services;
    const services = { pages, announcer, poster, painter, random, log, defaultTimezone };
    const stamp = { by: origin.member.id, at: clock() };
    const leagues = new Leagues(store, origin, stamp, solvers);
    return { ...origin, ...services, leagues, solvers, now: stamp.at, stamp, text: textIn(origin.language) };
  }
}
