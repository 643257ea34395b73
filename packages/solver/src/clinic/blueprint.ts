import * as z from 'zod';
import { slotTime } from './clock.ts';
import {
  agendaOf,
  type Blueprint,
  type BlueprintAgenda,
  type BlueprintInput,
  columnsOf,
  fromColumns,
  type Grid,
  listedPlaces,
  placeIssues,
} from './columns.ts';
import { perSlot, sum } from './counts.ts';
import { type ExpandedClinic, expandClinic, isClassic } from './expand.ts';
import { list, parseInput, saying, wholeNumber } from './fields.ts';
import type { Fault } from './form.ts';
import { isNamed } from './head-counts.ts';
import { InputError, type InputIssue, suggestion } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { say } from './messages.ts';
import { placesSchema } from './schema.ts';
import type { Clinic } from './types.ts';

export type { Blueprint, BlueprintAgenda, BlueprintInput, Grid };

const key = z.string().trim().normalize('NFC');
const fault = (name: Parameters<typeof say>[0]) => saying(() => say(name));

const gridSchema = z.object(
  {
    regular: z.record(key, list(wholeNumber(0, LIMITS.clinicians), 0, LIMITS.slots + 1), fault('gridShape')),
  },
  fault('blueprintShape'),
);
const agendaSchema = z.object(
  { agenda: z.record(key, placesSchema, fault('agendaShape')) },
  fault('agendaMissing'),
);

type Label = { id: string; name: string };

/** A file from before a rename has the old name, which is now the id. */
function underNames<Value>(record: Record<string, Value>, labels: Label[]): Record<string, Value> {
  const nameOf = (key: string) =>
    labels.some(({ name }) => name === key)
      ? key
      : (labels.find(({ id, name }) => id === key && !Object.hasOwn(record, name))?.name ?? key);
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [nameOf(key), value]));
}

function readBlueprint(clinic: Clinic, expanded: ExpandedClinic, input: unknown): BlueprintInput {
  const has = (key: string) => typeof input === 'object' && input !== null && Reflect.get(input, key) != null;
  const { disciplines } = expanded;
  const clinicians = disciplines.flatMap((discipline) => discipline.clinicians);
  const onlyAgenda = isNamed(clinic) || (has('agenda') && !(isClassic(clinic) && has('regular')));
  if (onlyAgenda) return { agenda: underNames(parseInput(agendaSchema, input).agenda, clinicians) };

  const regular = underNames(parseInput(gridSchema, input).regular, disciplines);
  // 0.1.0 ignored every other key, so a faulty agenda beside `regular` is no error.
  const given = agendaSchema.safeParse(input).data?.agenda;
  const agenda = given && underNames(given, clinicians);
  return agenda && agendaMisfits(expanded, agenda).length === 0 ? { regular, agenda } : { regular };
}

/** Validates a blueprint file against a clinic. Keys other than `regular` and `agenda` are dropped. */
export function parseBlueprint(clinic: Clinic, input: unknown): Blueprint {
  const expanded = expandClinic(clinic);
  const blueprint = readBlueprint(clinic, expanded, input);
  const issues = misfits(clinic, blueprint, expanded);
  if (issues.length > 0) throw new InputError(issues);
  if (agendaOf(clinic, blueprint, expanded) || !isClassic(clinic))
    return fromColumns(clinic, columnsOf(clinic, blueprint, expanded));
  return {
    regular: Object.fromEntries(clinic.disciplines.map(({ name }) => [name, blueprint.regular![name]!])),
  };
}

/** Why a blueprint does not fit a clinic's disciplines, hours or staff. Empty when it fits. */
export function misfits(
  clinic: Clinic,
  blueprint: BlueprintInput,
  expanded = expandClinic(clinic),
): InputIssue[] {
  const agenda = agendaOf(clinic, blueprint, expanded);
  if (agenda) return agendaMisfits(expanded, agenda);
  if (isNamed(clinic) || !blueprint.regular) return [{ path: ['agenda'], ...say('agendaShape') }];
  return gridMisfits(clinic, blueprint.regular);
}

