import type { Grid } from '@clinic-blueprint/solver/clinic';
import { useState } from 'react';
import { tabMemory } from '@/lib';
import { useViewer } from '@/shell';
import type { Place } from '@/ui';

interface Step {
  regular: Grid;
  locks: Place[];
}

interface Edits {
  /** Of the saved version that the edits are to replace. */
  revision: number;
  steps: Step[];
  at: number;
}

const MAX_STEPS = 200;

export const sameGrid = (a: Grid, b: Grid): boolean =>
  Object.entries(a).every(([name, counts]) => String(counts) === String(b[name]));

/** A version's grid and locks as they are being edited, with undo. They outlast a reload of the tab. */
export function useEdits(saved: { id: string; revision: number; regular: Grid }) {
  const key = `unsaved-grid ${useViewer().user.id} ${saved.id}`;
  const [stored, setStored] = useState(() => tabMemory.read(key) as Edits | undefined);
  const untouched = { regular: saved.regular, locks: [] };
  const edits = stored ?? { revision: saved.revision, steps: [untouched], at: 0 };
  const { steps, at } = edits;
  const present = steps[at] ?? untouched;
  const isDirty = !sameGrid(present.regular, saved.regular);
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
      const next = [...steps.slice(0, at + 1), { ...present, ...step }].slice(-MAX_STEPS);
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
