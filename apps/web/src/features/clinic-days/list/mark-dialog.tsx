import { useState } from 'react';
import type { PatientStatus } from '@/generated/graphql.ts';
import { issueAt } from '@/lib';
import { Columns, FormDialog, Select } from '@/ui';
import { type Line, useDay, useDayAction } from '../day.ts';
import { MARK_PATIENT } from '../mutations.ts';
import { t } from '../nl.ts';
import { TimeField, tidyTime } from '../time-field.tsx';
import { STATUSES } from '../words.ts';

/** The disciplines that no mark has recorded yet. Undefined when the plan does not say. */
const specialistsAhead = ({ visit }: Line) =>
  visit && [
    ...visit.stops.flatMap(({ discipline, state, presumed }) =>
      state === 'PLANNED' || presumed ? (discipline ?? []) : [],
    ),
    ...visit.returns,
  ];

/** The steps that lie ahead of a patient. Going back takes Undo. */
export function possibleMarks(line: Line): PatientStatus[] {
  const { status, returning } = line.patient;
  const hasSpecialist = specialistsAhead(line)?.length !== 0;
  const marks: (PatientStatus | false)[] = [
    !returning && (status === 'EXPECTED' || (status === 'ABSENT' && !line.visit)) && 'WITH_NP',
    hasSpecialist && 'WAITING',
    hasSpecialist && 'WITH_CLINICIAN',
    'DONE',
  ];
  return marks.filter((mark) => mark !== false).filter((mark) => mark !== status);
}

/** For a step that is marked late, or a consultation with someone other than the plan says. */
export function MarkDialog({ patient, visit, onClose }: Line & { onClose: () => void }) {
  const { day } = useDay();
  const mark = useDayAction(MARK_PATIENT, { inline: true });
  const marks = possibleMarks({ patient, visit });
  const [status, setStatus] = useState(marks[0] ?? 'DONE');
  const [staffId, setStaffId] = useState('');
  const [at, setAt] = useState(day.clock.time);
  const [version, setVersion] = useState(patient.version);
  const ahead = specialistsAhead({ patient, visit });
  const people = (day.plan?.agendas ?? []).filter(({ discipline }) =>
    discipline ? status === 'WITH_CLINICIAN' && (ahead?.includes(discipline) ?? true) : status === 'WITH_NP',
  );

  async function save() {
    const person = people.find((each) => each.staffId === staffId);
    if (await mark.run({ id: patient.id, version, status, staffId: person?.staffId, at: tidyTime(at) }))
      onClose();
    else setVersion(patient.version);
  }

  const error = (field: string) => issueAt(mark.failure, field);
  return (
    <FormDialog
      title={t('Patient {reference}', { reference: patient.reference })}
      submitLabel={t('Save')}
      action={['at', 'staffId'].some(error) ? { pending: mark.pending } : mark}
      onSubmit={save}
      onClose={onClose}
    >
      <Columns min={160}>
        <Select
          label={t('Status')}
          options={marks.map((value) => ({ value, label: STATUSES[value].label }))}
          value={status}
          onChange={setStatus}
        />
        <TimeField label={t('Since')} value={at} onChange={setAt} error={error('at')} />
      </Columns>
      {people.length > 0 && (
        <Select
          label={t('With')}
          options={[
            { value: '', label: t('As planned') },
            ...people.map((person) => ({ value: person.staffId, label: person.staffName })),
          ]}
          value={staffId}
          onChange={setStaffId}
          error={error('staffId')}
        />
      )}
    </FormDialog>
  );
}
