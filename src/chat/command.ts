import { z } from "zod";
import type { Translated } from "../base/language.js";
import { refusal } from "../base/request-problems.js";
import { matchById } from "../league/model/fixtures.js";
import { shortId } from "../league/model/primitives.js";
import type { ActionName } from "../views/chat/parts/message.js";
import { GAME_ACCESS, type GameAccess, LEAGUE_ACCESS, type LeagueAccess, type RoleUnder } from "./access.js";
import type { Answer, Context, GameContext, LeagueContext } from "./context.js";
import type { Purpose } from "./likeliest-league.js";
import { type Options, parseOptions, type ValuesOf } from "./option.js";
import type { Reply } from "./reply.js";

export interface Command {
  /** With its group, as in `league team link`. */
  name: string;
  access: LeagueAccess;
  description: Translated;
  options: Options;
  run(given: Record<string, unknown>, context: Context): Promise<Reply>;
}

interface Definition<Given extends Options, Access, With> {
  name: string;
  access: Access;
  description: Translated;
  options: Given;
  run(values: ValuesOf<Given>, context: With): Promise<Reply>;
}

/** A command that is about no league in particular. */
export function defineServerCommand<Given extends Options>(command: Definition<Given, "anyone", Context>): Command {
  return {
    ...command,
    run: (given, context) => command.run(parseOptions(command.options, given) as ValuesOf<Given>, context),
  };
}

const USUAL_PURPOSE: Record<LeagueAccess, Purpose> = {
  anyone: "view",
  participant: "play",
  captain: "team",
  organiser: "organise",
};

/** A command about the league that its option `league` names, or that its `purpose` and its place make the likeliest. */
export function defineCommand<Given extends Options>(
  command: Definition<Given, LeagueAccess, LeagueContext> & {
    purpose?: Purpose | ((values: ValuesOf<Given>) => Purpose);
  },
): Command {
  const { access, purpose = USUAL_PURPOSE[access] } = command;
  return {
    ...command,
    async run(given, context) {
      const values = parseOptions(command.options, given) as ValuesOf<Given>;
      const league = await context.leagues.pick(
        typeof values.league === "string" ? values.league : undefined,
        typeof purpose === "function" ? purpose(values) : purpose,
      );
      LEAGUE_ACCESS[access](context.member, league);
      return command.run(values, { ...context, league });
    },
  };
}

/** What happens when a button is pressed, a select is used or a form is sent. */
export interface Action {
  name: ActionName;
  access: LeagueAccess | GameAccess;
  run(carried: string[], context: Context & Answer): Promise<Reply>;
}

interface ActionDefinition<Carried, Access, With> {
  name: ActionName;
  access: Access;
  /** The values that end the button's id. */
  carries: z.ZodType<Carried>;
  run(carried: Carried, context: With & Answer): Promise<Reply>;
}

/** A whole number in a button's id. */
export const carriedNumber = z.coerce.number().int().min(0);
export const carriesNothing = z.tuple([]);

function parseCarried<Value>(schema: z.ZodType<Value>, carried: unknown): Value {
  const parsed = schema.safeParse(carried);
  if (!parsed.success) throw refusal("unknownCommand");
  return parsed.data;
}

export function defineServerAction<Carried>(action: ActionDefinition<Carried, "anyone", Context>): Action {
  return { ...action, run: (carried, context) => action.run(parseCarried(action.carries, carried), context) };
}

/** Its id names the league first. */
export function defineAction<Carried>(action: ActionDefinition<Carried, LeagueAccess, LeagueContext>): Action {
  return {
    ...action,
    async run([leagueId, ...rest], context) {
      const carried = parseCarried(action.carries, rest);
      const league = await context.leagues.byId(parseCarried(shortId, leagueId));
      LEAGUE_ACCESS[action.access](context.member, league);
      return action.run(carried, { ...context, league });
    },
  };
}

/** Its id names the league, and then the game. */
export function defineGameAction<Carried, Access extends GameAccess>(
  action: ActionDefinition<Carried, Access, GameContext<RoleUnder<Access>>>,
): Action {
  return {
    ...action,
    async run([leagueId, matchId, ...rest], context) {
      const carried = parseCarried(action.carries, rest);
      const league = await context.leagues.byId(parseCarried(shortId, leagueId));
      const match = matchById(league, parseCarried(carriedNumber, matchId));
      return action.run(carried, {
        ...context,
        league,
        match,
        role: GAME_ACCESS[action.access](league, match, context.member) as RoleUnder<Access>,
      });
    },
  };
}

export interface Catalogue {
  commands: Command[];
  actions: Action[];
  /** Descriptions of the names that only hold subcommands. */
  groups: Record<string, Translated>;
  /** Discord shows these groups to everybody, and the others only to those who manage the server. */
  playersGroups: string[];
}
