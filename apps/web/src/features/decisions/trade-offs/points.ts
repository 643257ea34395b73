import type { Clinic, Grid, Measures } from '@clinic-blueprint/solver/clinic';
import { regularAppointments } from '@clinic-blueprint/solver/clinic';
import { inMinutes } from '@/ui';
import type { Study } from '../study.tsx';

/** One blueprint of a trade-off. Waiting, overtime and idle time are minutes per clinic day. */
export interface Point extends ReturnType<typeof inMinutes> {
  id: string;
  kind: 'solved' | 'average' | 'in-force';
  label: string;
  clinic: Clinic;
  regular: Grid;
  measures: Measures;
  appointments: number;
  /** The version that has this grid, if there is one. */
  version?: { id: string; version: number } | null;
}

const toPoint = (point: Omit<Point, 'appointments' | keyof ReturnType<typeof inMinutes>>): Point => ({
  ...point,
  ...inMinutes(point.clinic, point.measures),
  appointments: regularAppointments({ regular: point.regular }),
});

export function pointsOf({ snapshot, solves, blueprint, blueprintEvaluation }: Study): Point[] {
  const points = solves.flatMap(({ id, label, settings, result, ...solve }) =>
    result
      ? toPoint({
          id,
          kind: settings.method === 'AVERAGE' ? 'average' : 'solved',
          label: label ?? '',
          clinic: solve.snapshot,
          regular: result.regular,
          measures: result.evaluation.expected,
          version: solve.blueprint,
        })
      : [],
  );
  if (!blueprint || !blueprintEvaluation) return points;
  const inForce = toPoint({
    id: blueprint.id,
    kind: 'in-force',
    label: `In force (version ${blueprint.version})`,
    clinic: snapshot,
    regular: blueprint.regular,
    measures: blueprintEvaluation.expected,
    version: blueprint,
  });
  return [...points, inForce];
}

/** Different weights often give the same blueprint, and one mark then stands for them all. */
export const coincide = (a: Point, b: Point): boolean =>
  Math.abs(a.waiting - b.waiting) < 0.5 && Math.abs(a.idle - b.idle) < 0.5;
