import type { HistoryCounts, HistoryReading } from '@clinic-blueprint/files';
import { useRouter } from 'next/navigation';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { formatDateTime, formatList, refresh, TABLE_FILES, upload, useData, useTransfer } from '@/lib';
import { Button, Card, Checkbox, Details, FieldGroup, FilePicker, Row, Stack, Text, toast } from '@/ui';
import { FileFailure } from './file-failure.tsx';
import { Warnings } from './findings.tsx';
import { handOver } from './handed-over.ts';
import { HistoryCheck, useSkipping, WHAT_A_HISTORY_IS } from './history-check.tsx';
import { HistoryFigures } from './history-figures.tsx';
import { t } from './nl.ts';
import { type Preview, usePreview } from './use-preview.ts';

const LAST_IMPORT = graphql(`
  query FilesLastHistoryImport($id: ID!) {
    clinic(id: $id) {
      id
      lastHistoryImport {
        createdAt
        patients
        clinicDays
        firstDate
        lastDate
        disciplines { name patients }
        pathways { name patients disciplines }
        tumourTypes { name patients referrals { name patients } }
        demand { patients days }
        leftOut { rows reason }
      }
    }
  }
`);

function LastImport() {
  const { id, definition, canPlan } = useClinic();
  const { data } = useData(LAST_IMPORT, { id });
  const last = data?.clinic?.lastHistoryImport;
  if (!last)
    return (
      data && !canPlan && <Text>{t('No history has been imported. A planner can import one here.')}</Text>
    );
  const leftOut = last.leftOut.map(({ rows, reason }) => `${rows} (${reason})`);
  return (
    <Details
      summary={t('Last import: {patients, plural, one {# patient} other {# patients}}, on {date}', {
        patients: last.patients,
        date: formatDateTime(last.createdAt),
      })}
    >
      <HistoryFigures counts={last} clinic={definition} />
      {leftOut.length > 0 && <Text>{t('Rows left out: {reasons}.', { reasons: formatList(leftOut) })}</Text>}
    </Details>
  );
}

interface Open {
  preview: Preview<HistoryReading>;
  file: File;
  reading: HistoryReading;
}

function SecondClinicButton({ preview, file, reading }: Open) {
  const router = useRouter();
  const [busiest] = reading.weekdays
    .filter(({ counted }) => !counted)
    .sort((a, b) => b.patients - a.patients);
  if (!busiest || !reading.warnings.some(({ code }) => code === 'history.secondClinic')) return null;
  // A new clinic has no earlier import, so what this one remembers goes along as choices.
  const { columns, where, fillDown, mergedRows } = reading.mapping;
  const { mix: _mix, demand: _demand, renames: _renames, ...chosen } = preview.choices;
  const inFile = Object.entries(columns).filter(
    ([, name]) => name === null || reading.table.columns.some(({ heading }) => heading === name),
  );
  const choices = {
    where,
    fillDown,
    mergedRows,
    dateOrder: reading.dateOrder ?? undefined,
    ...chosen,
    columns: { ...Object.fromEntries(inFile), ...chosen.columns },
  };

  function start(weekday: NonNullable<typeof busiest>['weekday']) {
    handOver({ file, choices: { ...choices, weekdays: [weekday] } });
    router.push('/clinics/new');
  }

  return <Button onPress={() => start(busiest.weekday)}>{t('Make a second clinic')}</Button>;
}

function Confirmation({ preview, file, reading, counts }: Open & { counts: HistoryCounts }) {
  const { id, revision } = useClinic();
  const saving = useTransfer();
  const skipping = useSkipping(reading.unusableCount);
  const { mix = true, demand = true } = preview.choices;

  async function save() {
    await upload(`/clinics/${id}/history`, file, {
      ...preview.choices,
      skipUnusable: true,
      revision,
    }).finally(refresh);
    toast(
      t(
        'Updated the clinic from {patients, plural, one {# patient} other {# patients}}. Solve it for a new blueprint.',
        { patients: counts.patients },
      ),
    );
    preview.close();
  }

  return (
    <>
      <FieldGroup label={t('Put into the clinic')}>
        <Checkbox
          label={
            counts.tumourTypes.length > 0
              ? t('Tumour types and their referrals')
              : t('Shares of the disciplines')
          }
          isSelected={mix}
          onChange={(isOn) => preview.choose({ mix: isOn })}
        />
        <Checkbox
          label={t('Patients per clinic day')}
          isSelected={demand}
          onChange={(isOn) => preview.choose({ demand: isOn })}
        />
      </FieldGroup>
      {skipping.checkbox}
      <FileFailure failure={saving.failure} />
      <Row>
        <Button
          variant="primary"
          isDisabled={!preview.settled || !(mix || demand) || !skipping.isSettled}
          isPending={saving.pending}
          onPress={() => saving.run(save)}
        >
          {t('Update the clinic')}
        </Button>
      </Row>
    </>
  );
}

export function HistoryImport() {
  const { id, definition, canPlan } = useClinic();
  const preview = usePreview<HistoryReading>(`/clinics/${id}/history/preview`);
  const { file, reading } = preview;

  if (!file || !reading) {
    return (
      <Card
        title={t('History')}
        description={t('An export of past clinic days gives the clinic its shares and its patients per day.')}
      >
        {canPlan && (
          <FilePicker
            label={t('Choose a history file')}
            accept={TABLE_FILES}
            onPick={preview.open}
            isPending={preview.pending}
          >
            {t('Or drop it here.')} {WHAT_A_HISTORY_IS}
          </FilePicker>
        )}
        <FileFailure failure={preview.failure} />
        <LastImport />
      </Card>
    );
  }

  const open = { preview, file, reading };
  const { counts, warnings } = reading;
  const destinations = [...definition.disciplines, ...(definition.pathways ?? [])].map(({ name }) => name);
  const notice = <Warnings warnings={warnings} action={<SecondClinicButton {...open} />} />;
  return (
    <Stack>
      <HistoryCheck {...open} destinations={destinations} onPick={preview.open} />
      {counts ? (
        <Card title={t('What the history shows')}>
          <HistoryFigures counts={counts} clinic={definition} />
          {notice}
          <Confirmation {...open} counts={counts} />
        </Card>
      ) : (
        notice
      )}
    </Stack>
  );
}
