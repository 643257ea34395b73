import {
  type BlueprintInput,
  type Clinic,
  expandClinic,
  regularAppointments,
} from '@clinic-blueprint/solver/clinic';
import { formatMinutes, formatNumber, formatPercent, href } from '@/lib';
import { Link } from './button.tsx';
import { DisciplineName } from './feedback.tsx';
import { type Evaluated, type LostSlots, leadingFigures } from './figures.ts';
import { Stack, Text } from './layout.tsx';
import { t } from './nl.ts';
import { Stat, Stats } from './stats.tsx';
import { Table } from './table.tsx';

interface Measured {
  evaluation: Evaluated;
  blueprint?: BlueprintInput;
}

export interface MeasureStatsProps extends Measured {
  clinic: Clinic;
  /** What it is compared with. `name` completes "Compared with …". `clinic` is for one that was measured on another. */
  before?: Measured & { name: string; clinic?: Clinic };
  /** For a viewer who may edit the clinic: offers to add variation where it has none. */
  clinicId?: string;
}

const figuresOf = (clinic: Clinic, { evaluation, blueprint }: Measured) => ({
  ...leadingFigures(clinic, evaluation),
  appointments: blueprint && regularAppointments(blueprint),
});

const FIGURES = [
  { key: 'waitPerPatient', label: t('Wait per patient'), format: formatMinutes },
  { key: 'regularWait', label: t('Regular patients wait'), format: formatMinutes },
  { key: 'overtime', label: t('Overtime per day'), format: formatMinutes },
  { key: 'idle', label: t('Idle time per day'), format: formatMinutes },
  { key: 'returns', label: t('Returns per day'), format: (count: number) => formatNumber(count, 2) },
  { key: 'appointments', label: t('Regular appointments'), format: formatNumber },
] as const;
type FigureKey = (typeof FIGURES)[number]['key'];

/** Adds to the words for a figure that it is from a sample, if it is. */
export const withSampleNote = (figure: string, isSampled: boolean): string =>
  isSampled ? t('{figure} (in a sample of days)', { figure }) : figure;

export const nineInTen = (minutes: number | undefined): string =>
  minutes === 0
    ? t('9 in 10 do not wait')
    : t('9 in 10 wait at most {time}', { time: minutes === undefined ? '…' : formatMinutes(minutes) });

function detailsOf({
  waitP90,
  isP90Sampled,
  regularWaitP90,
  overtimeChance,
}: ReturnType<typeof figuresOf>): Partial<Record<FigureKey, string>> {
  return {
    waitPerPatient: withSampleNote(nineInTen(waitP90), isP90Sampled),
    regularWait: nineInTen(regularWaitP90),
    overtime:
      overtimeChance === undefined
        ? undefined
        : t('someone is over 15 min late on {share} of days', { share: formatPercent(overtimeChance) }),
    returns: t('consultations moved to another day'),
  };
}

/** What the figures assume. */
function Assumption({
  clinic,
  isRealistic,
  clinicId,
}: {
  clinic: Clinic;
  isRealistic: boolean;
  clinicId?: string;
}) {
  if (isRealistic) {
    return t.rich(
      '<strong>On real days</strong>: consultations vary in length, and {share} of regular patients stay away.',
      { share: formatPercent(clinic.variation?.noShow ?? 0) },
    );
  }
  return (
    <>
      {t.rich(
        '<strong>If every consultation runs on time.</strong> Real days have more waiting and overtime.',
      )}{' '}
      {clinicId && !clinic.variation && (
        <Link href={`${href('/clinic/edit', { id: clinicId })}#variation`}>{t('Plan for real days')}</Link>
      )}
    </>
  );
}

/** The figures that a department judges a blueprint by, with what they assume and what they are compared with. */
export function MeasureStats({ clinic, before, clinicId, ...measured }: MeasureStatsProps) {
  const now = figuresOf(clinic, measured);
  const other = before && figuresOf(before.clinic ?? clinic, before);
  // Real days are never held against punctual ones.
  const then = other?.isRealistic === now.isRealistic ? other : undefined;
  const details = detailsOf(now);
  const canReturn = expandClinic(clinic).disciplines.some(
    ({ clinicians }) => !clinicians.some(({ staysLate }) => staysLate),
  );

  function stat({ key, label, format }: (typeof FIGURES)[number]) {
    const [value, old] = [now[key], then?.[key]];
    if (value === undefined || (key === 'returns' && !canReturn)) return null;
    const shown = { label, value: format(value), detail: details[key] };
    if (old === undefined) return <Stat key={key} {...shown} />;
    if (format(old) === format(value)) return <Stat key={key} {...shown} note={t('no change')} />;
    const isLower = value < old;
    const note = isLower
      ? t('down from {old}', { old: format(old) })
      : t('up from {old}', { old: format(old) });
    return (
      <Stat
        key={key}
        {...shown}
        note={note}
        tone={isLower === (key !== 'appointments') ? 'success' : 'warning'}
      />
    );
  }

  return (
    <Stack gap={2}>
      <Text small>
        <Assumption clinic={clinic} isRealistic={now.isRealistic} clinicId={clinicId} />
        {before && then && ` ${t('Compared with {name}.', { name: before.name })}`}
      </Text>
      <Stats>{FIGURES.map(stat)}</Stats>
    </Stack>
  );
}

interface DisciplineMeasuresProps {
  clinic: Pick<Clinic, 'slotMinutes'>;
  evaluation: {
    disciplines: readonly { name: string; expected: LostSlots }[];
    realistic?: { disciplines: readonly (LostSlots & { name: string })[] } | null;
  };
}

/** Minutes a day for each discipline: on real days where those are known, as the leading figures are. */
export function DisciplineMeasures({
  clinic,
  evaluation: { disciplines, realistic },
}: DisciplineMeasuresProps) {
  const column = (header: string, key: keyof LostSlots) => ({
    header,
    numeric: true,
    cell: (row: LostSlots) => formatMinutes(row[key] * clinic.slotMinutes),
  });
  return (
    <Table
      label={t('Expected minutes per clinic day, by discipline')}
      rows={realistic?.disciplines ?? disciplines.map(({ name, expected }) => ({ name, ...expected }))}
      columns={[
        { header: t('Discipline'), cell: ({ name }, s) => <DisciplineName index={s}>{name}</DisciplineName> },
        column(t('Waiting, all walk-ins'), 'waiting'),
        column(t('Overtime'), 'overtime'),
        column(t('Idle time'), 'idle'),
      ]}
    />
  );
}
