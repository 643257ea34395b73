import { ClipboardPaste, Plus } from 'lucide-react';
import { type ClipboardEvent, useId, useRef, useState } from 'react';
import { PatientListImport } from '@/features/imports/patient-list-import.tsx';
import { useTransfer } from '@/lib';
import { Button, DisciplineName, Form, FormDialog, Text, TextField, toastFailure } from '@/ui';
import { useDay } from '../day.ts';
import { complete, completions } from './complete.ts';
import styles from './entry.module.css';
import { FlaggedRows } from './flagged-rows.tsx';
import type { Entries } from './use-entries.ts';

const EMPTY = { reference: '', discipline: '', tumourType: '' };

/** Reference, Tab, a letter or two of the discipline, Enter: the fields are at once ready for the next. */
export function PatientEntry({ entries }: { entries: Entries }) {
  const { day } = useDay();
  const names = day.definition.disciplines.map(({ name }) => name);
  const [typed, setTyped] = useState(EMPTY);
  const [error, setError] = useState<Partial<typeof EMPTY>>({});
  const fields = { reference: useRef<HTMLInputElement>(null), discipline: useRef<HTMLInputElement>(null) };
  const tumourTypesId = useId();
  const matches = completions(typed.discipline, names);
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

  function submit(discipline = complete(typed.discipline, names)) {
    if (typed.reference.trim() === '') return ask('reference', 'Give a reference.');
    if (discipline.trim() === '') return ask('discipline');
    // A name that is unknown goes on to be flagged on its own row, so that typing ahead is never held up.
    void entries.add([{ ...typed, discipline }]);
    setTyped(EMPTY);
    ask('reference');
  }

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n\r]/.test(text.trim())) return;
    event.preventDefault();
    entries.addText(text).catch(toastFailure);
  }

  return (
    <>
      <div className={styles.entry} onPaste={paste}>
        <Form onSubmit={() => submit()}>
          <div className={styles.fields}>
            <TextField
              label="Reference"
              placeholder="Never a name"
              autoFocus={!day.revision}
              inputRef={fields.reference}
              {...field('reference')}
            />
            <TextField
              label="Discipline"
              placeholder="First letters, then Enter"
              inputRef={fields.discipline}
              {...field('discipline')}
            />
            <TextField label="Tumour type (optional)" list={tumourTypesId} {...field('tumourType')} />
            <Button type="submit" icon={Plus}>
              Add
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
            {names.map((name, s) => (
              <button
                key={name}
                type="button"
                tabIndex={-1}
                aria-label={`Add for ${name}`}
                data-match={typed.discipline.trim() === '' ? undefined : matches.includes(name)}
                onClick={() => submit(name)}
              >
                <DisciplineName index={s}>{name}</DisciplineName>
              </button>
            ))}
          </div>
          <span role="status">
            <Text small>{entries.status}</Text>
          </span>
        </div>
      </div>
      <FlaggedRows entries={entries} names={names} onRowGone={() => fields.reference.current?.focus()} />
    </>
  );
}

/** The other two ways in: a box to paste into, and a file. */
export function EntryTools({ entries }: { entries: Entries }) {
  const { day, key } = useDay();
  const [text, setText] = useState<string>();
  const reading = useTransfer();
  const add = () =>
    reading.run(async () => {
      await entries.addText(text ?? '');
      setText(undefined);
    });

  return (
    <>
      <Button icon={ClipboardPaste} onPress={() => setText('')}>
        Paste rows
      </Button>
      <PatientListImport
        clinicId={key.clinicId}
        date={key.date}
        disciplines={day.definition.disciplines.map(({ name }) => name)}
        onAdd={entries.add}
      />
      {text !== undefined && (
        <FormDialog
          title="Paste rows"
          description="One patient per row: a reference, the discipline, and optionally the tumour type. No names."
          submitLabel="Add patients"
          action={reading}
          onSubmit={add}
          onClose={() => {
            setText(undefined);
            reading.reset();
          }}
        >
          <TextField
            label="Rows from a spreadsheet"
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
