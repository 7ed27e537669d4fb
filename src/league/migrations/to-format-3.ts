// From format 2 to format 3: the table and the play-offs become stages, halls become venues, and a tie notes its teams.

import { z } from "zod";
import { nameKey } from "../../base/names.js";
import { withoutUndefined } from "../../base/objects.js";
import { isTimeZone, localDateSchema } from "../../calendar/calendar.js";
import { localOf } from "../../calendar/dates.js";
import { verdictSchema, winnerOf } from "../../standings/verdict.js";
import { instant } from "../model/primitives.js";

// These schemas name only what changes. The rest is passed on, and checked by the present schema afterwards.
const team2 = z.looseObject({ venue: z.string().optional() });
const game2 = z.looseObject({
  id: z.number(),
  matchday: z.number(),
  slot: z.looseObject({ kind: z.string(), startsAt: instant.optional() }),
  home: z.number().optional(),
  away: z.number().optional(),
  tie: z
    .object({
      bracket: z.number(),
      sources: z.array(z.object({ seed: z.number().optional(), winnerOf: z.number().optional() })),
    })
    .optional(),
  result: z.looseObject({ state: z.string(), entry: z.number(), verdict: verdictSchema.optional() }).optional(),
});
const shape2 = z.looseObject({
  legs: z.number().optional(),
  returnOrder: z.string().optional(),
  shortRounds: z.number().optional(),
  playoffTeams: z.number().optional(),
});
const SHAPE_FIELDS = shape2.keyof().options;

export const season2Schema = shape2.extend({
  calendar: z.looseObject({ timezone: z.string().refine(isTimeZone), days: z.looseObject({ kind: z.string() }) }),
  seeding: z.looseObject({ seeds: z.array(z.array(z.number())) }).optional(),
  teams: z.array(team2),
  waiting: z.array(team2),
  matchdays: z.array(z.looseObject({ id: z.number(), date: localDateSchema, endsAt: z.number() })),
  games: z.array(game2),
  history: z.array(z.looseObject({ at: z.number() })),
  nextId: z.looseObject({}),
});

const editsOf = <Item extends z.ZodType>(item: Item) =>
  z.array(z.looseObject({ before: item.optional(), after: item.optional() }));

export const league2Schema = season2Schema.extend({
  undo: z.array(
    z.looseObject({
      settings: z.object({ before: shape2, after: shape2 }),
      teams: editsOf(team2),
      waiting: editsOf(team2),
      games: editsOf(game2),
    }),
  ),
  delivery: z.looseObject({ outgoing: z.looseObject({ subject: z.looseObject({ kind: z.string() }) }).optional() }),
});

type Team2 = z.infer<typeof team2>;
type Game2 = z.infer<typeof game2>;
type Shape2 = z.infer<typeof shape2>;
type Season2 = z.infer<typeof season2Schema>;
type League2 = z.infer<typeof league2Schema>;

function stagesOf({ legs, returnOrder, shortRounds, playoffTeams }: Shape2): object[] {
  const playoffs = playoffTeams ? [{ id: 2, system: "knockout", qualifiers: playoffTeams }] : [];
  return [{ id: 1, system: "round-robin", legs, returnOrder, shortRounds }, ...playoffs];
}

/** Converts a season's teams and games, and collects the venues that the teams name. */
function converterFor({ calendar, seeding, matchdays, games, history }: Season2) {
  const venues = new Map<string, { id: number; name: string }>();
  const days = new Map(matchdays.map((day) => [day.id, day]));
  const ties = new Map(games.flatMap((game) => (game.tie ? [[game.id, game]] : [])));
  const winnerOfTie = (id = 0): number | undefined => {
    const tie = ties.get(id);
    return tie?.result?.verdict && tie[winnerOf(tie.result.verdict) ?? "home"];
  };
  const isOnItsDay = ({ slot: { startsAt }, matchday }: Game2): boolean => {
    const day = days.get(matchday);
    if (startsAt === undefined || !day || !["weekdays", "weekends", "one-day"].includes(calendar.days.kind))
      return false;
    return localOf(startsAt, calendar.timezone).date >= day.date && startsAt < day.endsAt;
  };
  return {
    venues,
    convertTeam({ venue: name, ...team }: Team2): object {
      if (name === undefined) return team;
      const venue = venues.get(nameKey(name)) ?? { id: venues.size + 1, name };
      venues.set(nameKey(name), venue);
      return { ...team, venueId: venue.id };
    },
    convertGame(game: Game2): object {
      const { result } = game;
      const wasPlayedLate = game.slot.kind === "postponed" && result?.verdict && result.state !== "awarded";
      const playedAt = wasPlayedLate ? history[result.entry]?.at : undefined;
      const slot = { ...game.slot, ...withoutUndefined({ onItsDay: isOnItsDay(game) || undefined, playedAt }) };
      if (!game.tie) return { ...game, slot, stage: 1 };
      const division = game.tie.bracket;
      const sources = game.tie.sources.map((source) => ({
        ...source,
        team: source.seed ? seeding?.seeds[division]?.[source.seed - 1] : winnerOfTie(source.winnerOf),
      }));
      return { ...game, slot, stage: 2, tie: { division, bracket: "main", sources } };
    },
  };
}

export function convertSeason2(old: Season2, { venues, convertTeam, convertGame } = converterFor(old)): object {
  const [teams, waiting] = [old.teams.map(convertTeam), old.waiting.map(convertTeam)];
  const lists = { teams, waiting, games: old.games.map(convertGame), venues: [...venues.values()] };
  return { ...old, ...lists, stages: stagesOf(old), nextId: { ...old.nextId, venue: venues.size + 1 } };
}

/** A step held only the settings that it changed, so the whole stages are worked out backwards from the newest. */
function convertUndo(old: League2, { convertTeam, convertGame }: ReturnType<typeof converterFor>): object[] {
  const convertEdits = <Item>(edits: { before?: Item; after?: Item }[], convert: (item: Item) => object): object[] =>
    edits.map((edit) => ({
      ...edit,
      before: edit.before && convert(edit.before),
      after: edit.after && convert(edit.after),
    }));
  let shape: Shape2 = old;
  const steps = old.undo.toReversed().map((step) => {
    const { before, after } = step.settings;
    const changed = SHAPE_FIELDS.filter((field) => before[field] !== after[field]);
    const shapeAt = (values: Shape2): Shape2 => ({
      ...shape,
      ...Object.fromEntries(changed.map((field) => [field, values[field]])),
    });
    const convertSettings = (values: Shape2): object =>
      changed.length ? { ...values, stages: stagesOf(shapeAt(values)) } : values;
    const settings = { before: convertSettings(before), after: convertSettings(after) };
    shape = shapeAt(before);
    const [teams, waiting] = [convertEdits(step.teams, convertTeam), convertEdits(step.waiting, convertTeam)];
    return { ...step, settings, venues: [], teams, waiting, games: convertEdits(step.games, convertGame) };
  });
  return steps.reverse();
}

export function convertLeague2(old: League2): object {
  const converter = converterFor(old);
  // The present teams go first, so that a venue keeps the spelling that it has now.
  for (const team of old.teams) converter.convertTeam(team);
  const undo = convertUndo(old, converter);
  // A game's thread that is on its way now stands apart from the other posts.
  const { outgoing, ...others } = old.delivery;
  const delivery = outgoing?.subject.kind === "thread" ? { ...others, outgoingThread: outgoing } : old.delivery;
  return { ...convertSeason2(old, converter), formatVersion: 3, undo, delivery };
}
