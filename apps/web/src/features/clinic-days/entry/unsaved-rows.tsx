import { X } from 'lucide-react';
import { useEffect } from 'react';
import { isLeavingToSignIn } from '@/lib';
import { Button, ErrorText, Form, Row, Spinner, Text, TextField } from '@/ui';
import { useDay } from '../day.ts';
import { t } from '../nl.ts';
import { tidyTime } from '../time-field.tsx';
import styles from './entry.module.css';
import { completeReferral } from './referral.ts';
import type { Entries, EntryRow } from './use-entries.ts';

interface Props {
  entries: Entries;
  /** Takes the focus when a row goes. */
  onRowGone: () => void;
}

/** Everything that was entered and is not on the list: on its way, or refused. */
export function UnsavedRows({ entries, onRowGone }: Props) {
  const unsaved = entries.rows.length > 0;
  useEffect(() => {
    if (!unsaved) return;
    const warn = (event: BeforeUnloadEvent) => isLeavingToSignIn() || event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [unsaved]);
  const pending = entries.rows.filter(({ problem }) => !problem);
  return (
    <>
      <FlaggedRows entries={entries} onRowGone={onRowGone} />
      {pending.length > 0 && (
        <ul className={styles.pending} aria-label={t('Not saved yet')}>
          {pending.map(({ key, reference, discipline }) => (
            <li key={key}>
              <Spinner /> <b>{reference}</b> {discipline} <Text small>{t('Not saved yet')}</Text>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

/** Rows that could not be added, each with its cause, to be mended or discarded where they stand. */
function FlaggedRows({ entries, onRowGone }: Props) {
  const { day } = useDay();
  const flagged = entries.rows.filter(({ problem }) => problem);
  if (flagged.length === 0) return null;

  function retry(rows: EntryRow[]) {
    onRowGone();
    return entries.retry(
      rows.map((row) => ({
        ...row,
        discipline: completeReferral(row.discipline, day),
        npTime: tidyTime(row.npTime ?? ''),
      })),
    );
  }

  function discard(rows: EntryRow[]) {
    entries.discard(...rows);
    onRowGone();
  }

  const field = (row: EntryRow, name: 'reference' | 'discipline' | 'npTime') => ({
    hideLabel: true,
    autoComplete: 'off',
    value: row[name] ?? '',
    onChange: (value: string) => entries.edit(row, { [name]: value }),
  });
  return (
    <section className={styles.flagged} aria-label={t('Rows to check')}>
      <Row justify="space-between">
        <h3>
          {t('{count, plural, one {# row is} other {# rows are}} not on the list yet', {
            count: flagged.length,
          })}
        </h3>
        {flagged.length > 1 && (
          <Row>
            <Button size="small" onPress={() => retry(flagged)}>
              {t('Try all again')}
            </Button>
            <Button size="small" onPress={() => discard(flagged)}>
              {t('Discard all')}
            </Button>
          </Row>
        )}
      </Row>
      {flagged.map((row, i) => (
        <Form key={row.key} onSubmit={() => retry([row])}>
          <div className={styles.flaggedRow}>
            <TextField label={t('Reference of flagged row {n}', { n: i + 1 })} {...field(row, 'reference')} />
            <TextField
              label={t('Discipline of flagged row {n}', { n: i + 1 })}
              {...field(row, 'discipline')}
            />
            {(day.definition.npTimes === 'before-board' || typeof row.npTime === 'string') && (
              <TextField label={t('NP time of flagged row {n}', { n: i + 1 })} {...field(row, 'npTime')} />
            )}
            <ErrorText>{row.problem}</ErrorText>
            <Button type="submit" size="small" aria-label={t('Add flagged row {n}', { n: i + 1 })}>
              {t('Add')}
            </Button>
            <Button
              variant="ghost"
              size="small"
              icon={X}
              aria-label={t('Discard flagged row {n}', { n: i + 1 })}
              onPress={() => discard([row])}
            />
          </div>
        </Form>
      ))}
    </section>
  );
}
