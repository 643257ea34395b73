import {
  type BlueprintInput,
  type Clinic,
  type Column,
  clockTime,
  columnsOf,
  expandClinic,
  isClassic,
  isWithin,
} from '@clinic-blueprint/solver/clinic';
import { table } from './table.ts';

/** More columns than this would wrap on a terminal, so the agenda goes on in a second table. */
const COLUMNS_PER_TABLE = 6;

/** A blueprint in clock times: a named column per clinician, or for the paper's clinics a mark per clinician. */
export function agendaTable(clinic: Clinic, blueprint: BlueprintInput): string {
  const columns = columnsOf(clinic, blueprint);
  return isClassic(clinic) ? marks(clinic, columns) : named(columns);
}

function cell({ clinician, places }: Column, time: number): string {
  const place = places.find(({ start, end }) => start <= time && time < end);
  if (place) return place.start < time ? '  ┆' : place.kind === 'held' ? 'HELD' : 'regular';
  return isWithin(clinician.hours, time, time + 1) ? 'buffer' : '';
}

function named(columns: Column[]): string {
  const tables = Math.ceil(columns.length / COLUMNS_PER_TABLE);
  const width = Math.ceil(columns.length / tables);
  const drawn = Array.from({ length: tables }, (_, i) => {
    const own = columns.slice(i * width, (i + 1) * width);
    const edges = own.flatMap(({ clinician, places }) => [
      ...clinician.hours.flatMap(({ from, until }) => [from, until]),
      ...places.flatMap(({ start, end }) => [start, end]),
    ]);
    const times = [...new Set(edges)].sort((a, b) => a - b);
    return table(
      ['Time', ...own.map(({ clinician }) => clinician.name)],
      times.map((time) => [clockTime(time), ...own.map((column) => cell(column, time))]),
    );
  });
  const key =
    'A regular place may be booked, a HELD one is kept for a walk-in, and a buffer stays empty. ┆ continues a place.';
  return [...drawn, key].join('\n');
}

function marks(clinic: Clinic, columns: Column[]): string {
  const { opens, closes, slotMinutes } = expandClinic(clinic);
  const rows = Array.from({ length: (closes - opens) / slotMinutes }, (_, t) => {
    const time = opens + t * slotMinutes;
    const cells = clinic.disciplines.map((_, s) => {
      const own = columns.filter(({ discipline }) => discipline === s).map((column) => cell(column, time));
      const count = (kind: string) => own.filter((text) => text === kind).length;
      return [
        ...'R'.repeat(count('regular')),
        ...'·'.repeat(count('HELD')),
        ...'-'.repeat(count('buffer')),
      ].join(' ');
    });
    return [clockTime(time), ...cells];
  });
  const buffers = rows.flat().some((text) => text.includes('-')) ? ', - stays empty' : '';
  const drawn = table(['Time', ...clinic.disciplines.map(({ name }) => name)], rows);
  return `${drawn}\nOne mark per clinician: R may be booked for a regular patient, · is held for a walk-in${buffers}.`;
}
