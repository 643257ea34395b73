import { InputError } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import * as z from 'zod';
import { tidy } from '../text/names.ts';
import { type Booking, type BookingsReading, clinicianName, isLength, wallClock } from './booking.ts';
import { say } from './messages.ts';

const lenient = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined);
const text = lenient(z.string());

/** Only these fields are read, so nothing about a patient gets further. */
const resourceSchema = z.object({
  resourceType: text,
  id: text,
  name: lenient(z.array(z.object({ text, family: text, given: lenient(z.array(z.string())) }))),
  status: text,
  start: lenient(z.iso.datetime({ offset: true })),
  end: lenient(z.iso.datetime({ offset: true })),
  minutesDuration: lenient(z.number()),
  participant: lenient(
    z.array(
      z.object({ status: text, actor: lenient(z.object({ reference: text, type: text, display: text })) }),
    ),
  ),
});

const bundleSchema = z.object({
  resourceType: z.literal('Bundle'),
  link: lenient(z.array(z.object({ relation: text }))),
  entry: z.array(z.object({ fullUrl: text, resource: lenient(resourceSchema) })).default([]),
});

type Resource = z.output<typeof resourceSchema>;

const NO_LONGER_BOOKED = ['cancelled', 'entered-in-error'];
const PRACTITIONER = /(?:^|\/)(Practitioner(?:Role)?\/[^/]+)(?:\/_history\/[^/]+)?$/;

function nameOf({ name: [name] = [] }: Resource): string {
  return name?.text ?? [...(name?.given ?? []), name?.family ?? ''].join(' ');
}

/** An appointment with several practitioners takes the time of each. */
function cliniciansOf({ participant = [] }: Resource, practitioners: Map<string | undefined, Resource>) {
  return participant.flatMap(({ actor, status }) => {
    if (!actor || status === 'declined') return [];
    const relative = PRACTITIONER.exec(actor.reference ?? '')?.[1];
    const resource = practitioners.get(relative ?? actor.reference ?? '');
    if (!relative && !resource && !actor.type?.startsWith('Practitioner')) return [];
    const practitioner = relative ?? (resource?.id ? `Practitioner/${resource.id}` : undefined);
    const name = tidy(actor.display ?? (resource ? nameOf(resource) : '')) || practitioner;
    return name ? [{ clinician: clinicianName(name), practitioner }] : [];
  });
}

export function bookingsInBundle(json: unknown, timeZone: string): BookingsReading {
  const bundle = bundleSchema.safeParse(json).data;
  if (!bundle) throw InputError.at([], say('notABundle'));
  if (bundle.link?.some(({ relation }) => /^(next|prev)/.test(relation ?? ''))) {
    throw InputError.at([], say('onePage'));
  }
  const { entry } = bundle;
  if (entry.length > 0 && entry.every(({ resource }) => resource?.resourceType !== 'Appointment')) {
    throw InputError.at([], say('noAppointments'));
  }
  const practitioners = new Map<string | undefined, Resource>();
  for (const { fullUrl, resource } of entry) {
    if (resource?.resourceType !== 'Practitioner') continue;
    practitioners.set(fullUrl, resource).set(`Practitioner/${resource.id}`, resource);
  }
  const onWall = wallClock(timeZone);

  function read(appointment: Resource): Booking[] | Message {
    const { start, end, minutesDuration } = appointment;
    const status = NO_LONGER_BOOKED.includes(appointment.status ?? '') ? 'cancelled' : 'booked';
    // FHIR lets these lack a time, and then they take no place.
    if (!start && (status === 'cancelled' || /^(proposed|waitlist)$/.test(appointment.status ?? '')))
      return [];
    if (!start) return say('noTime');
    const clinicians = cliniciansOf(appointment, practitioners);
    if (clinicians.length === 0) return say('noClinician');
    const minutes = end
      ? Math.round((Date.parse(end) - Date.parse(start)) / 60_000)
      : (minutesDuration ?? null);
    if (!isLength(minutes)) return say('noLength');
    return clinicians.map((clinician) => ({ ...clinician, ...onWall(start), minutes, status }));
  }

  const reading: BookingsReading = { bookings: [], faults: [], warnings: [] };
  for (const [i, { resource }] of entry.entries()) {
    const found = resource?.resourceType === 'Appointment' ? read(resource) : [];
    if (Array.isArray(found)) reading.bookings.push(...found);
    else reading.faults.push(say('entry', { entry: i + 1, fault: found }));
  }
  return reading;
}
