import type { AuditEvent } from '@clinic-blueprint/db';
import {
  inWords,
  LANGUAGES,
  type Language,
  type Message,
  type Params,
} from '@clinic-blueprint/solver/messages';
import type { Actor } from '../caller/actor.ts';
import { fromJson, type Transaction, toJson } from '../runtime/database.ts';

export interface Change {
  departmentId: string | null;
  clinicId?: string;
  /** Subject and verb, such as `blueprint.approved`. */
  action: `${string}.${string}`;
  /** For people, such as "Approved version 3 from 2027-03-01". Never holds a patient reference. */
  summary: Message;
  /** A plain string is what a person typed, and is shown as it is. */
  details?: (Message | string)[];
}

const TRANSLATED = LANGUAGES.filter((language) => language !== 'en');

/** Appends to the audit trail. It takes the transaction of the change, so that both land or neither does. */
export async function recordAudit(
  tx: Transaction,
  actor: Pick<Actor, 'userId' | 'name' | 'apiKey'>,
  { summary, details = [], ...where }: Change,
): Promise<void> {
  const actorName = actor.apiKey ? `${actor.name} (API key ${actor.apiKey.name})` : actor.name;
  await tx.auditEvent.create({
    data: {
      ...where,
      actorId: actor.userId,
      actorName,
      summary: summary.message,
      code: summary.code,
      params: toJson(summary.params),
      translations: TRANSLATED.map((language) => inWords(summary, language)).join('\n'),
      details: details.map((detail) => said(detail, 'en')),
      detailMessages: toJson(details),
    },
  });
}

const said = (text: Message | string, language: Language) =>
  typeof text === 'string' ? text : inWords(text, language);

type Recorded = Pick<AuditEvent, 'summary' | 'code' | 'params' | 'details' | 'detailMessages'>;

/** An event in a language. Those that 0.1.0 recorded have English words only. */
export function wordAuditEvent(event: Recorded, language: Language): { summary: string; details: string[] } {
  const params = fromJson<Params | null>(event.params);
  const details = fromJson<Change['details'] | null>(event.detailMessages) ?? event.details;
  return {
    summary: inWords({ code: event.code, params, message: event.summary }, language),
    details: details.map((detail) => said(detail, language)),
  };
}