const unknownKeys = (record: object, known: string[]) =>
  Object.keys(record)
    .filter((name) => !known.includes(name))
    .slice(0, LIMITS.disciplines)
    .map((name) => ({ name, hint: suggestion(name, known) }));

function agendaMisfits(expanded: ExpandedClinic, agenda: BlueprintAgenda): Fault[] {
  const names = expanded.disciplines.flatMap(({ clinicians }) => clinicians.map(({ name }) => name));
  const issues: Fault[] = unknownKeys(agenda, names).map(({ name, hint }) => ({
    path: ['agenda', name],
    ...say('unknownClinician', { hint }),
  }));
  for (const discipline of expanded.disciplines) {
    for (const clinician of discipline.clinicians.filter(({ name }) => Object.hasOwn(agenda, name))) {
      const places = listedPlaces(expanded, discipline, agenda[clinician.name]);
      for (const issue of placeIssues(expanded, clinician, places)) {
        issues.push({ ...issue, path: ['agenda', clinician.name, ...issue.path] });
      }
    }
  }
  return issues;
}

function gridMisfits(clinic: Clinic, regular: Grid): Fault[] {
  const names = clinic.disciplines.map(({ name }) => name);
  const issues: Fault[] = unknownKeys(regular, names).map(({ name, hint }) => ({
    path: ['regular', name],
    ...say('unknownDiscipline', { hint }),
  }));
  const slots = clinic.slots + 1;
  for (const { name, clinicians } of clinic.disciplines) {
    const path = ['regular', name];
    const counts = Object.hasOwn(regular, name) ? regular[name] : undefined;
    if (counts?.length !== slots) {
      const said = counts
        ? say('gridCounts', { found: counts.length, slots })
        : say('gridRowMissing', { slots });
      issues.push({ path, ...said });
      continue;
    }
    for (const [t, present] of perSlot(clinicians, slots).entries()) {
      const [booked, time] = [counts[t]!, slotTime(clinic, t + 1)];
      if (booked > present)
        issues.push({ path: [...path, t], ...say('overbooked', { booked, time, present }) });
      else if (t === 0 && booked < present && isClassic(clinic)) {
        issues.push({ path: [...path, t], ...say('firstSlotFull', { present, time }) });
      }
    }
  }
  return issues;
}

/** How many regular patients a blueprint lets the clinic book on one day. */
export function regularAppointments({ regular, agenda }: BlueprintInput): number {
  if (!agenda) return sum(Object.values(regular ?? {}).flat());
  return Object.values(agenda)
    .flat()
    .filter(({ kind }) => kind === 'regular').length;
}

/**
 * A blueprint of one clinic, under the names that its clinicians have in a later state of that clinic.
 * Someone who has left keeps their entry if they had places, so that `misfits` reports them.
 */
export function adoptBlueprint(from: Clinic, to: Clinic, blueprint: BlueprintInput): Blueprint {
  const [before, after] = [expandClinic(from), expandClinic(to)];
  const renamed = <Value>(record: Record<string, Value>, was: Label[], now: Label[]) =>
    Object.fromEntries(
      Object.entries(record).map(([name, value]) => {
        const id = was.find((label) => label.name === name)?.id;
        return [now.find((label) => label.id === id)?.name ?? name, value];
      }),
    );
  const regular = renamed(blueprint.regular ?? {}, before.disciplines, after.disciplines);
  const sameSlots = from.start === to.start && from.slotMinutes === to.slotMinutes;
  if (!agendaOf(from, blueprint, before) && isClassic(to) && sameSlots) return { regular };

  const columns = columnsOf(from, blueprint, before).filter(({ places }) => places.length > 0);
  const [was, now] = [before, after].map(({ disciplines }) => disciplines.flatMap((d) => d.clinicians));
  const agenda = renamed(fromColumns(from, columns).agenda, was!, now!);
  return { regular: fromColumns(to, columnsOf(to, { agenda }, after)).regular, agenda };
}
