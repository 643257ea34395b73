import { say } from '../adjust/messages.ts';
import { parseBlueprint } from '../clinic/blueprint.ts';
import { InputError } from '../clinic/input-error.ts';
import type { SolveOptions } from '../clinic/results.ts';
import { parseClinic } from '../clinic/schema.ts';
import { parseSolveSettings } from '../clinic/settings.ts';
import type { Clinic } from '../clinic/types.ts';
import { now, type Request } from './job.ts';

/** Validates a solve and starts its clock. */
export function toRequest(clinic: Clinic, { onProgress: _, signal: __, ...settings }: SolveOptions): Request {
  const request = { startedAt: now(), clinic: parseClinic(clinic), settings: parseSolveSettings(settings) };
  const { from, maxChanges, method = 'exact' } = request.settings;
  if (from === undefined && maxChanges === undefined) return request;
  if (from === undefined) throw InputError.at(['maxChanges'], say('needsFrom'));
  if (maxChanges === undefined) throw InputError.at(['from'], say('needsMaxChanges'));
  if (method !== 'exact') throw InputError.at(['maxChanges'], say('changesNeedExact'));
  try {
    return { ...request, settings: { ...request.settings, from: parseBlueprint(request.clinic, from) } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.issues.map((issue) => ({ ...issue, path: ['from', ...issue.path] })));
  }
}
