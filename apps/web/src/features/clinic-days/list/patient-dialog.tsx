import { useId, useState } from 'react';
import type { DayPatientChanges } from '@/generated/graphql.ts';
import { issueAt } from '@/lib';
import { Checkbox, Columns, FormDialog, Select, TextField } from '@/ui';
import { type Patient, useDay, useDayAction } from '../day.ts';
import { completeReferral } from '../entry/referral.ts';
import { UPDATE_PATIENT } from '../mutations.ts';
import { t } from '../nl.ts';
import { TimeField, tidyTime } from '../time-field.tsx';

const POSTPONE_OPTIONS = [
  { value: 'null', label: t('By list order') },
  { value: 'false', label: t('See today') },
  { value: 'true', label: t('Postpone') },
];

const TIMES = ['npTime', 'notBefore', 'finishBy', 'pinnedTime'] as const;

type Fields = Omit<DayPatientChanges, 'pinnedSlot'>;

/** Sends only the fields that were touched, with what they held then, so that no colleague's edit is lost. */
export function PatientDialog({ patient, onClose }: { patient: Patient; onClose: () => void }) {
  const { day } = useDay();
  const update = useDayAction(UPDATE_PATIENT, { inline: true });
  const [touched, setTouched] = useState<Fields>({});
  const [seen, setSeen] = useState<Fields>({});
  const listId = useId();
  const shown = { ...patient, ...touched };
  function set<Field extends keyof Fields>(field: Field, value: Fields[Field]) {
    setTouched((earlier) => ({ ...earlier, [field]: value }));
    setSeen((earlier) => ({ [field]: patient[field], ...earlier }));
  }
  const text = (field: 'reference' | 'discipline' | 'tumourType' | (typeof TIMES)[number]) => ({
    value: shown[field] ?? '',
    onChange: (value: string) => set(field, value),
    error: issueAt(update.failure, field),
    autoComplete: 'off',
  });

  async function save() {
    const changes = { ...touched };
    for (const field of TIMES) if (field in changes) changes[field] = tidyTime(changes[field] ?? '');
    if (changes.discipline) changes.discipline = completeReferral(changes.discipline, day);
    // Whoever has been told of a colleague's edit and saves again means to overwrite it.
    const warned = update.failure?.issues
      ?.filter(({ code }) => code === 'day.fieldChanged')
      .map(({ path }) => path[0]);
    const guarded = Object.fromEntries(Object.entries(seen).filter(([field]) => !warned?.includes(field)));
    if (Object.keys(changes).length === 0 || (await update.run({ id: patient.id, changes, seen: guarded })))
      onClose();
  }

  const besideAField = update.failure?.issues?.every(
    ({ path: [field = ''] }) => field in touched && field !== 'urgent',
  );
  return (
    <FormDialog
      title={t('Patient {reference}', { reference: patient.reference })}
      submitLabel={t('Save')}
      action={besideAField ? { pending: update.pending } : update}
      onSubmit={save}
      onClose={onClose}
    >
      <Columns min={120}>
        <TimeField label={t('Cannot start before')} autoFocus {...text('notBefore')} />
        <TimeField label={t('Must finish by')} {...text('finishBy')} />
        {day.definition.npTimes === 'before-board' ? (
          <TimeField label={t('NP time')} {...text('npTime')} />
        ) : (
          <TimeField label={t('Pin to NP time')} {...text('pinnedTime')} />
        )}
      </Columns>
      <Columns min={160}>
        <TextField label={t('Reference')} {...text('reference')} />
        <TextField label={t('Discipline')} list={listId} {...text('discipline')} />
        <TextField label={t('Tumour type (optional)')} {...text('tumourType')} />
        <Select
          label={t('Today or the next clinic day')}
          options={POSTPONE_OPTIONS}
          value={String(shown.postpone ?? null)}
          onChange={(value) => set('postpone', value === 'null' ? null : value === 'true')}
          error={issueAt(update.failure, 'postpone')}
        />
      </Columns>
      <datalist id={listId}>
        {day.referrals.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <Checkbox
        label={t('Urgent')}
        description={t('Goes early, and others are postponed first.')}
        isSelected={shown.urgent ?? false}
        onChange={(urgent) => set('urgent', urgent)}
      />
    </FormDialog>
  );
}
