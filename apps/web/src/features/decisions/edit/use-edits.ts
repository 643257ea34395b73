import { type BlueprintAgenda, type Clinic, columnsOf, fromColumns } from '@clinic-blueprint/solver/clinic';
import { useState } from 'react';
import { tabMemory } from '@/lib';
import { useViewer } from '@/shell';
import type { Spot } from './rearrange.ts';

interface Step {
  agenda: BlueprintAgenda;
  locks: Spot[];
}

interface Edits {
  /** Of the saved version that the edits are to replace. */
  revision: number;
  steps: Step[];
  at: number;
}

const MAX_STEPS = 200;

/** Of agendas as `fromColumns` writes them. */
export const sameAgenda = (a: BlueprintAgenda, b: BlueprintAgenda): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

/** A version's agenda and locks as they are being edited, with undo. They outlast a reload of the tab. */
export function useEdits(saved: {
  id: string;
  revision: number;
  definition: Clinic;
  agenda: BlueprintAgenda;
}) {
  const key = `unsaved-agenda ${useViewer().user.id} ${saved.id}`;
  const [stored, setStored] = useState(() => tabMemory.read(key) as Edits | undefined);
  // Keys come from the server in any order, and `sameAgenda` needs them in the clinic's.
  const inOrder = (agenda: BlueprintAgenda) =>
    fromColumns(saved.definition, columnsOf(saved.definition, { agenda })).agenda;
  const agenda = inOrder(saved.agenda);
  const untouched = { agenda, locks: [] };
  const edits = stored ?? { revision: saved.revision, steps: [untouched], at: 0 };
  const { steps, at } = edits;
  const present = steps[at] ?? untouched;
  const isDirty = !sameAgenda(present.agenda, agenda);
  const revision = isDirty ? edits.revision : saved.revision;

  function store(change: Partial<Edits>) {
    const next = { ...edits, revision, ...change };
    tabMemory.write(key, next);
    setStored(next);
  }

  return {
    ...present,
    isDirty,
    revision,
    undo: at > 0 ? () => store({ at: at - 1 }) : undefined,
    redo: at < steps.length - 1 ? () => store({ at: at + 1 }) : undefined,
    change(step: Partial<Step>) {
      const changed = { locks: step.locks ?? present.locks, agenda: inOrder(step.agenda ?? present.agenda) };
      const next = [...steps.slice(0, at + 1), changed].slice(-MAX_STEPS);
      store({ steps: next, at: next.length - 1 });
    },
    /** Undo goes on working after a save, but a later visit starts from the saved version. */
    markSaved(revision: number) {
      tabMemory.write(key, undefined);
      setStored((current) => current && { ...current, revision });
    },
    discard() {
      tabMemory.write(key, undefined);
      setStored(undefined);
    },
  };
}

export type Editing = ReturnType<typeof useEdits>;
