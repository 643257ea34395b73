import { isDeepStrictEqual } from 'node:util';
import { parseSimulationSettings } from '@clinic-blueprint/solver';
import { blueprintOf, findBlueprint, requireBlueprint } from '../blueprints/blueprints.ts';
import type { Caller } from '../caller/caller.ts';
import { definitionOf } from '../clinics/clinics.ts';
import { startAnalysis } from './analyses.ts';
import { storedInput } from './stored.ts';

export const LISTED_STRESS_TESTS = 10;

export async function startStressTest(caller: Caller, blueprintId: string, given: Record<string, unknown>) {
  const version = await requireBlueprint(caller, blueprintId, 'analyse');
  const settings = Object.fromEntries(Object.entries(given).filter(([, value]) => value != null));
  const clinic = definitionOf(version);
  const own = clinic.variation && { durationCv: clinic.variation.cv, noShow: clinic.variation.noShow };
  return startAnalysis(caller, version.clinic, blueprintId, {
    kind: 'STRESS_TEST',
    clinic,
    blueprint: blueprintOf(version),
    settings: parseSimulationSettings({ ...own, ...settings }),
  });
}

/** Those of the version's present places: editing a draft leaves its earlier tests behind. */
export async function listStressTests(caller: Caller, blueprintId: string) {
  const version = await findBlueprint(caller, blueprintId);
  if (!version) return [];
  const { regular, agenda } = blueprintOf(version);
  const tests = await caller.db.analysis.findMany({
    where: { blueprintId, kind: 'STRESS_TEST', input: { path: ['blueprint', 'regular'], equals: regular } },
    orderBy: { id: 'desc' },
    take: LISTED_STRESS_TESTS,
  });
  return tests.filter(({ input }) =>
    isDeepStrictEqual(storedInput.read(input).blueprint.agenda ?? agenda, agenda),
  );
}
