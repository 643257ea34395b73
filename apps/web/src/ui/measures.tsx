import {
  type Clinic,
  type Grid,
  type Measures,
  meanPatients,
  regularAppointments,
} from '@clinic-blueprint/solver/clinic';
import type { ReactNode } from 'react';
import { formatMinutes, formatNumber } from '@/lib';
import { DisciplineName } from './feedback.tsx';
import { Text } from './layout.tsx';
import styles from './measures.module.css';
import type { Tone } from './style.ts';
import { Table } from './table.tsx';

export function Stats({ children }: { children: ReactNode }) {
  return <dl className={styles.stats}>{children}</dl>;
}

export function Stat(props: { label: string; value: ReactNode; note?: ReactNode; tone?: Tone }) {
  return (
    <div className={styles.stat}>
      <dt>{props.label}</dt>
      <dd className={styles.value}>{props.value}</dd>
      {props.note && (
        <dd className={styles.note}>
          <Text tone={props.tone}>{props.note}</Text>
        </dd>
      )}
    </div>
  );
}

type Slots = Omit<Measures, 'cost'>;

/** A blueprint's expected measures, in slots, with the clinic that they hold for. */
export interface Outcome {
  clinic: Clinic;
  measures: Slots;
  regular?: Grid;
  /** The number of regular appointments, where the grid is not at hand. */
  appointments?: number;
}

export const countRegular = (regular: Grid): number => regularAppointments({ regular });

/** Totals for a clinic day in minutes, and the mean wait of one patient. */
export function inMinutes(clinic: Clinic, measures: Slots): Slots & { waitPerPatient: number } {
  const patients = meanPatients(clinic);
  const waiting = measures.waiting * clinic.slotMinutes;
  return {
    waiting,
    waitPerPatient: patients > 0 ? waiting / patients : 0,
    overtime: measures.overtime * clinic.slotMinutes,
    idle: measures.idle * clinic.slotMinutes,
  };
}

const FIGURES = [
  { key: 'waitPerPatient', label: 'Wait per patient', format: formatMinutes, lessIsBetter: true },
  { key: 'overtime', label: 'Overtime per day', format: formatMinutes, lessIsBetter: true },
  { key: 'idle', label: 'Idle time per day', format: formatMinutes, lessIsBetter: true },
  { key: 'appointments', label: 'Regular appointments', format: formatNumber, lessIsBetter: false },
] as const;

const figuresOf = ({ clinic, measures, regular, appointments }: Outcome) => ({
  ...inMinutes(clinic, measures),
  appointments: regular ? countRegular(regular) : appointments,
});

/** The four figures that a department judges a blueprint by, each against `before` when that is given. */
export function MeasureStats({
  before,
  ...outcome
}: Outcome & { before?: Partial<Outcome> & { measures: Slots } }) {
  const now = figuresOf(outcome);
  const then = before && figuresOf({ clinic: outcome.clinic, ...before });
  return (
    <Stats>
      {FIGURES.map(({ key, label, format, lessIsBetter }) => {
        const [value, old] = [now[key], then?.[key]];
        if (value === undefined) return null;
        const stat = { label, value: format(value) };
        if (old === undefined) return <Stat key={key} {...stat} />;
        if (format(old) === format(value)) return <Stat key={key} {...stat} note="no change" />;
        const down = value < old;
        const note = `${down ? 'down' : 'up'} from ${format(old)}`;
        return <Stat key={key} {...stat} note={note} tone={down === lessIsBetter ? 'success' : 'warning'} />;
      })}
    </Stats>
  );
}

interface DisciplineMeasuresProps {
  clinic: Pick<Clinic, 'slotMinutes'>;
  disciplines: readonly { name: string; expected: Slots }[];
}

export function DisciplineMeasures({ clinic, disciplines }: DisciplineMeasuresProps) {
  const column = (header: string, key: keyof Slots) => ({
    header,
    numeric: true,
    cell: ({ expected }: { expected: Slots }) => formatMinutes(expected[key] * clinic.slotMinutes),
  });
  return (
    <Table
      label="Expected minutes per clinic day, by discipline"
      rows={disciplines}
      columns={[
        { header: 'Discipline', cell: ({ name }, s) => <DisciplineName index={s}>{name}</DisciplineName> },
        column('Waiting, all patients', 'waiting'),
        column('Overtime', 'overtime'),
        column('Idle time', 'idle'),
      ]}
    />
  );
}
