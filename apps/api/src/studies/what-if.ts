import { varyClinic } from '@clinic-blueprint/solver';
import { type Clinic, fields, InputError, parseClinic, parseInput } from '@clinic-blueprint/solver/clinic';
import { weighedClinic } from '../blueprints/drafts.ts';
import type { Caller } from '../caller/caller.ts';
import { requireClinic } from '../clinics/clinics.ts';
import type { SolveRequest } from '../solves/solves.ts';
import { say } from './messages.ts';
import { startStudy } from './studies.ts';

export const MAX_VARIANTS = 5;

export interface Variant {
  label: string;
  definition?: unknown;
  nursePractitioners?: number | null;
  clinicians?: { discipline: string; change: number }[] | null;
  patients?: number | null;
}

/** Solves the clinic as it is, and a changed copy for each variant, all under the same weights. */
export async function startWhatIf(
  caller: Caller,
  clinicId: string,
  variants: Variant[],
  weightProfileId?: string,
) {
  const clinic = await requireClinic(caller, clinicId, 'plan');
  if (variants.length < 1 || variants.length > MAX_VARIANTS) {
    throw InputError.at(['variants'], say('variants', { max: MAX_VARIANTS }));
  }
  const definition = await weighedClinic(caller, clinic, weightProfileId);
  const solves = [
    { label: say('asItIs'), definition },
    ...variants.map((each, i) => solveOf(definition, each, i)),
  ];
  return startStudy(caller, clinic, { kind: 'WHAT_IF', definition, solves });
}

function solveOf(clinic: Clinic, variant: Variant, index: number): SolveRequest {
  const { label, definition, nursePractitioners, clinicians, patients } = variant;
  try {
    const base = definition == null ? clinic : { ...parseClinic(definition), weights: clinic.weights };
    return {
      ...parseInput(fields.strictObject({ label: fields.name }), { label }),
      definition: varyClinic(base, {
        nursePractitioners: nursePractitioners ?? 0,
        clinicians: Object.fromEntries((clinicians ?? []).map((each) => [each.discipline, each.change])),
        patients: patients ?? 0,
      }),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.issues.map((issue) => ({ ...issue, path: ['variants', index, ...issue.path] })),
    );
  }
}
