import type { DateOrder, HistoryCounts, HistoryReading } from '@clinic-blueprint/files';
import { FILE_LIMITS } from '@clinic-blueprint/files/limits';
import { useState } from 'react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import {
  formatDateTime,
  formatNumber,
  MAX_MEGABYTES,
  plural,
  refresh,
  sentence,
  TABLE_FILES,
  upload,
  useData,
  useTransfer,
} from '@/lib';
import {
  Button,
  Card,
  Checkbox,
  Choice,
  Details,
  FieldGroup,
  FilePicker,
  Notice,
  Row,
  Stack,
  Text,
  toast,
} from '@/ui';
import { FileFailure } from './file-failure.tsx';
import { HistoryFigures } from './history-figures.tsx';
import { DisciplineMapping, TableMapping, UnusableRows } from './table-mapping.tsx';
import { usePreview } from './use-preview.ts';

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
        tumourTypes { name patients referrals { name patients } }
        demand { patients days }
      }
    }
  }
`);

type Preview = ReturnType<typeof usePreview<HistoryReading>>;

function LastImport() {
  const { id, definition, canPlan } = useClinic();
  const { data } = useData(LAST_IMPORT, { id });
  const last = data?.clinic?.lastHistoryImport;
  if (!last)
    return data && !canPlan && <Text>No history has been imported. A planner can import one here.</Text>;
  return (
    <Details
      summary={`Last import: ${plural(last.patients, 'patient')}, on ${formatDateTime(last.createdAt)}`}
    >
      <HistoryFigures counts={last} clinic={definition} />
    </Details>
  );
}

function DateOrderChoice({ preview, reading }: { preview: Preview; reading: HistoryReading }) {
  const doubt = reading.obstacle?.kind === 'date-order' ? reading.obstacle.message : undefined;
  const order = preview.choices.dateOrder ?? reading.dateOrder;
  if (!doubt && !order) return null;
  return (
    <Choice<DateOrder | ''>
      label="Order of day and month"
      options={[
        { value: 'day-first', label: 'Day first (31/01)' },
        { value: 'month-first', label: 'Month first (01/31)' },
      ]}
      value={order ?? ''}
      error={doubt && `${sentence(doubt)}. Choose the order.`}
      onChange={(dateOrder) => preview.choose({ dateOrder: dateOrder || undefined })}
    />
  );
}

function Confirmation(props: { preview: Preview; file: File; counts: HistoryCounts; unusableCount: number }) {
  const { preview, file, counts, unusableCount } = props;
  const { id, definition, revision } = useClinic();
  const saving = useTransfer();
  const [mix, setMix] = useState(true);
  const [demand, setDemand] = useState(true);
  // Leaving rows out is agreed to for a number of them, so a choice that changes the number asks again.
  const [skipping, setSkipping] = useState(0);
  const skipUnusable = skipping === unusableCount;

  async function save() {
    const choices = { ...preview.choices, mix, demand, skipUnusable, revision };
    await upload(`/clinics/${id}/history`, file, choices).finally(refresh);
    toast(`Updated the clinic from ${plural(counts.patients, 'patient')}. Solve it for a new blueprint.`);
    preview.close();
  }

  return (
    <>
      <FieldGroup label="Put into the clinic">
        <Checkbox
          label={
            counts.tumourTypes.length > 0 ? 'Tumour types and their referrals' : 'Shares of the disciplines'
          }
          description={definition.tumourTypes && 'These replace the tumour types that the clinic has now.'}
          isSelected={mix}
          onChange={setMix}
        />
        <Checkbox label="Patients per clinic day" isSelected={demand} onChange={setDemand} />
      </FieldGroup>
      {unusableCount > 0 && (
        <Checkbox
          label={`Leave out the ${plural(unusableCount, 'row')} that cannot be used`}
          description="Needed to go on. Or correct the file and choose it again."
          isSelected={skipUnusable}
          onChange={(agreed) => setSkipping(agreed ? unusableCount : 0)}
        />
      )}
      <FileFailure failure={saving.failure} />
      <Row>
        <Button
          variant="primary"
          isDisabled={!preview.settled || !(mix || demand) || (unusableCount > 0 && !skipUnusable)}
          isPending={saving.pending}
          onPress={() => saving.run(save)}
        >
          Update the clinic
        </Button>
      </Row>
    </>
  );
}

export function HistoryImport() {
  const { id, definition, canPlan } = useClinic();
  const preview = usePreview<HistoryReading>(`/clinics/${id}/history/preview`);
  const { file, reading, choices, choose } = preview;
  const picker = { accept: TABLE_FILES, onPick: preview.open, isPending: preview.pending };

  if (!file || !reading) {
    return (
      <Card
        title="History"
        description="An export with one row per patient gives the clinic its shares and its patients per day. Only counts are stored."
      >
        {canPlan && (
          <FilePicker label="Choose a history file" {...picker}>
            Or drop it here: Excel or CSV with a date, a discipline and optionally a tumour type. At most{' '}
            {formatNumber(FILE_LIMITS.rows)} rows and {MAX_MEGABYTES} MB.
          </FilePicker>
        )}
        <FileFailure failure={preview.failure} />
        <LastImport />
      </Card>
    );
  }

  const { table, obstacle, counts, unusable, unusableCount } = reading;
  const askedBesideField =
    obstacle?.kind === 'date-order' || table.fields.some(({ required, column }) => required && !column);
  return (
    <Stack>
      <Card
        title={`History: ${file.name}`}
        description="Check how the file was read. Nothing changes until you update the clinic."
        actions={
          <>
            <FilePicker label="Choose another" {...picker} />
            <Button onPress={preview.close}>Cancel</Button>
          </>
        }
      >
        <TableMapping table={table} choices={choices} onChoose={choose} />
        <DateOrderChoice preview={preview} reading={reading} />
        <DisciplineMapping
          unknown={reading.unknownDisciplines}
          disciplines={definition.disciplines.map(({ name }) => name)}
          choices={choices}
          onChoose={choose}
        />
        <UnusableRows rows={unusable} count={unusableCount} />
        {obstacle && !askedBesideField && <Notice tone="warning">The file {obstacle.message}.</Notice>}
        <FileFailure failure={preview.failure} />
      </Card>
      {counts && (
        <Card title="What the history shows">
          <HistoryFigures counts={counts} clinic={definition} />
          <Confirmation preview={preview} file={file} counts={counts} unusableCount={unusableCount} />
        </Card>
      )}
    </Stack>
  );
}
