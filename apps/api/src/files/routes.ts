import { type OutputFile, writeClinicFile } from '@clinic-blueprint/files';
import { type Context, Hono } from 'hono';
import { requireBlueprint, snapshotOf } from '../blueprints/blueprints.ts';
import type { Caller } from '../caller/caller.ts';
import type { HttpEnv } from '../caller/http-env.ts';
import { definitionOf, requireClinic } from '../clinics/clinics.ts';
import { globalId, localId } from '../graphql/ids.ts';
import { blueprintDocument, datedExport, dayPlanDocument } from './exports.ts';
import {
  historyChoices,
  importBlueprint,
  importHistory,
  previewHistory,
  previewPatientList,
} from './imports.ts';
import { readUpload, tableChoices } from './upload.ts';

export const routes = new Hono<HttpEnv>();

const idOf = (c: Context<HttpEnv>) => localId(c.req.param('id') ?? '');

function download(
  path: string,
  make: (caller: Caller, id: string, query: object) => Promise<OutputFile>,
): void {
  routes.get(path, async (c) => {
    const { id: _, ...query } = { ...c.req.query(), ...c.req.param() } as Record<string, string>;
    const { name, mediaType, bytes } = await make(c.var.caller, idOf(c), query);
    return c.body(bytes, 200, {
      'content-type': mediaType,
      'content-disposition': `attachment; filename="${name}"`,
    });
  });
}

download('/clinics/:id/clinic.json', async (caller, id) =>
  writeClinicFile(definitionOf(await requireClinic(caller, id, 'read'))),
);
download('/blueprints/:id/clinic.json', async (caller, id) =>
  writeClinicFile(snapshotOf(await requireBlueprint(caller, id, 'read'))),
);
download('/blueprints/:id/blueprint.xlsx', async (caller, id) =>
  caller.compute.files('writeBlueprintWorkbook', await blueprintDocument(caller, id)),
);
download('/blueprints/:id/blueprint.csv', async (caller, id) =>
  caller.compute.files('writeBlueprintCsv', await blueprintDocument(caller, id)),
);
download('/clinics/:id/calendar.ics', async (caller, id, query) =>
  caller.compute.files('writeCalendar', await datedExport(caller, id, query)),
);
download('/clinics/:id/fhir.json', async (caller, id, query) =>
  caller.compute.files('writeFhirBundle', await datedExport(caller, id, query)),
);
download('/clinics/:id/days/:date/plan.xlsx', async (caller, id, query) =>
  caller.compute.files('writeDayPlanWorkbook', await dayPlanDocument(caller, id, query)),
);
download('/clinics/:id/days/:date/plan.csv', async (caller, id, query) =>
  caller.compute.files('writeDayPlanCsv', await dayPlanDocument(caller, id, query)),
);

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
