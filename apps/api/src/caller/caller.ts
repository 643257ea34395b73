import type { Language } from '@clinic-blueprint/solver/messages';
import type { Compute } from '../runtime/compute.ts';
import type { Services } from '../runtime/services.ts';
import type { Actor } from './actor.ts';

/** What the rules below the resolvers need: the services, and who is asking. */
export interface Caller extends Services {
  readonly actor: Actor;
  readonly compute: Compute;
  readonly request: Request;
  /** For the words of errors, sheets and the audit trail. */
  readonly language: Language;
}
