import type { z } from "zod";
import type { Translated } from "../base/language.js";
import { refusal } from "../base/request-problems.js";
import type { ActionName } from "../views/message.js";
import type { ActionContext, Context } from "./context.js";
import { type Options, parseOptions, type ValuesOf } from "./option.js";
import type { Reply } from "./reply.js";

export interface Command {
  /** With its group, as in `league team link`. */
  name: string;
  description: Translated;
  options: Options;
  run(given: Record<string, unknown>, context: Context): Promise<Reply>;
}

export function defineCommand<Given extends Options>(command: {
  name: string;
  description: Translated;
  options: Given;
  run(values: ValuesOf<Given>, context: Context): Promise<Reply>;
}): Command {
  return {
    ...command,
    run: (given, context) => command.run(parseOptions(command.options, given) as ValuesOf<Given>, context),
  };
}

/** What happens when a button is pressed or a form is sent. */
export interface Action {
  name: ActionName;
  run(carried: string[], context: ActionContext): Promise<Reply>;
}

/** `carries` describes the values that follow the name in the button's id. */
export function defineAction<Carried>(action: {
  name: ActionName;
  carries: z.ZodType<Carried>;
  run(carried: Carried, context: ActionContext): Promise<Reply>;
}): Action {
  return {
    name: action.name,
    run(carried, context) {
      const parsed = action.carries.safeParse(carried);
      if (!parsed.success) throw refusal("unknownCommand");
      return action.run(parsed.data, context);
    },
  };
}

export interface Catalogue {
  commands: Command[];
  actions: Action[];
  /** Descriptions of the names that only hold subcommands. All of these are for organisers. */
  groups: Record<string, Translated>;
}
