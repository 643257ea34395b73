import { ClipboardPaste, Plus } from 'lucide-react';
import { type ClipboardEvent, useId, useRef, useState } from 'react';
import { usePatientListImport } from '@/features/imports/patient-list-import.tsx';
import { useTransfer } from '@/lib';
import { Button, DisciplineName, Form, FormDialog, Text, TextField, toastFailure } from '@/ui';
import { useDay } from '../day.ts';
import { t } from '../nl.ts';
import { TimeField, tidyTime } from '../time-field.tsx';
import styles from './entry.module.css';
import { completeReferral, matchingReferrals } from './referral.ts';
import { UnsavedRows } from './unsaved-rows.tsx';
import type { Entries } from './use-entries.ts';

const EMPTY = { reference: '', discipline: '', npTime: '', tumourType: '' };

/** Reads pasted rows and files. A row with a problem is flagged under the number that it had there. */
export function useListImport(entries: Entries) {
  const { day, key } = useDay();
  return usePatientListImport({
    ...key,
    destinations: day.referrals,
    onAdd: (rows) =>
      entries.add(
        rows.map(({ reference, discipline, npTime, tumourType, urgent, row, problem }) => ({
          ...{ reference, discipline, npTime, tumourType, urgent },
          problem: problem && t('Row {row}: {problem}', { row, problem }),
        })),
      ),
  });
}

type ListImport = ReturnType<typeof useListImport>;

/** Reference, Tab, a letter or two of the discipline, Enter: the fields are at once ready for the next. */
export function PatientEntry({ entries, list }: { entries: Entries; list: ListImport }) {
  const { day } = useDay();
  const { disciplines, npTimes } = day.definition;
  const [typed, setTyped] = useState(EMPTY);
  const [error, setError] = useState<Partial<typeof EMPTY>>({});
  const fields = { reference: useRef<HTMLInputElement>(null), discipline: useRef<HTMLInputElement>(null) };
  const tumourTypesId = useId();
  const matches = matchingReferrals(typed.discipline, day);
  const field = (name: keyof typeof EMPTY) => ({
    value: typed[name],
    error: error[name],
    autoComplete: 'off',
    spellCheck: 'false',
    onChange(value: string) {
      setTyped((earlier) => ({ ...earlier, [name]: value }));
      setError({});
    },
  });

  function ask(name: keyof typeof fields, message?: string) {
    setError({ [name]: message });
    fields[name].current?.focus();
  }

  function submit(discipline = completeReferral(typed.discipline, day)) {
    if (typed.reference.trim() === '') return ask('reference', t('Give a reference.'));
    if (discipline.trim() === '') return ask('discipline');
    // A name that is unknown goes on to be flagged on its own row, so that typing ahead is never held up.
    void entries.add([{ ...typed, discipline, npTime: tidyTime(typed.npTime) }]);
    setTyped(EMPTY);
    ask('reference');
  }

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n\r]/.test(text.trim())) return;
    event.preventDefault();
    list.openText(text).catch(toastFailure);
  }

  return (
    <>
      <div className={styles.entry} onPaste={paste}>
        <Form onSubmit={() => submit()}>
          <div className={styles.fields}>
            <TextField
              label={t('Reference')}
              placeholder={t('Never a name')}
              autoFocus={!day.edition}
              inputRef={fields.reference}
              {...field('reference')}
            />
            {npTimes === 'before-board' && <TimeField label={t('NP time')} {...field('npTime')} />}
            <TextField
              label={t('Discipline')}
              placeholder={t('First letters, then Enter')}
              inputRef={fields.discipline}
              {...field('discipline')}
            />
            <TextField label={t('Tumour type (optional)')} list={tumourTypesId} {...field('tumourType')} />
            <Button type="submit" icon={Plus}>
              {t('Add')}
            </Button>
          </div>
        </Form>
        <datalist id={tumourTypesId}>
          {day.definition.tumourTypes?.map(({ name }) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <div className={styles.below}>
          <div className={styles.choices}>
            {day.referrals.map((name, s) => (
              <button
                key={name}
                type="button"
                tabIndex={-1}
                aria-label={t('Add for {name}', { name })}
                data-match={typed.discipline.trim() === '' ? undefined : matches.includes(name)}
                onClick={() => submit(name)}
              >
                {s < disciplines.length ? <DisciplineName index={s}>{name}</DisciplineName> : name}
              </button>
            ))}
            {disciplines.length > 1 && <Text small>{t('Join two with +. Type - for none.')}</Text>}
          </div>
          <span role="status">
            <Text small>{entries.status}</Text>
          </span>
        </div>
      </div>
      <UnsavedRows entries={entries} onRowGone={() => fields.reference.current?.focus()} />
    </>
  );
}

/** The other two ways in: a box to paste into, and a file. */
export function EntryTools({ list }: { list: ListImport }) {
  const [text, setText] = useState<string>();
  const reading = useTransfer();
  const add = () =>
    reading.run(async () => {
      await list.openText(text ?? '');
      setText(undefined);
    });

  return (
    <>
      <Button icon={ClipboardPaste} onPress={() => setText('')}>
        {t('Paste rows')}
      </Button>
      {list.button}
      {list.dialog}
      {text !== undefined && (
        <FormDialog
          title={t('Paste rows')}
          description={t(
            'One patient per row: a reference, the discipline, and optionally the tumour type. No names.',
          )}
          submitLabel={t('Add patients')}
          action={reading}
          onSubmit={add}
          onClose={() => {
            setText(undefined);
            reading.reset();
          }}
        >
          <TextField
            label={t('Rows from a spreadsheet')}
            rows={10}
            autoFocus
            spellCheck="false"
            value={text}
            onChange={setText}
          />
        </FormDialog>
      )}
    </>
  );
}
