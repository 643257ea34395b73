import { Readable } from 'node:stream';
import { type AccessEvent, AccessKind, type AuditEvent } from '@clinic-blueprint/db';
import { toCsv } from '@clinic-blueprint/files';
import { fields, parseInput } from '@clinic-blueprint/solver/clinic';
import { phrases } from '@clinic-blueprint/solver/messages';
import { type Context, Hono } from 'hono';
import { z } from 'zod';
import type { HttpEnv } from '../caller/http-env.ts';
import { authorizeAdministrator } from '../caller/permissions.ts';
import { fromDateColumn } from '../runtime/database.ts';
import { accessBy, recordAccess } from './access-log.ts';
import { say } from './messages.ts';
import { nl } from './nl.ts';
import { wordAuditEvent } from './record.ts';
import {
  accessEventsMatching,
  auditEventsMatching,
  NEWEST_FIRST,
  visibleDetails,
  wordAccessEvent,
} from './search.ts';

const BATCH_ROWS = 1000;
const BYTE_ORDER_MARK = /^\ufeff/;

const instant = z.iso
  .datetime({ offset: true, ...fields.saying(() => say('instant')) })
  .transform((text) => new Date(text))
  .optional();

const filterInQuery = z.object({
  search: z.string().optional(),
  from: instant,
  until: instant,
  kinds: z
    .string()
    .transform((text) => text.split(','))
    .pipe(z.array(fields.oneOf(Object.values(AccessKind))))
    .optional(),
});

/** A Prisma filter for the rows that come after this one, newest first. */
const olderThan = (last: { id: string; createdAt: Date } | undefined) =>
  last
    ? { createdAt: { lte: last.createdAt }, NOT: { createdAt: last.createdAt, id: { gte: last.id } } }
    : {};

/** Sends a log as CSV, a batch at a time, so that years of it take no more memory than a day. */
async function exportLog<Row>(
  c: Context<HttpEnv>,
  log: 'accessLog' | 'auditTrail',
  columns: Record<string, (row: Row) => string | null>,
  read: (filter: z.output<typeof filterInQuery>, last: Row | undefined) => Promise<Row[]>,
): Promise<Response> {
  const { caller } = c.var;
  authorizeAdministrator(caller.actor);
  const filter = parseInput(filterInQuery, c.req.query());
  await recordAccess(caller, { ...accessBy(caller), kind: 'LOG_EXPORT', detail: log });
  async function* text() {
    yield toCsv([Object.keys(columns)], caller.language);
    for (let rows = await read(filter, undefined); rows.length > 0; rows = await read(filter, rows.at(-1))) {
      const cells = rows.map((row) => Object.values(columns).map((cell) => cell(row)));
      yield toCsv(cells, caller.language).replace(BYTE_ORDER_MARK, '');
    }
  }
  return c.body(Readable.toWeb(Readable.from(text(), { objectMode: false })) as ReadableStream, 200, {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': `attachment; filename="${log === 'accessLog' ? 'access-log' : 'audit-trail'}.csv"`,
  });
}

export const logRoutes = new Hono<HttpEnv>();

logRoutes.get('/access-log.csv', (c) => {
  const { db, language } = c.var.caller;
  const t = phrases(nl, language);
  return exportLog<AccessEvent>(
    c,
    'accessLog',
    {
      [t('Time (UTC)')]: ({ createdAt }) => createdAt.toISOString(),
      [t('Action')]: ({ kind }) => kind,
      [t('What')]: (event) => wordAccessEvent(event, language),
      [t('Who')]: ({ userName }) => userName,
      [t('Email address')]: ({ email }) => email,
      [t('API key')]: ({ apiKeyName }) => apiKeyName,
      [t('Network address')]: ({ address }) => address,
      [t('Department')]: ({ departmentName }) => departmentName,
      [t('Clinic')]: ({ clinicName }) => clinicName,
      [t('Clinic day')]: ({ date }) => date && fromDateColumn(date),
    },
    (filter, last) =>
      db.accessEvent.findMany({
        where: { AND: [accessEventsMatching(filter), olderThan(last)] },
        orderBy: [...NEWEST_FIRST],
        take: BATCH_ROWS,
      }),
  );
});

type Named = { name: string } | null;

logRoutes.get('/audit-trail.csv', (c) => {
  const { caller } = c.var;
  const t = phrases(nl, caller.language);
  return exportLog<AuditEvent & { department: Named; clinic: Named }>(
    c,
    'auditTrail',
    {
      [t('Time (UTC)')]: ({ createdAt }) => createdAt.toISOString(),
      [t('Action')]: ({ action }) => action,
      [t('What')]: (event) => wordAuditEvent(event, caller.language).summary,
      [t('Who')]: ({ actorName }) => actorName,
      [t('Department')]: ({ department }) => department?.name ?? null,
      [t('Clinic')]: ({ clinic }) => clinic?.name ?? null,
      [t('Details')]: (event) => visibleDetails(caller, event).join('\n'),
    },
    (filter, last) =>
      caller.db.auditEvent.findMany({
        where: { ...auditEventsMatching(filter), id: { lt: last?.id } },
        include: { department: { select: { name: true } }, clinic: { select: { name: true } } },
        orderBy: { id: 'desc' },
        take: BATCH_ROWS,
      }),
  );
});
