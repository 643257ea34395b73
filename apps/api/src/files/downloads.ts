import { type OutputFile, writeClinicFile } from '@clinic-blueprint/files';
import type { Language } from '@clinic-blueprint/solver/messages';
import { Hono } from 'hono';
import { requireBlueprint } from '../blueprints/blueprints.ts';
import { punctualWait } from '../blueprints/evaluations.ts';
import type { Caller } from '../caller/caller.ts';
import type { HttpEnv } from '../caller/http-env.ts';
import { definitionOf, requireClinic } from '../clinics/clinics.ts';
import { localId } from '../graphql/ids.ts';
import { blueprintDocument, datedExport, dayPlanDocument, fhirBatchExport } from './exports.ts';

export const downloads = new Hono<HttpEnv>();

function download<Document extends object>(
  path: string,
  read: (caller: Caller, id: string, query: object) => Promise<Document>,
  write: (caller: Caller, document: Document & { language?: Language }) => OutputFile | Promise<OutputFile>,
): void {
  downloads.get(path, async (c) => {
    const { caller } = c.var;
    const { id = '', ...query } = { ...c.req.query(), ...c.req.param() } as Record<string, string>;
    // A caller who names no language gets English with semicolons, as programs for 0.1.0 expect.
    const language = c.req.header('clinic-language') ? caller.language : undefined;
    const { name, mediaType, bytes } = await write(caller, {
      ...(await read(caller, localId(id), query)),
      language,
    });
    return c.body(bytes, 200, {
      'content-type': mediaType,
      'content-disposition': `attachment; filename="${name}"`,
    });
  });
}

download(
  '/clinics/:id/clinic.json',
  async (caller, id) => ({ clinic: definitionOf(await requireClinic(caller, id, 'read')) }),
  (_, { clinic }) => writeClinicFile(clinic),
);
download(
  '/blueprints/:id/clinic.json',
  async (caller, id) => ({ clinic: definitionOf(await requireBlueprint(caller, id, 'read')) }),
  (_, { clinic }) => writeClinicFile(clinic),
);
download('/blueprints/:id/blueprint.xlsx', blueprintDocument, async (caller, document) =>
  caller.compute.files('writeBlueprintWorkbook', {
    ...document,
    punctualWait: await punctualWait(caller, document.clinic, { agenda: document.agenda }),
  }),
);
download('/blueprints/:id/blueprint.csv', blueprintDocument, ({ compute }, document) =>
  compute.files('writeBlueprintCsv', document),
);
download('/clinics/:id/calendar.ics', datedExport, ({ compute }, document) =>
  compute.files('writeCalendar', document),
);
download('/clinics/:id/fhir.json', datedExport, ({ compute }, document) =>
  compute.files('writeFhirBundle', document),
);
download('/clinics/:id/fhir.ndjson', fhirBatchExport, ({ compute }, document) =>
  compute.files('writeFhirBatches', document),
);
download('/clinics/:id/days/:date/plan.xlsx', dayPlanDocument, ({ compute }, document) =>
  compute.files('writeDayPlanWorkbook', document),
);
download('/clinics/:id/days/:date/plan.csv', dayPlanDocument, ({ compute }, document) =>
  compute.files('writeDayPlanCsv', document),
);
