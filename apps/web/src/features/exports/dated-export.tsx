import { FILE_LIMITS } from '@clinic-blueprint/files/limits';
import { addDays, type Clinic, calendarOf, isOpenOn, perSlot } from '@clinic-blueprint/solver/clinic';
import { useState } from 'react';
import { graphql } from '@/generated';
import type { FilesApprovedQuery } from '@/generated/graphql.ts';
import { formatDate, href, nodesOf, plural, useData } from '@/lib';
import {
  Card,
  Checkbox,
  DownloadButton,
  Framed,
  Link,
  Loaded,
  Notice,
  Row,
  Select,
  Table,
  TextField,
} from '@/ui';

const APPROVED = graphql(`
  query FilesApproved($id: ID!) {
    clinic(id: $id) {
      id
      blueprints(first: 100, status: [APPROVED]) {
        edges { node { id version effectiveFrom effectiveUntil snapshot } }
      }
    }
  }
`);

const DEFAULT_DAYS = 91;

type Version = NonNullable<FilesApprovedQuery['clinic']>['blueprints']['edges'][number]['node'];

interface DatedExportProps {
  clinic: { id: string; today: string; definition: Clinic };
  /** Default: today. */
  start?: string | null;
}

const isDate = (text: string) => /^(19[7-9]|2\d\d)\d-\d\d-\d\d$/.test(text);

function rangeFault(from: string, to: string): string | undefined {
  if (!isDate(to)) return 'Enter a date.';
  if (!isDate(from)) return undefined;
  if (to < from) return 'Must not be before the first date.';
  return to < addDays(from, FILE_LIMITS.exportDays) ? undefined : 'Export at most two years at a time.';
}

/** The clinic days from one date to another, by the version in force on them. Undefined stands for none. */
function daysByVersion(clinic: Clinic, versions: Version[], from: string, to: string) {
  const groups = new Map<Version | undefined, string[]>();
  for (let date = from; date <= to; date = addDays(date, 1)) {
    if (!isOpenOn(clinic, date)) continue;
    const version = versions.find(
      (each) => (each.effectiveFrom ?? '') <= date && date <= (each.effectiveUntil ?? date),
    );
    groups.set(version, [...(groups.get(version) ?? []), date]);
  }
  return Array.from(groups, ([version, dates]) => ({ version, dates }));
}

function clinicianLabels({ disciplines, slots }: Clinic): string[] {
  return disciplines.flatMap(({ name, clinicians }) =>
    Array.from({ length: Math.max(...perSlot(clinicians, slots + 1)) }, (_, c) => `${name} ${c + 1}`),
  );
}

function ExportForm({ clinic, start, versions }: DatedExportProps & { versions: Version[] }) {
  const first = start && start > clinic.today ? start : clinic.today;
  const [from, setFrom] = useState(first);
  const [to, setTo] = useState(addDays(first, DEFAULT_DAYS - 1));
  const [chosen, setChosen] = useState('');
  const [withdraw, setWithdraw] = useState(false);

  const fault = rangeFault(from, to);
  const valid = isDate(from) && !fault;
  const periods = valid ? daysByVersion(clinic.definition, versions, from, to) : [];
  const labels = [
    ...new Set(periods.flatMap(({ version }) => (version ? clinicianLabels(version.snapshot) : []))),
  ];
  const clinician = labels.includes(chosen) ? chosen : '';
  const isDisabled = !valid || (labels.length === 0 && !withdraw);
  const path = (file: string) =>
    href(`/clinics/${clinic.id}/${file}`, { from, to, clinician, withdraw: withdraw ? 'true' : '' });

  return (
    <>
      <Row gap={3} align="start">
        <TextField
          type="date"
          label="First date"
          width={170}
          value={from}
          onChange={setFrom}
          error={isDate(from) ? undefined : 'Enter a date.'}
        />
        <TextField type="date" label="Last date" width={170} value={to} onChange={setTo} error={fault} />
        <Select
          label="Clinician"
          width={220}
          options={[
            { value: '', label: 'All clinicians' },
            ...labels.map((label) => ({ value: label, label })),
          ]}
          value={clinician}
          onChange={setChosen}
        />
      </Row>
      {valid && periods.length === 0 && (
        <Notice tone="neutral">The clinic is closed on all these dates.</Notice>
      )}
      {periods.length > 0 && (
        <Framed>
          <Table
            label="Versions in this period"
            rows={periods}
            columns={[
              {
                header: 'In force',
                cell: ({ version }) =>
                  version ? (
                    <Link href={href('/blueprint', { id: version.id })}>Version {version.version}</Link>
                  ) : (
                    'No version, so not exported'
                  ),
              },
              {
                header: 'First clinic day',
                cell: ({ dates }) => formatDate(dates[0] ?? '', { weekday: true }),
              },
              {
                header: 'Last clinic day',
                cell: ({ dates }) => formatDate(dates.at(-1) ?? '', { weekday: true }),
              },
              { header: 'Clinic days', numeric: true, cell: ({ dates }) => plural(dates.length, 'day') },
            ]}
          />
        </Framed>
      )}
      <Checkbox
        label="Withdraw places that no longer exist"
        description="Choose this if these dates were imported before, and since then a date was closed or the times or staff changed."
        isSelected={withdraw}
        onChange={setWithdraw}
      />
      <Row>
        <DownloadButton path={path('fhir.json')} isDisabled={isDisabled}>
          FHIR for the booking system
        </DownloadButton>
        <DownloadButton path={path('calendar.ics')} isDisabled={isDisabled}>
          Calendar (iCalendar)
        </DownloadButton>
      </Row>
    </>
  );
}

export function DatedExport(props: DatedExportProps) {
  const query = useData(APPROVED, { id: props.clinic.id });
  const { timeZone } = calendarOf(props.clinic.definition);
  return (
    <Card
      title="Booking system and calendars"
      description={`Each date follows the approved version in force on it. Closed dates are skipped, and times are those of ${timeZone}.`}
    >
      <Loaded query={query}>
        {({ clinic }) => {
          const versions = nodesOf(clinic?.blueprints);
          return versions.length > 0 ? (
            <ExportForm {...props} versions={versions} />
          ) : (
            <Notice tone="neutral">
              No blueprint has been approved yet. Once a manager approves one, its dates can be exported here.
            </Notice>
          );
        }}
      </Loaded>
    </Card>
  );
}
