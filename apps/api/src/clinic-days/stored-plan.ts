import type { DayPlan } from '@clinic-blueprint/solver';
import type { Params } from '@clinic-blueprint/solver/messages';
import { z } from 'zod';
import { stored } from '../runtime/stored.ts';
import { inClockTime, type PlanInSlots } from './plan-in-slots.ts';
import type { DayState } from './state.ts';

const [text, number, flag] = [z.string(), z.number(), z.boolean()];

const appointment = z.object({ npSlot: number, np: number, clinicianSlot: number, clinician: number });
const measures = z.object({ cost: number, overtime: number, waiting: number, idle: number });
const wish = z.object({ reference: text, kind: z.enum(['urgent', 'notBefore', 'pinnedSlot', 'finishBy']) });
const placeState = z.enum(['off', 'absent', 'open', 'freed', 'regular', 'covering', 'uncovered']);
export const postponeReason = z.enum(['chosen', 'no-np', 'no-clinician']);

const booking = z.object({
  staffId: text,
  staffName: text,
  disciplineId: text.nullable(),
  place: number,
  booked: text,
});

const stop = booking.extend({
  start: text,
  end: text,
  state: z.enum(['planned', 'under-way', 'done']),
  presumed: flag,
  overdue: flag,
  overtime: flag,
  waitMinutes: number,
});

const visit = appointment.extend({
  reference: text,
  discipline: text,
  npName: text.nullable(),
  npTime: text.nullable(),
  talk: stop.nullable(),
  consultations: z.array(stop.extend({ disciplineId: text, discipline: text, clinician: text })),
  returns: z.array(z.object({ disciplineId: text, discipline: text })),
  waitMinutes: number,
  wait: number,
});

const agenda = z.object({
  staffId: text,
  staffName: text,
  disciplineId: text.nullable(),
  discipline: text.nullable(),
  number,
  blocks: z.array(z.object({ start: text, minutes: number, state: placeState })),
  places: z.array(placeState),
  overtime: flag,
});

const conflict = z.object({
  code: text,
  params: z.custom<Params>((value) => typeof value === 'object'),
  message: text,
  unmet: wish,
  against: z.array(wish),
  nearest: text.optional(),
});

const move = z.object({
  reference: text,
  from: appointment,
  to: appointment.nullable(),
  before: z.array(booking),
  after: z.array(booking),
});

const planSchema: z.ZodType<DayPlan> = z.object({
  visits: z.array(visit),
  postponed: z.array(text),
  postponedBecause: z.array(postponeReason),
  totals: measures,
  longestWait: number,
  lastSlot: number,
  finish: text.nullable(),
  listOrder: measures.nullable(),
  optimal: flag,
  conflicts: z.array(conflict),
  moves: z.array(move),
  agendas: z.array(agenda),
});

/** A plan of a day or an edition. It has patient ids where the solver speaks of references. */
export const storedPlan = ({ model, patients }: Pick<DayState, 'model' | 'patients'>) =>
  stored('day plan', planSchema, [
    (plan: PlanInSlots) =>
      inClockTime(model, plan, (id) => patients.find((each) => each.id === id)?.discipline),
  ]);
