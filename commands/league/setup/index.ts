import { z } from "zod";
import { refusal } from "../../../src/base/request-problems.js";
import { defineServerAction, defineServerCommand } from "../../../src/chat/command.js";
import type { Answer, Context } from "../../../src/chat/context.js";
import { asking, inPlace, privately, type Reply } from "../../../src/chat/reply.js";
import { keptAnswers } from "../../../src/chat/setup/answers.js";
import { strong } from "../../../src/views/chat/parts/markup.js";
import {
  FORM_NAMES,
  fieldsOf,
  KIND_NAMES,
  OFFERS,
  type Progress,
  progressSchema,
  QUESTIONS,
  selectsOf,
} from "../../../src/views/chat/setup/questions.js";
import { choicesView, formView, kindsView, lostAnswersView, STEPS } from "../../../src/views/chat/setup/steps.js";
import { createFromAnswers, showPlan } from "./plan.js";

export const setup = defineServerCommand({
  name: "league setup",
  access: "anyone",
  description: { en: "Create a league by questions", de: "Eine Liga mit Fragen anlegen" },
  options: {},
  run: async (_, { member, text }) => privately(kindsView(member.id, text)),
});

function oneOf<Value extends string>(offered: readonly Value[], given: string | undefined): Value {
  const found = offered.find((value) => value === given);
  if (!found) throw refusal("unknownCommand");
  return found;
}

/** The ids of the answers that are becoming leagues. While a timetable is searched for, the member's next press does not wait its turn. */
const beingCreated = new Set<string | undefined>();

/** `subject` is the select or the form that the step is about. */
type Step = (progress: Progress, subject: string, context: Context & Answer) => Reply | Promise<Reply>;

const steps: Record<(typeof STEPS)[number], Step> = {
  kind({ ownerId }, _, { fields, text }) {
    const kind = oneOf(KIND_NAMES, fields.chosen);
    return inPlace(choicesView({ ownerId, kind, choices: QUESTIONS[kind].selects }, text));
  },

  choose(progress, subject, { fields, text }) {
    const select = oneOf(selectsOf(progress.kind), subject);
    const choices = { ...progress.choices, [select]: oneOf<string>(OFFERS[select], fields.chosen) };
    return inPlace(choicesView({ ...progress, choices }, text));
  },

  choices(progress, _, { text }) {
    const isLost = progress.answersId && !keptAnswers.has(progress.answersId);
    // The message with the plan stays, as the answers can be copied from it.
    return isLost ? privately(lostAnswersView(progress, text)) : inPlace(choicesView(progress, text));
  },

  open(progress, subject, { text }) {
    const typed = progress.answersId ? keptAnswers.get(progress.answersId)?.typed : {};
    if (!typed) return privately(lostAnswersView(progress, text));
    return asking(formView(progress, oneOf(FORM_NAMES, subject), typed, text));
  },

  answer(progress, subject, context) {
    const { fields, text } = context;
    const earlier = progress.answersId ? keptAnswers.get(progress.answersId)?.typed : {};
    const asked = fieldsOf(progress.kind, oneOf(FORM_NAMES, subject));
    const typed = { ...earlier, ...Object.fromEntries(asked.map((field) => [field, fields[field]])) };
    return showPlan(progress, typed, earlier ? undefined : text.setup.answersLost, context);
  },

  zone(progress, _, context) {
    const typed = keptAnswers.get(progress.answersId ?? "")?.typed;
    if (!typed) return privately(lostAnswersView(progress, context.text));
    return showPlan(
      progress,
      { ...typed, timezone: context.fields.chosen ?? context.defaultTimezone },
      undefined,
      context,
    );
  },

  create(progress, _, context) {
    beingCreated.add(progress.answersId);
    return createFromAnswers(progress, context).finally(() => beingCreated.delete(progress.answersId));
  },

  draft(progress, subject, context) {
    context.leagues.keepAsDraft();
    return steps.create(progress, subject, context);
  },

  cancel({ answersId = "" }, _, { text }) {
    keptAnswers.delete(answersId);
    return inPlace({ content: text.common.cancelled, files: [] });
  },
};

export const setupStep = defineServerAction({
  name: "setup",
  access: "anyone",
  carries: z
    .array(z.string())
    .transform(([name, subject, ...progress]) => ({ name, subject, progress }))
    .pipe(z.object({ name: z.enum(STEPS), subject: z.string(), progress: z.any().pipe(progressSchema) })),
  async run({ name, subject, progress }, context) {
    if (progress.ownerId !== context.member.id) return privately(`❌ ${context.text.setup.notYours}`);
    if (beingCreated.has(progress.answersId)) return privately(context.text.setup.beingCreated);
    const created = (await context.leagues.list()).find(({ id }) => id === progress.answersId);
    if (created)
      return inPlace({ content: `✅ ${context.text.setup.alreadyCreated(strong(created.name))}`, files: [] });
    return steps[name](progress, subject, context);
  },
});
