import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { useEffect, useState } from 'react';
import { tabMemory } from '@/lib';
import { useViewer } from '@/shell';
import type { ClinicDraft } from './draft.ts';

export interface Unsaved {
  draft: ClinicDraft;
  /** The saved clinic that the edit started from. */
  base?: { revision: number; definition: Clinic };
}

/** Edits that are not saved yet. They outlast a reload, a visit to another page and a lapsed session. */
export function useUnsaved(form: string): [Unsaved | undefined, (unsaved: Unsaved | undefined) => void] {
  const key = `unsaved-clinic ${useViewer().user.id} ${form}`;
  const [unsaved, setUnsaved] = useState(() => tabMemory.read(key) as Unsaved | undefined);
  const isDirty = unsaved !== undefined;

  useEffect(() => {
    if (!isDirty) return;
    const askBeforeClosing = (event: Event) => event.preventDefault();
    window.addEventListener('beforeunload', askBeforeClosing);
    return () => window.removeEventListener('beforeunload', askBeforeClosing);
  }, [isDirty]);

  return [
    unsaved,
    (next) => {
      tabMemory.write(key, next);
      setUnsaved(next);
    },
  ];
}
