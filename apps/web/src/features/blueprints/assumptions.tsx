import { type Clinic, expandClinic, meanPatients, sum } from '@clinic-blueprint/solver/clinic';
import { formatDate, formatNumber, formatPercent } from '@/lib';
import { Facts, Stack, Text } from '@/ui';
import { t } from './nl.ts';
import { measuredToday, type Proposal } from './proposal.ts';

const DAY_MS = 86_400_000;
/** Fewer would show as 0. */
const SHOWN_PATIENTS = 0.05;

function dated(date: string | null | undefined, today: string): string {
  if (!date) return t('Date unknown.');
  const days = Math.max(0, Math.round((Date.parse(today) - Date.parse(date.slice(0, 10))) / DAY_MS));
  return t('Set on {date}, {days, plural, =0 {today} one {# day ago} other {# days ago}}.', {
    date: formatDate(date),
    days,
  });
}

function patientsSource({ patientsSource: source, lastHistoryImport: read }: Proposal['clinic']): string {
  if (source === 'TYPED') return t('Entered by a planner.');
  if (source === 'RECORDED') return t('Counted on the recorded clinic days.');
  if (source !== 'IMPORT') return t('Source unknown.');
  if (!read?.firstDate || !read.lastDate) return t('Counted in an export.');
  return t('Counted in an export: {patients, number} patients on {days} days, from {first} to {last}.', {
    patients: read.patients,
    days: read.clinicDays,
    first: formatDate(read.firstDate),
    last: formatDate(read.lastDate),
  });
}

const sourced = (value: string, source: string | false) => (
  <Stack gap={1}>
    {value}
    {source && <Text small>{source}</Text>}
  </Stack>
);

function describePatients(clinic: Clinic): string {
  const mix = expandClinic(clinic)
    .pathways.filter(({ share }) => share > 0)
    .map(({ name, share }) => `${name} ${formatPercent(share)}`);
  return t('{patients} walk-ins a day: {mix}', {
    patients: formatNumber(meanPatients(clinic), 1),
    mix: mix.join(', '),
  });
}

/** The patients who find no NP place are in none of the figures. */
function describePostponed(clinic: Clinic): string | undefined {
  const { demand = [] } = clinic;
  const places = expandClinic(clinic).npPlaces.length;
  const excess = demand.map(({ patients, probability }) => Math.max(0, patients - places) * probability);
  const patients = sum(excess) / sum(demand.map(({ probability }) => probability));
  if (!(patients >= SHOWN_PATIENTS)) return undefined;
  return t(
    '{patients} more a day find no NP place and move to the next clinic day. The figures leave them out.',
    {
      patients: formatNumber(patients, 1),
    },
  );
}

/** What the figures of a version rest on, where that came from, and how old it is. */
export function Assumptions({ proposal }: { proposal: Proposal }) {
  const { clinic, fits } = measuredToday(proposal);
  const { today, patientsSetAt } = proposal.clinic;
  const { variation } = clinic;
  const leftOut =
    fits && proposal.clinic.patientsSource === 'IMPORT' ? proposal.clinic.lastHistoryImport?.leftOut : null;
  return (
    <Stack gap={2}>
      <h3>{t('What these figures assume')}</h3>
      <Facts
        facts={{
          [t('Patients')]: sourced(
            describePatients(clinic),
            fits && `${patientsSource(proposal.clinic)} ${dated(patientsSetAt, today)}`,
          ),
          [t('Postponed')]: describePostponed(clinic),
          [t('Rows left out')]: leftOut
            ?.map(({ rows, reason }) => `${reason}: ${formatNumber(rows)}`)
            .join('; '),
          [t('Consultations')]: variation
            ? sourced(
                t('Lengths vary by about {spread}, and {noShow} of regular patients stay away', {
                  spread: formatPercent(variation.cv),
                  noShow: formatPercent(variation.noShow),
                }),
                `${variation.source ? t('Source: {source}.', { source: variation.source }) : t('Entered by a planner.')} ${dated(variation.asOf, today)}`,
              )
            : t('Each lasts exactly as long as it is booked, and everyone comes'),
        }}
      />
    </Stack>
  );
}
