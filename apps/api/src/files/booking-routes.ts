import { DATE_ORDERS } from '@clinic-blueprint/files';
import { fields } from '@clinic-blueprint/solver/clinic';
import { Hono } from 'hono';
import type { HttpEnv } from '../caller/http-env.ts';
import { definitionOf, requireClinic } from '../clinics/clinics.ts';
import { storeBookings } from '../coming-days/bookings.ts';
import { localId } from '../graphql/ids.ts';
import { tableChoices } from './choices.ts';
import { about, readUpload } from './upload.ts';

const column = fields.line(200).optional();

const choices = {
  from: fields.exportDate.optional(),
  to: fields.exportDate.optional(),
  sheet: tableChoices.sheet,
  headerRow: tableChoices.headerRow,
  renames: tableChoices.renames,
  dateOrder: fields.oneOf(DATE_ORDERS).optional(),
  columns: fields
    .strictObject({
      clinician: column,
      date: column,
      time: column,
      minutes: column,
      end: column,
      status: column,
    })
    .optional(),
};

export const bookingRoutes = new Hono<HttpEnv>().post('/clinics/:id/bookings', async (c) => {
  const { caller } = c.var;
  const clinic = await requireClinic(caller, localId(c.req.param('id')), 'prepare');
  const upload = await readUpload(c, choices);
  const { from, to, ...options } = upload.choices;
  const bookings = await about(upload.name, () =>
    caller.compute.files('readBookings', upload.bytes, definitionOf(clinic), options),
  );
  return c.json(await storeBookings(caller, clinic.id, bookings, { from, to }));
});
