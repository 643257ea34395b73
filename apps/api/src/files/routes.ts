import { type Context, Hono } from 'hono';
import { logRoutes } from '../audit/routes.ts';
import type { HttpEnv } from '../caller/http-env.ts';
import { authorize } from '../caller/permissions.ts';
import { requireClinic } from '../clinics/clinics.ts';
import { globalId, localId } from '../graphql/ids.ts';
import { bookingRoutes } from './booking-routes.ts';
import { historyChoices, newClinicChoices, proposalChoices, tableChoices } from './choices.ts';
import { downloads } from './downloads.ts';
import { createClinicFromHistory, importHistory, previewHistory, proposeClinic } from './history.ts';
import { importBlueprint, previewPatientList } from './imports.ts';
import { readUpload } from './upload.ts';

export const routes = new Hono<HttpEnv>()
  .route('/logs', logRoutes)
  .route('/', downloads)
  .route('/', bookingRoutes);

const idOf = (c: Context<HttpEnv>) => localId(c.req.param('id') ?? '');

routes.post('/departments/:id/history/preview', async (c) => {
  authorize(c.var.caller.actor, 'plan', idOf(c));
  return c.json(await proposeClinic(c.var.caller, await readUpload(c, proposalChoices)));
});

routes.post('/departments/:id/clinics', async (c) => {
  authorize(c.var.caller.actor, 'plan', idOf(c));
  const { id } = await createClinicFromHistory(c.var.caller, idOf(c), await readUpload(c, newClinicChoices));
  return c.json({ id: globalId('Clinic', id) }, 201);
});

routes.post('/clinics/:id/history/preview', async (c) => {
  const clinic = await requireClinic(c.var.caller, idOf(c), 'plan');
  return c.json(await previewHistory(c.var.caller, clinic, await readUpload(c, historyChoices)));
});

routes.post('/clinics/:id/history', async (c) => {
  const clinic = await requireClinic(c.var.caller, idOf(c), 'plan');
  return c.json(await importHistory(c.var.caller, clinic, await readUpload(c, historyChoices)));
});

routes.post('/clinics/:id/patient-list/preview', async (c) => {
  const clinic = await requireClinic(c.var.caller, idOf(c), 'schedule');
  const upload = await readUpload(c, tableChoices);
  return c.json(await previewPatientList(c.var.caller, clinic, upload, c.req.query()));
});

routes.post('/clinics/:id/blueprints', async (c) => {
  const clinic = await requireClinic(c.var.caller, idOf(c), 'plan');
  const upload = await readUpload(c, {});
  const { id, version } = await importBlueprint(
    c.var.caller,
    clinic,
    upload,
    localId(c.req.query('parentId')),
  );
  return c.json({ id: globalId('Blueprint', id), version }, 201);
});
