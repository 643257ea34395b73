import { isDeepStrictEqual } from 'node:util';
import type { PatientsSource } from '@clinic-blueprint/db';
import { type Clinic, expandClinic } from '@clinic-blueprint/solver/clinic';

function patientsOf(clinic: Clinic) {
  const { pathways, demand } = expandClinic(clinic);
  return [
    pathways.flatMap(({ id, share }) => (share > 0 ? `${id} ${share.toFixed(4)}` : [])).sort(),
    demand.map(({ patients, probability }) => `${patients} ${probability.toFixed(4)}`),
  ];
}

/** The columns that say where a clinic's numbers and mix of patients came from, if a save changes that. */
export function patientsOrigin(before: Clinic | null, after: Clinic, source?: PatientsSource) {
  if (!source && before && isDeepStrictEqual(patientsOf(before), patientsOf(after))) return {};
  return { patientsSource: source ?? 'TYPED', patientsSetAt: new Date() };
}
