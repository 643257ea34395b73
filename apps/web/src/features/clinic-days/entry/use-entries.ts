import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { client, type Failure, newRequestKey, sentence, tabMemory, toFailure } from '@/lib';
import { useViewer } from '@/shell';
import { type Day, useDay } from '../day.ts';
import { ADD_PATIENTS } from '../mutations.ts';
import { t } from '../nl.ts';
import { stopText } from '../words.ts';

export interface Entry {
  reference: string;
  discipline: string;
  npTime?: string | null;
  tumourType?: string | null;
  urgent?: boolean;
  /** Why it was refused. Without one, the row is on its way. */
  problem?: string | null;
}

export interface EntryRow extends Entry {
  key: string;
  /** It was sent and no answer came, so it may be on the list after all. */
  unanswered?: boolean;
}

const RETRY_AFTER_MS = 3000;

const FIELD_FAULTS: Record<string, (fault: string) => string> = {
  reference: (fault) => t('The reference {fault}', { fault }),
  discipline: (fault) => t('The discipline {fault}', { fault }),
  npTime: (fault) => t('The NP time {fault}', { fault }),
  tumourType: (fault) => t('The tumour type {fault}', { fault }),
};

/** These read as a sentence without their field. */
const WHOLE_SENTENCES = ['day.unknownDiscipline', 'day.tooManySpecialists'];

/** The fault of each row by its index, if the failure is about rows. */
function rowFaults({ issues = [] }: Failure) {
  return new Map(
    issues
      .filter(({ path }) => path[0] === 'patients' && path.length === 3)
      .map(({ path: [, index, field = ''], code = '', message }) => {
        const inField = WHOLE_SENTENCES.includes(code) ? undefined : FIELD_FAULTS[field];
        return [Number(index), { code, problem: inField?.(message) ?? sentence(message) }];
      }),
  );
}

function confirmation({ plan }: Day, [only, ...more]: Entry[]): string {
  if (!only || more.length > 0) return t('Added {count} patients.', { count: more.length + 1 });
  const visit = plan?.visits.find(({ reference }) => reference === only.reference.trim());
  const where = visit?.stops.map(stopText).join(', ') ?? t('postponed');
  return t('Added {reference}: {where}.', { reference: only.reference, where });
}

/**
 * What was entered and is not on the list yet. Entries are sent one after another, so they keep their order
 * however fast they are typed. A row that is refused stays here with its problem, and the rest go on. Until
 * then the tab remembers them for this person, so they outlast a reload, an outage and a lost session.
 */
export function useEntries() {
  const { key, accept, canEdit } = useDay();
  const memoryKey = `unsaved ${useViewer().user.id} ${key.clinicId} ${key.date}`;
  const [rows, setRows] = useState(() => {
    const kept = tabMemory.read(memoryKey);
    return (Array.isArray(kept) ? kept : []).map(
      (row: EntryRow) => ({ ...row, unanswered: !row.problem }) as EntryRow,
    );
  });
  const [status, setStatus] = useState('');
  const latest = useRef(rows);
  const sending = useRef<Promise<void>>(undefined);

  function change(next: (all: EntryRow[]) => EntryRow[]) {
    latest.current = next(latest.current);
    tabMemory.write(memoryKey, latest.current.length > 0 ? latest.current : undefined);
    setRows(latest.current);
  }
  const discard = (...gone: EntryRow[]) =>
    change((all) => all.filter((row) => !gone.some(({ key }) => key === row.key)));
  const edit = ({ key }: EntryRow, changes: Partial<EntryRow>) =>
    change((all) => all.map((row) => (row.key === key ? { ...row, ...changes } : row)));

  /** False if the server gave no answer. */
  async function send(batch: EntryRow[]): Promise<boolean> {
    const patients = batch.map(({ reference, discipline, npTime, tumourType, urgent }) => ({
      reference,
      discipline,
      npTime,
      tumourType,
      urgent,
    }));
    const { data, error } = await client.mutation(ADD_PATIENTS, { ...key, patients });
    const result = data?.addDayPatients;
    if (result?.__typename === 'ClinicDay') {
      accept(result);
      discard(...batch);
      setStatus(confirmation(result, batch));
      return true;
    }
    setStatus(result ? '' : toFailure(error).message);
    const faults = result && rowFaults(result);
    for (const [i, row] of batch.entries()) {
      const fault = faults?.get(i);
      if (!result) edit(row, { unanswered: true });
      else if (row.unanswered && fault?.code === 'day.alreadyListed') discard(row);
      else if (fault || faults?.size === 0)
        edit(row, { problem: fault?.problem ?? sentence(result.message), unanswered: false });
    }
    return Boolean(result);
  }

  async function sendAll(): Promise<void> {
    const waiting = () => latest.current.filter(({ problem }) => !problem);
    while (waiting().length > 0 && (await send(waiting())));
  }

  function flush(): Promise<void> {
    sending.current ??= sendAll().finally(() => {
      sending.current = undefined;
    });
    return sending.current;
  }

  const retryLater = useEffectEvent(flush);
  const isStuck = canEdit && rows.some(({ unanswered }) => unanswered);
  useEffect(() => {
    if (!isStuck) return;
    void retryLater();
    const timer = setInterval(() => retryLater(), RETRY_AFTER_MS);
    return () => clearInterval(timer);
  }, [isStuck]);

  function add(entries: Entry[]): Promise<void> {
    change((all) => [...all, ...entries.map((entry) => ({ ...entry, key: newRequestKey() }))]);
    return flush();
  }

  /** Sends refused rows again, as they have been mended. */
  function retry(mended: EntryRow[]): Promise<void> {
    for (const row of mended) edit(row, { ...row, problem: null });
    return flush();
  }

  return { rows, status, add, edit, discard, retry };
}

export type Entries = ReturnType<typeof useEntries>;
