import type { Message } from '../messages/index.ts';
import { sayField } from './field-messages.ts';
import { LIMITS } from './limits.ts';
import { say } from './messages.ts';

/** An input issue that has its code. */
export type Fault = Message & { path: (string | number)[] };

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const missing = (path: Fault['path'], what: Message): Fault => ({ path, ...sayField('missing', { what }) });

/**
 * A clinic either counts its staff or names them, and each form needs keys of its own. This is checked
 * along with the single fields, so it takes nothing about them for granted.
 */
export function* formIssues(file: Record<string, unknown>): Iterable<Fault> {
  const listed = Array.isArray(file.disciplines) ? file.disciplines.slice(0, LIMITS.disciplines) : [];
  const disciplines = [...listed.entries()].filter(([, discipline]) => isObject(discipline));

  if (file.npStaff !== undefined || disciplines.some(([, { staff }]) => staff !== undefined)) {
    if (file.npStaff === undefined) yield { path: ['npStaff'], ...say('nameEveryone') };
    for (const [s, { staff }] of disciplines) {
      if (staff === undefined) yield { path: ['disciplines', s, 'staff'], ...say('nameEveryone') };
    }
    return;
  }
  if (file.start === undefined) yield missing(['start'], sayField('clockTime'));
  if (file.slots === undefined)
    yield missing(['slots'], sayField('wholeNumber', { min: 1, max: LIMITS.slots }));
  if (Number(file.slots) > LIMITS.slots)
    yield { path: ['slots'], ...sayField('atMost', { max: LIMITS.slots }) };
  if (file.nursePractitioners === undefined) {
    yield missing(['nursePractitioners'], sayField('counts', { max: LIMITS.nursePractitioners }));
  }
  for (const [s, { clinicians }] of disciplines) {
    if (clinicians === undefined) {
      yield missing(['disciplines', s, 'clinicians'], sayField('counts', { max: LIMITS.clinicians }));
    }
  }
}
