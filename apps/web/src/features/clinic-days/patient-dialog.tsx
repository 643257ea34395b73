import { useState } from 'react';
import type { DayPatientChanges } from '@/generated/graphql.ts';
import { issueAt } from '@/lib';
import { Checkbox, Columns, FormDialog, Select, TextField } from '@/ui';
import { type Patient, useDay, useDayAction } from './day.ts';
import { UPDATE_PATIENT } from './mutations.ts';
import { TimeField, tidyTime } from './time-field.tsx';
import { slotOptions } from './words.ts';

const POSTPONE_OPTIONS = [
  { value: 'null', label: 'By list order' },
  { value: 'false', label: 'See today' },
  { value: 'true', label: 'Postpone' },
];

/** Sends only the fields that were touched, so that a colleague's edit of another field stays. */
export function PatientDialog({ patient, onClose }: { patient: Patient; onClose: () => void }) {
  const clinic = useDay().day.definition;
  const update = useDayAction(UPDATE_PATIENT, { inline: true });
  const [touched, setTouched] = useState<DayPatientChanges>({});
  const shown = { ...patient, ...touched };
  const set = (changes: DayPatientChanges) => setTouched((earlier) => ({ ...earlier, ...changes }));
  const text = (field: 'reference' | 'discipline' | 'tumourType' | 'notBefore' | 'finishBy') => ({
    value: shown[field] ?? '',
    onChange: (value: string) => set({ [field]: value }),
    error: issueAt(update.failure, field),
  });

  async function save() {
    const changes = { ...touched };
    for (const field of ['notBefore', 'finishBy'] as const) {
      if (field in changes) changes[field] = tidyTime(changes[field] ?? '');
    }
    if (Object.keys(changes).length === 0 || (await update.run({ id: patient.id, changes }))) onClose();
  }

  const besideAField = update.failure?.issues?.every(({ path }) => String(path[0]) in touched);
  return (
    <FormDialog
      title={`Patient ${patient.reference}`}
      submitLabel="Save"
      action={besideAField ? { pending: update.pending } : update}
      onSubmit={save}
      onClose={onClose}
    >
      <Columns min={120}>
        <TimeField label="Cannot start before" autoFocus {...text('notBefore')} />
        <TimeField label="Must finish by" {...text('finishBy')} />
        <Select
          label="Pin to NP time"
          options={[{ value: '', label: 'Not pinned' }, ...slotOptions(clinic)]}
          value={String(shown.pinnedSlot ?? '')}
          onChange={(slot) => set({ pinnedSlot: slot ? Number(slot) : null })}
        />
      </Columns>
      <Columns min={160}>
        <TextField label="Reference" autoComplete="off" {...text('reference')} />
        <Select
          label="Discipline"
          options={clinic.disciplines.map(({ name }) => ({ value: name, label: name }))}
          {...text('discipline')}
        />
        <TextField label="Tumour type (optional)" autoComplete="off" {...text('tumourType')} />
        <Select
          label="Today or the next clinic day"
          options={POSTPONE_OPTIONS}
          value={String(shown.postpone ?? null)}
          onChange={(value) => set({ postpone: value === 'null' ? null : value === 'true' })}
          error={issueAt(update.failure, 'postpone')}
        />
      </Columns>
      <Checkbox
        label="Urgent"
        description="Others are postponed first."
        isSelected={shown.urgent ?? false}
        onChange={(urgent) => set({ urgent })}
      />
    </FormDialog>
  );
}
