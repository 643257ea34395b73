import { toBlueprint } from '../clinic/model.ts';
import type { SolveOptions, SolveProgress } from '../clinic/results.ts';
import { parseClinic } from '../clinic/schema.ts';
import { parseSolveSettings } from '../clinic/settings.ts';
import type { Clinic } from '../clinic/types.ts';
import type { Progress } from '../search/control.ts';
import { now, type Request } from './job.ts';

/** Validates a solve and starts its clock. */
export function toRequest(clinic: Clinic, { onProgress: _, signal: __, ...settings }: SolveOptions): Request {
  return { startedAt: now(), clinic: parseClinic(clinic), settings: parseSolveSettings(settings) };
}

export function toProgress(
  { clinic, startedAt }: Request,
  { held, statistics: _, ...progress }: Progress,
): SolveProgress {
  return { ...toBlueprint(clinic, held), ...progress, seconds: (now() - startedAt) / 1000 };
}
