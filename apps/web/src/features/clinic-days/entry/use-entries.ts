import type { PatientList } from '@clinic-blueprint/files';
import { useEffect, useRef, useState } from 'react';
import { client, type Failure, plural, sentence, toFailure, upload } from '@/lib';
import { type Day, useDay } from '../day.ts';
import { ADD_PATIENTS } from '../mutations.ts';

export interface Entry {
  reference: string;
  discipline: string;
  tumourType?: string | null;
  urgent?: boolean;
  /** Why it is not on the list. */
  problem?: string | null;
}

export type EntryRow = Entry & { key: number };

/** Flagged rows by day, so that they outlast a visit to another page. References stay out of the browser's storage. */
const flaggedByDay = new Map<string, EntryRow[]>();
let rowsEntered = 0;

const FIELD_NAMES: Record<string, string> = { reference: 'The reference', tumourType: 'The tumour type' };

/** The fault of each row by its index, if the failure is about rows. */
function rowProblems({ issues = [] }: Failure): Map<number, string> {
  return new Map(
    issues
      .filter(({ path }) => path[0] === 'patients' && path.length === 3)
      .map(({ path: [, index, field = ''], message }) => {
        const subject = FIELD_NAMES[field] ?? (message.startsWith('must') ? 'The discipline' : '');
        return [Number(index), sentence(`${subject} ${message}`.trim())];
      }),
  );
}

function confirmation({ plan }: Day, [only, ...more]: Entry[]): string {
  if (!only || more.length > 0) return `Added ${plural(more.length + 1, 'patient')}.`;
  const visit = plan?.visits.find(({ reference }) => reference === only.reference.trim());
  const where = visit
    ? `NP at ${visit.appointment.npTime}, ${visit.discipline} at ${visit.appointment.clinicianTime}`
    : 'postponed';
  return `Added ${only.reference}: ${where}.`;
}

/**
 * What was entered and is not on the list yet. Entries are sent one after another, so they keep their order
 * however fast they are typed. A row that is refused stays here with its problem, and the rest go on.
 */
export function useEntries() {
  const { key, accept } = useDay();
  const dayKey = `${key.clinicId} ${key.date}`;
  const [rows, setRows] = useState(() => flaggedByDay.get(dayKey) ?? []);
  const [status, setStatus] = useState('');
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    flaggedByDay.set(
      dayKey,
      rows.filter(({ problem }) => problem),
    );
  }, [dayKey, rows]);

  const discard = (...gone: EntryRow[]) =>
    setRows((all) => all.filter((row) => !gone.some(({ key }) => key === row.key)));
  const edit = ({ key }: EntryRow, changes: Partial<Entry>) =>
    setRows((all) => all.map((row) => (row.key === key ? { ...row, ...changes } : row)));

  async function send(batch: EntryRow[]): Promise<void> {
    if (batch.length === 0) return;
    const patients = batch.map(({ reference, discipline, tumourType, urgent }) => ({
      reference,
      discipline,
      tumourType,
      urgent,
    }));
    const { data, error } = await client.mutation(ADD_PATIENTS, { ...key, patients }, { refresh: false });
    const result = data?.addDayPatients;
    if (result?.__typename === 'ClinicDay') {
      accept(result);
      discard(...batch);
      return setStatus(confirmation(result, batch));
    }
    const failure: Failure = result ?? toFailure(error);
    const problems = rowProblems(failure);
    const problemOf = (i: number) => (problems.size > 0 ? problems.get(i) : sentence(failure.message));
    for (const [i, row] of batch.entries()) if (problemOf(i)) edit(row, { problem: problemOf(i) });
    setStatus('');
    return send(batch.filter((_, i) => !problemOf(i)));
  }

  function enqueue(batch: EntryRow[]): Promise<void> {
    queue.current = queue.current.then(() => send(batch));
    return queue.current;
  }

  function add(entries: Entry[]): Promise<void> {
    const added = entries.map((entry) => ({ ...entry, key: rowsEntered++ }));
    setRows((all) => [...all, ...added]);
    return enqueue(added.filter(({ problem }) => !problem));
  }

  /** Throws an error for people when the text is no list at all. */
  async function addText(text: string): Promise<void> {
    const path = `/clinics/${key.clinicId}/patient-list/preview?date=${key.date}`;
    const list = await upload<PatientList>(path, new File([text], 'The pasted text'));
    if (list.missing) throw new Error(`Each row needs a reference and a discipline: ${list.missing}.`);
    if (list.rows.length === 0) throw new Error('The pasted text has no patients.');
    await add(
      list.rows.map(({ problem, ...row }) => ({ ...row, problem: problem && `Row ${row.row}: ${problem}` })),
    );
  }

  return { rows, status, add, addText, edit, discard, retry: enqueue };
}

export type Entries = ReturnType<typeof useEntries>;
