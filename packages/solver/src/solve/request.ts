import type { SolveOptions } from '../clinic/results.ts';
import { parseClinic } from '../clinic/schema.ts';
import { parseSolveSettings } from '../clinic/settings.ts';
import type { Clinic } from '../clinic/types.ts';
import { now, type Request } from './job.ts';

/** Validates a solve and starts its clock. */
export function toRequest(clinic: Clinic, { onProgress: _, signal: __, ...settings }: SolveOptions): Request {
  return { startedAt: now(), clinic: parseClinic(clinic), settings: parseSolveSettings(settings) };
}
