import type { CalendarFeed } from '@clinic-blueprint/db';
import type { OutputFile } from '@clinic-blueprint/files';
import { addDays, expandClinic, InputError, todayAt } from '@clinic-blueprint/solver/clinic';
import { languageOf } from '@clinic-blueprint/solver/messages';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { assertActive, type ClinicRow, definitionOf, inClinic, requireClinic } from '../clinics/clinics.ts';
import { NotFoundError } from '../errors/errors.ts';
import { datedExportOf } from '../files/exports.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import type { Services } from '../runtime/services.ts';
import { hashToken, newToken } from '../runtime/tokens.ts';
import { say } from './messages.ts';

const DAYS_BACK = 14;
const DAYS_AHEAD = 182;

/** A clinician, and their subscription if they have one. */
export interface ClinicianCalendar {
  clinicianId: string;
  name: string;
  feed: CalendarFeed | undefined;
}

/** The clinic's clinicians, then those who have left but still have an address. */
export async function calendarsOf(
  { db }: Pick<Services, 'db'>,
  clinic: ClinicRow,
): Promise<ClinicianCalendar[]> {
  const feeds = await db.calendarFeed.findMany({ where: { clinicId: clinic.id } });
  const names = clinicianNames(clinic);
  return [...new Set([...names.keys(), ...feeds.map(({ clinicianId }) => clinicianId)])].map(
    (clinicianId) => ({
      clinicianId,
      name: names.get(clinicianId) ?? clinicianId,
      feed: feeds.find((feed) => feed.clinicianId === clinicianId),
    }),
  );
}

function clinicianNames(clinic: ClinicRow): Map<string, string> {
  const clinicians = expandClinic(definitionOf(clinic)).disciplines.flatMap(
    (discipline) => discipline.clinicians,
  );
  return new Map(clinicians.filter(({ hours }) => hours.length > 0).map(({ id, name }) => [id, name]));
}

/** Gives a clinician a new address, which is shown only now. Their earlier one stops working. */
export async function createFeed(
  caller: Caller,
  clinicId: string,
  clinicianId: string,
): Promise<{ url: string }> {
  await requireClinic(caller, clinicId, 'plan');
  return withClinicLock(caller, clinicId, async (tx, clinic) => {
    assertActive(clinic);
    const name = clinicianNames(clinic).get(clinicianId);
    if (name === undefined) throw InputError.at(['clinicianId'], say('noSuchClinician'));
    const token = newToken();
    await tx.calendarFeed.deleteMany({ where: { clinicId, clinicianId } });
    await tx.calendarFeed.create({
      data: { clinicId, clinicianId, tokenHash: hashToken(token), language: caller.language },
    });

    await recordAudit(tx, caller.actor, {
      ...inClinic(clinic),
      action: 'calendar.created',
      summary: say('created', { name }),
    });
    // The secret is in the query, which our own log leaves out.
    return { url: new URL(`/calendars/places.ics?token=${token}`, caller.settings.publicUrl).href };
  });
}

export async function revokeFeed(caller: Caller, clinicId: string, clinicianId: string): Promise<ClinicRow> {
  await requireClinic(caller, clinicId, 'plan');
  return withClinicLock(caller, clinicId, async (tx, clinic) => {
    const { count } = await tx.calendarFeed.deleteMany({ where: { clinicId, clinicianId } });
    if (count > 0) {
      const summary = say('revoked', { name: clinicianNames(clinic).get(clinicianId) ?? clinicianId });
      await recordAudit(tx, caller.actor, {
        ...inClinic(clinic),
        action: 'calendar.revoked',
        summary,
      });
    }
    return clinic;
  });
}

/** The places of the clinician whose secret this is, from two weeks back to half a year ahead. */
export async function readFeed(services: Services, token: string, request: Request): Promise<OutputFile> {
  const { db, clock, threads } = services;
  const where = { tokenHash: hashToken(token) };
  const feed = await db.calendarFeed.findUnique({ where, include: { clinic: true } });
  if (!feed) throw new NotFoundError('calendar');
  await db.calendarFeed.updateMany({ where, data: { lastReadAt: new Date() } });
  const today = todayAt(definitionOf(feed.clinic), clock.now());
  const dated = await datedExportOf(db, feed.clinic, {
    from: addDays(today, -DAYS_BACK),
    to: addDays(today, DAYS_AHEAD),
  });
  return threads.for(`calendars of ${feed.clinicId}`, request).files('writeCalendarFeed', {
    ...dated,
    ...(feed.clinic.archivedAt && { versions: [] }),
    clinician: feed.clinicianId,
    language: languageOf(feed.language),
  });
}
