import {
  addDays,
  type BlueprintInput,
  type Clinic,
  isOpenOn,
  regularAppointments,
} from '@clinic-blueprint/solver/clinic';
import { comparisonName, measuredBefore } from '@/features/clinics/figures.ts';
import { formatMinutes, formatNumber, formatPercent } from '@/lib';
import { type Evaluated, leadingFigures, Stack, Table, Text, withSampleNote } from '@/ui';
import { t } from './nl.ts';
import { measuredToday, type Proposal, referenceOf } from './proposal.ts';
import { referenceHeading } from './standing.tsx';

const YEAR_DAYS = 365;

const figuresOf = ({
  clinic,
  evaluation,
  blueprint,
}: {
  clinic: Clinic;
  evaluation: Evaluated;
  blueprint: BlueprintInput;
}) => ({
  ...leadingFigures(clinic, evaluation),
  appointments: regularAppointments(blueprint),
});

const ROWS = [
  { key: 'waitPerPatient', label: t('Walk-ins wait, per patient'), format: formatMinutes },
  { key: 'waitP90', label: t('Nine in ten walk-ins wait at most'), format: formatMinutes },
  { key: 'regularWait', label: t('Regular patients wait, per patient'), format: formatMinutes },
  { key: 'regularWaitP90', label: t('Nine in ten regular patients wait at most'), format: formatMinutes },
  {
    key: 'overtimeChance',
    label: t('Days on which someone works over 15 min late'),
    format: (share: number) => formatPercent(share),
  },
  { key: 'overtime', label: t('Overtime per day'), format: formatMinutes },
  { key: 'idle', label: t('Idle time per day'), format: formatMinutes },
  {
    key: 'returns',
    label: t('Consultations moved to another day, per day'),
    format: (count: number) => formatNumber(count, 2),
  },
  {
    key: 'appointments',
    label: t('Regular appointments per day'),
    format: (count: number) => formatNumber(count),
  },
] as const;

function perYear({ clinic, proposedFrom }: Proposal, change: number): string {
  const from = proposedFrom ?? clinic.today;
  const dates = Array.from({ length: YEAR_DAYS }, (_, day) => addDays(from, day));
  const days = dates.filter((date) => isOpenOn(clinic.definition, date)).length;
  const values = { count: Math.abs(change) * days, days };
  if (change === 0) return t('The number of regular appointments stays the same.');
  return change > 0
    ? t('{count, number} more regular appointments a year, over {days} clinic days.', values)
    : t('{count, number} fewer regular appointments a year, over {days} clinic days.', values);
}

/** A version's figures beside those of what is in use, with what that means in a year. */
export function BothFigures({ proposal }: { proposal: Proposal }) {
  const [measured, reference] = [measuredToday(proposal), referenceOf(proposal)];
  const now = figuresOf(measured);
  const other = reference && figuresOf(measuredBefore(reference));
  // Real days are never held against punctual ones.
  const then = other?.isRealistic === now.isRealistic ? other : undefined;
  const isP90Sampled = now.isP90Sampled || Boolean(then?.isP90Sampled);
  const column = (header: string, figures: typeof now) => ({
    // A version's number does not wrap onto a line of its own.
    header: header.replace(/ (?=\d+$)/, '\u00a0'),
    numeric: true,
    cell: ({ key, format }: (typeof ROWS)[number]) => format(figures[key] ?? 0),
  });
  return (
    <Stack gap={2}>
      <Text small>
        {now.isRealistic
          ? t.rich('<strong>On real days.</strong>')
          : t.rich(
              '<strong>If every consultation runs on time.</strong> Real days have more waiting and overtime.',
            )}{' '}
        {!measured.fits && `${t('Measured on the clinic that it was made for.')} `}
        {!reference && t('No other version is in force, so there is nothing to compare with.')}
        {reference && then && t('Compared with {name}.', { name: comparisonName(reference) })}
        {reference &&
          !then &&
          t('Version {version} was made for another clinic, so its figures cannot be compared.', {
            version: reference.blueprint.version,
          })}
      </Text>
      <Table
        label={t('Figures of version {version}', { version: proposal.version })}
        rows={ROWS.filter(({ key }) =>
          key === 'returns' ? now.returns || then?.returns : now[key] !== undefined,
        )}
        columns={[
          {
            header: t('Figure'),
            hideHeader: true,
            cell: ({ key, label }) => withSampleNote(label, key === 'waitP90' && isP90Sampled),
          },
          ...(reference && then ? [column(referenceHeading(reference), then)] : []),
          column(t('Version {version}', { version: proposal.version }), now),
        ]}
      />
      {other && <strong>{perYear(proposal, now.appointments - other.appointments)}</strong>}
    </Stack>
  );
}
