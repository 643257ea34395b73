import { addDays, type Clinic, calendarOf } from '@clinic-blueprint/solver/clinic';
import { useState } from 'react';
import { graphql } from '@/generated';
import { formatDate, href, nodesOf, useData } from '@/lib';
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
import { DEFAULT_FHIR, FhirOptions, isValid } from './fhir-options.tsx';
import { t } from './nl.ts';
import { clinicianOptions, daysByVersion, isDate, rangeFault, type Version } from './periods.ts';

const APPROVED = graphql(`
  query FilesApproved($id: ID!) {
    clinic(id: $id) {
      id
      blueprints(first: 100, status: [APPROVED]) {
        edges { node { id version effectiveFrom effectiveUntil definition } }
      }
    }
  }
`);

const DEFAULT_DAYS = 91;

interface DatedExportProps {
  clinic: { id: string; today: string; definition: Clinic };
  /** Default: today. */
  start?: string | null;
}

function ExportForm({ clinic, start, versions }: DatedExportProps & { versions: Version[] }) {
  const first = start && start > clinic.today ? start : clinic.today;
  const [from, setFrom] = useState(first);
  const [to, setTo] = useState(addDays(first, DEFAULT_DAYS - 1));
  const [chosen, setChosen] = useState('');
  const [withdraw, setWithdraw] = useState(false);
  const [fhir, setFhir] = useState(DEFAULT_FHIR);

  const fault = rangeFault(from, to);
  const valid = isDate(from) && !fault;
  const periods = valid ? daysByVersion(clinic.definition, versions, from, to) : [];
  const clinicians = clinicianOptions(
    clinic.definition,
    periods.flatMap(({ version }) => version ?? []),
  );
  const clinician = clinicians.some(({ value }) => value === chosen) ? chosen : '';
  const path = (file: string, options: Record<string, string>) =>
    href(`/clinics/${clinic.id}/${file}`, { from, to, clinician, ...options });
  const wholePath = (file: string) => path(file, { withdraw: withdraw ? 'true' : '' });
  const batchPath = path('fhir.ndjson', {
    size: String(fhir.size),
    since: fhir.since,
    atomic: fhir.form === 'transaction' ? 'true' : '',
  });

  return (
    <>
      <Row gap={3} align="start">
        <TextField
          type="date"
          label={t('First date')}
          width={170}
          value={from}
          onChange={setFrom}
          error={isDate(from) ? undefined : t('Enter a date.')}
        />
        <TextField type="date" label={t('Last date')} width={170} value={to} onChange={setTo} error={fault} />
        <Select
          label={t('Clinician')}
          width={220}
          options={[{ value: '', label: t('All clinicians') }, ...clinicians]}
          value={clinician}
          onChange={setChosen}
        />
      </Row>
      {valid && periods.length === 0 && (
        <Notice tone="neutral">{t('The clinic is closed on all these dates.')}</Notice>
      )}
      {periods.length > 0 && (
        <Framed>
          <Table
            label={t('Versions in this period')}
            rows={periods}
            columns={[
              {
                header: t('In force'),
                cell: ({ version }) =>
                  version ? (
                    <Link href={href('/blueprint', { id: version.id })}>
                      {t('Version {version}', { version: version.version })}
                    </Link>
                  ) : (
                    t('No version, so not exported')
                  ),
              },
              {
                header: t('First clinic day'),
                cell: ({ dates }) => formatDate(dates[0] ?? '', { weekday: true }),
              },
              {
                header: t('Last clinic day'),
                cell: ({ dates }) => formatDate(dates.at(-1) ?? '', { weekday: true }),
              },
              {
                header: t('Clinic days'),
                numeric: true,
                cell: ({ dates }) =>
                  t('{count, plural, one {# day} other {# days}}', { count: dates.length }),
              },
            ]}
          />
        </Framed>
      )}
      <FhirOptions value={fhir} onChange={setFhir} versions={versions} />
      <Checkbox
        label={t('Withdraw places that no longer exist')}
        description={t(
          'For a calendar file or an overwriting transaction, if these dates were imported before. The other FHIR forms always do this.',
        )}
        isSelected={withdraw}
        onChange={setWithdraw}
      />
      <Row>
        <DownloadButton
          path={fhir.form === 'overwrite' ? wholePath('fhir.json') : batchPath}
          isDisabled={!valid || !isValid(fhir)}
        >
          {t('FHIR for the booking system')}
        </DownloadButton>
        <DownloadButton
          path={wholePath('calendar.ics')}
          isDisabled={!valid || (clinicians.length === 0 && !withdraw)}
        >
          {t('Calendar (iCalendar)')}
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
      title={t('Booking system and calendars')}
      description={t(
        'Each date follows the approved version in force on it. Closed dates are skipped, and times are those of {timeZone}.',
        { timeZone },
      )}
    >
      <Loaded query={query}>
        {({ clinic }) => {
          const versions = nodesOf(clinic?.blueprints);
          return versions.length > 0 ? (
            <ExportForm {...props} versions={versions} />
          ) : (
            <Notice tone="neutral">
              {t(
                'No blueprint has been approved yet. Once a manager approves one, its dates can be exported here.',
              )}
            </Notice>
          );
        }}
      </Loaded>
    </Card>
  );
}
