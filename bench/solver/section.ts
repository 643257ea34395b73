import type { Row } from './markdown.ts';

export interface Target {
  what: string;
  target: string;
  measured: string;
  met: boolean;
}

/** One part of the benchmark. `runs` is how often each quick command is repeated. */
export type Section = (runs: number) => { title: string; rows: Row[]; targets: Target[] };
