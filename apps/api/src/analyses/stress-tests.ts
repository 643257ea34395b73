import { parseSimulationSettings } from '@clinic-blueprint/solver';
import { findBlueprint, gridOf, requireBlueprint, snapshotOf } from '../blueprints/blueprints.ts';
import type { Caller } from '../caller/caller.ts';
import { startAnalysis } from './analyses.ts';

export const LISTED_STRESS_TESTS = 10;

export async function startStressTest(caller: Caller, blueprintId: string, given: Record<string, unknown>) {
  const version = await requireBlueprint(caller, blueprintId, 'analyse');
  const settings = Object.fromEntries(Object.entries(given).filter(([, value]) => value != null));
  return startAnalysis(caller, version.clinic, blueprintId, {
    kind: 'STRESS_TEST',
    clinic: snapshotOf(version),
    blueprint: gridOf(version),
    settings: parseSimulationSettings(settings),
  });
}

/** Those of the version's present grid: editing a draft leaves its earlier tests behind. */
export async function listStressTests(caller: Caller, blueprintId: string) {
  const version = await findBlueprint(caller, blueprintId);
  if (!version) return [];
  const input = { path: ['blueprint', 'regular'], equals: gridOf(version).regular };
  return caller.db.analysis.findMany({
    where: { blueprintId, kind: 'STRESS_TEST', input },
    orderBy: { id: 'desc' },
    take: LISTED_STRESS_TESTS,
  });
}
