import { useState } from 'react';
import { formatDate, plural } from '@/lib';
import { Badge, Button, Card, DisciplineName, FormDialog, Row, Table } from '@/ui';
import { useDay, useDayAction } from './day.ts';
import { ADD_OFFERED, DISMISS_OFFERED } from './mutations.ts';
import { disciplineIndex } from './words.ts';

/** Patients whom earlier days postponed. They are offered before anything else. */
export function Offered() {
  const { day, key } = useDay();
  const add = useDayAction(ADD_OFFERED);
  const dismiss = useDayAction(DISMISS_OFFERED, { inline: true });
  const [dismissing, setDismissing] = useState<string>();
  const doubted = day.offered.find(({ id }) => id === dismissing);
  if (day.offered.length === 0) return null;
  const ids = day.offered.map(({ id }) => id);

  return (
    <Card
      flush
      title={`${plural(ids.length, 'patient')} postponed from an earlier day`}
      description="They go to the top of the list."
      actions={
        <Button variant="primary" isPending={add.pending} onPress={() => add.run({ ...key, ids })}>
          {ids.length === 1 ? 'Add to the list' : 'Add all to the list'}
        </Button>
      }
    >
      <Table
        label="Postponed from an earlier day"
        rows={day.offered}
        rowKey={({ id }) => id}
        columns={[
          {
            header: 'Patient',
            cell: ({ reference, urgent }) => (
              <Row>
                {reference} {urgent && <Badge tone="danger">Urgent</Badge>}
              </Row>
            ),
          },
          {
            header: 'Discipline',
            cell: ({ discipline }) => (
              <DisciplineName index={disciplineIndex(day.definition, discipline)}>
                {discipline}
              </DisciplineName>
            ),
          },
          { header: 'Postponed on', cell: ({ postponedOn }) => formatDate(postponedOn, { weekday: true }) },
          {
            header: 'Actions',
            hideHeader: true,
            numeric: true,
            cell: ({ id, reference }) => (
              <Row>
                <Button
                  size="small"
                  aria-label={`Add ${reference}`}
                  onPress={() => add.run({ ...key, ids: [id] })}
                >
                  Add
                </Button>
                <Button
                  size="small"
                  variant="ghost"
                  aria-label={`No longer needed: ${reference}`}
                  onPress={() => setDismissing(id)}
                >
                  No longer needed
                </Button>
              </Row>
            ),
          },
        ]}
      />
      {doubted && (
        <FormDialog
          danger
          title={`Does ${doubted.reference} no longer need a place?`}
          description="This patient will not be offered on any later day."
          submitLabel="Stop offering"
          action={dismiss}
          onSubmit={() => dismiss.run({ ...key, id: doubted.id })}
          onClose={() => setDismissing(undefined)}
        />
      )}
    </Card>
  );
}
