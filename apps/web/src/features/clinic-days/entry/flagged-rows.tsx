import { X } from 'lucide-react';
import { useEffect } from 'react';
import { plural } from '@/lib';
import { Button, ErrorText, Form, Row, TextField } from '@/ui';
import { complete } from './complete.ts';
import styles from './entry.module.css';
import type { Entries, EntryRow } from './use-entries.ts';

interface Props {
  entries: Entries;
  /** Of the disciplines. */
  names: string[];
  /** Takes the focus when a row goes. */
  onRowGone: () => void;
}

/** Rows that could not be added, each with its cause, to be mended or discarded where they stand. */
export function FlaggedRows({ entries, names, onRowGone }: Props) {
  const flagged = entries.rows.filter(({ problem }) => problem);
  const unsaved = entries.rows.length > 0;
  useEffect(() => {
    if (!unsaved) return;
    const warn = (event: BeforeUnloadEvent) => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [unsaved]);
  if (flagged.length === 0) return null;

  function retry(rows: EntryRow[]) {
    for (const row of rows) entries.edit(row, { problem: null });
    onRowGone();
    return entries.retry(rows.map((row) => ({ ...row, discipline: complete(row.discipline, names) })));
  }

  function discard(rows: EntryRow[]) {
    entries.discard(...rows);
    onRowGone();
  }

  return (
    <section className={styles.flagged} aria-label="Rows to check">
      <Row justify="space-between">
        <h3>{plural(flagged.length, 'row is', 'rows are')} not on the list yet</h3>
        {flagged.length > 1 && (
          <Row>
            <Button size="small" onPress={() => retry(flagged)}>
              Try all again
            </Button>
            <Button size="small" onPress={() => discard(flagged)}>
              Discard all
            </Button>
          </Row>
        )}
      </Row>
      {flagged.map((row, i) => (
        <Form key={row.key} onSubmit={() => retry([row])}>
          <div className={styles.flaggedRow}>
            <TextField
              label={`Reference of flagged row ${i + 1}`}
              hideLabel
              autoComplete="off"
              value={row.reference}
              onChange={(reference) => entries.edit(row, { reference })}
            />
            <TextField
              label={`Discipline of flagged row ${i + 1}`}
              hideLabel
              autoComplete="off"
              value={row.discipline}
              onChange={(discipline) => entries.edit(row, { discipline })}
            />
            <ErrorText>{row.problem}</ErrorText>
            <Button type="submit" size="small" aria-label={`Add flagged row ${i + 1}`}>
              Add
            </Button>
            <Button
              variant="ghost"
              size="small"
              icon={X}
              aria-label={`Discard flagged row ${i + 1}`}
              onPress={() => discard([row])}
            />
          </div>
        </Form>
      ))}
    </section>
  );
}
