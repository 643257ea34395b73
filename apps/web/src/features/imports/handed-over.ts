import type { Choices } from './use-preview.ts';

interface HandedOver {
  file: File;
  choices: Choices;
}

let waiting: HandedOver | undefined;

/** Gives New clinic an export that another page has open. It stays in memory, since it holds patients. */
export function handOver(open: HandedOver): void {
  waiting = open;
}

export function takeHandedOver(): HandedOver | undefined {
  const taken = waiting;
  waiting = undefined;
  return taken;
}
