import type { HistoryChoices } from '@clinic-blueprint/files/choices';
import { useRef, useState } from 'react';
import { holdFile, upload } from '@/lib';

export interface Choices extends HistoryChoices {
  mix?: boolean;
  demand?: boolean;
  timeZone?: string;
}

export interface Choosing {
  choices: Choices;
  onChoose: (changes: Choices) => void;
}

interface State<Reading> {
  file?: File;
  choices: Choices;
  reading?: Reading;
  failure?: Error;
  pending: boolean;
}

const NOTHING = { choices: {}, pending: false };

/** Has the server read a table, and read it again after each choice. Only the latest answer is shown. */
export function usePreview<Reading>(path: string) {
  const [state, setState] = useState<State<Reading>>(NOTHING);
  const latest = useRef(0);

  async function read(source: File | Promise<File>, choices: Choices, before: State<Reading>) {
    const request = ++latest.current;
    setState({ ...before, choices, failure: undefined, pending: true });
    let next: State<Reading>;
    try {
      const file = await source;
      next = { file, choices, reading: await upload<Reading>(path, file, choices), pending: false };
    } catch (error) {
      next = { ...before, choices, failure: error as Error, pending: false };
    }
    if (request === latest.current) setState(next);
  }

  return {
    ...state,
    /** Whether `reading` answers to the present choices. */
    settled: !state.pending && !state.failure,
    open: (file: File, choices: Choices = {}) => read(holdFile(file), choices, NOTHING),
    /** Shows a file that has been read already. */
    show(file: File, reading: Reading) {
      latest.current++;
      setState({ ...NOTHING, file, reading });
    },
    choose: (changes: Choices) => state.file && read(state.file, { ...state.choices, ...changes }, state),
    close() {
      latest.current++;
      setState(NOTHING);
    },
  };
}

export type Preview<Reading> = ReturnType<typeof usePreview<Reading>>;
