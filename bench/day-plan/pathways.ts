import { readFileSync } from 'node:fs';
import { type BlueprintAgenda, type Clinic, expandClinic, parseClinic } from '@clinic-blueprint/solver';
import { seededRandom } from '../../packages/solver/src/scenarios/random.ts';

export const PATHWAY_PATIENTS = 20;

const example = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../examples/real-clinics/${name}.json`, import.meta.url), 'utf8'));

/** An example with its best known agenda, and enough NPs for 20 patients. Most of them end up in overtime. */
export function crowdedClinic(name: string, more: object = {}): { clinic: Clinic; agenda: BlueprintAgenda } {
  const file = example(name);
  const [np] = file.npStaff;
  const places = expandClinic(parseClinic({ ...file, npStaff: [np] })).npPlaces.length;
  const npStaff = Array.from({ length: Math.ceil(PATHWAY_PATIENTS / places) }, (_, i) => ({
    ...np,
    name: `NP ${i + 1}`,
  }));
  return { clinic: parseClinic({ ...file, npStaff, ...more }), agenda: example('best-known')[name].agenda };
}

/** A seeded list, with the clinic's shares of disciplines and pathways. */
export function listOf(clinic: Clinic, patients: number, seed: number) {
  const random = seededRandom(seed);
  const { pathways } = expandClinic(clinic);
  return Array.from({ length: patients }, (_, i) => {
    let left = random();
    const pathway = pathways.find(({ share }) => {
      left -= share;
      return left < 0;
    });
    return { reference: `${seed}-${i + 1}`, discipline: (pathway ?? pathways[0])?.name ?? '' };
  });
}
