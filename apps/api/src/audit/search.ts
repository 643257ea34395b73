import { type AccessEvent, AccessKind, type AuditEvent, type Prisma } from '@clinic-blueprint/db';
import { fields } from '@clinic-blueprint/solver/clinic';
import { inWords, LANGUAGES, type Language, type Message } from '@clinic-blueprint/solver/messages';
import type { Caller } from '../caller/caller.ts';
import { containing, toDateColumn } from '../runtime/database.ts';
import { ACCESS_DETAILS, isAccessDetail, sayAccessDetail, sayAccessKind } from './messages.ts';
import { wordAuditEvent } from './record.ts';

export interface LogSearch {
  /** Words, each of which must be found somewhere in an entry. */
  search?: string | null;
  from?: Date | null;
  until?: Date | null;
}

const MAX_WORDS = 8;

export const NEWEST_FIRST = [{ createdAt: 'desc' }, { id: 'desc' }] as const;

const wordsOf = ({ search }: LogSearch) => (search?.slice(0, 500).match(/\S+/g) ?? []).slice(0, MAX_WORDS);

const within = ({ from, until }: LogSearch) => ({ gte: from ?? undefined, lt: until ?? undefined });

const isDate = (word: string) => fields.date.safeParse(word).success;

const SEARCHED = ['userName', 'email', 'apiKeyName', 'address', 'departmentName', 'clinicName'] as const;

/** Whole words only: a short name is a part of too many. */
const says = (message: Message, word: string) =>
  LANGUAGES.some((language) =>
    inWords(message, language).toLowerCase().split(' ').includes(word.toLowerCase().replace(/:$/, '')),
  );

export function accessEventsMatching(
  filter: LogSearch & { kinds?: AccessKind[] | null },
): Prisma.AccessEventWhereInput {
  return {
    createdAt: within(filter),
    ...(filter.kinds && { kind: { in: filter.kinds } }),
    AND: wordsOf(filter).map((word) =>
      isDate(word)
        ? { date: toDateColumn(word) }
        : {
            OR: [
              ...SEARCHED.map((column) => ({ [column]: containing(word) })),
              { kind: { in: Object.values(AccessKind).filter((kind) => says(sayAccessKind(kind), word)) } },
              { detail: { in: ACCESS_DETAILS.filter((detail) => says(sayAccessDetail(detail), word)) } },
            ],
          },
    ),
  };
}

export function auditEventsMatching(filter: LogSearch): Prisma.AuditEventWhereInput {
  return {
    createdAt: within(filter),
    AND: wordsOf(filter)
      .map(containing)
      .map((text) => ({
        OR: [
          { actorName: text },
          { action: text },
          { summary: text },
          { translations: text },
          { department: { name: text } },
          { clinic: { name: text } },
        ],
      })),
  };
}

/** Such as "Sign-in refused: wrong code". */
export function wordAccessEvent({ kind, detail }: AccessEvent, language: Language): string {
  const parts = [sayAccessKind(kind), ...(isAccessDetail(detail) ? [sayAccessDetail(detail)] : [])];
  return parts.map((part) => inWords(part, language)).join(kind === 'SIGN_IN' ? ' ' : ': ');
}

/** Details quote a department's own work, so an administrator without a role there gets only the summary. */
export function visibleDetails({ actor, language }: Caller, event: AuditEvent): string[] {
  const isAboutAccess = /^(account|department|member|log)\./.test(event.action);
  const mayRead = isAboutAccess || event.departmentId === null || actor.roles.has(event.departmentId);
  return mayRead ? wordAuditEvent(event, language).details : [];
}
