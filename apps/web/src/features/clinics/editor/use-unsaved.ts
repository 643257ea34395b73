import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { useEffect, useSyncExternalStore } from 'react';
import { tabMemory } from '@/lib';
import { useViewer } from '@/shell';
import type { ClinicDraft } from './draft.ts';

export interface Unsaved {
  draft: ClinicDraft;
  /** The saved clinic that the edit started from. */
  base?: { revision: number; definition: Clinic };
}

const forms = new Map<string, Unsaved | undefined>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function read(key: string): Unsaved | undefined {
  if (!forms.has(key)) forms.set(key, tabMemory.read(key) as Unsaved | undefined);
  return forms.get(key);
}

function write(key: string, unsaved: Unsaved | undefined): void {
  forms.set(key, unsaved);
  tabMemory.write(key, unsaved);
  for (const listener of listeners) listener();
}

const useKey = (form: string) => `unsaved-set-up ${useViewer().user.id} ${form}`;

export function useHasUnsaved(form: string): boolean {
  const key = useKey(form);
  return useSyncExternalStore(subscribe, () => read(key) !== undefined);
}

/** Edits that are not saved yet. They outlast a reload, a visit to another page and a lapsed session. */
export function useUnsaved(form: string): [Unsaved | undefined, (unsaved: Unsaved | undefined) => void] {
  const key = useKey(form);
  const unsaved = useSyncExternalStore(subscribe, () => read(key));
  const isDirty = unsaved !== undefined;

  useEffect(() => {
    if (!isDirty) return;
    const askBeforeClosing = (event: Event) => event.preventDefault();
    window.addEventListener('beforeunload', askBeforeClosing);
    return () => window.removeEventListener('beforeunload', askBeforeClosing);
  }, [isDirty]);

  return [unsaved, (next) => write(key, next)];
}
