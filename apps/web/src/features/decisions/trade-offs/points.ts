import { type BlueprintAgenda, type Clinic, regularAppointments } from '@clinic-blueprint/solver/clinic';
import { referenceHeading } from '@/features/blueprints/standing.tsx';
import { type Evaluated, leadingFigures } from '@/ui';
import type { Study } from '../study.tsx';

interface Candidate {
  id: string;
  kind: 'solved' | 'average' | 'in-use';
  label: string;
  clinic: Clinic;
  agenda: BlueprintAgenda;
  evaluation: Evaluated;
  /** The version that has this agenda, if there is one. */
  version: { id: string; version: number } | null;
}

/** One blueprint of a trade-off, with its leading figures in minutes. */
export type Point = Candidate & ReturnType<typeof leadingFigures> & { appointments: number };

const toPoint = (candidate: Candidate): Point => ({
  ...candidate,
  ...leadingFigures(candidate.clinic, candidate.evaluation),
  appointments: regularAppointments(candidate),
});

/** The study's blueprints, and the one that is in use now, whichever was when the study ran. */
export function pointsOf({ solves, comparison }: Study): Point[] {
  const points = solves.flatMap(({ id, label, settings, result, definition, blueprint }) => {
    const kind = settings.method === 'AVERAGE' ? 'average' : 'solved';
    return result
      ? toPoint({ ...result, id, kind, label: label ?? '', clinic: definition, version: blueprint })
      : [];
  });
  if (!comparison?.fits) return points;
  const { blueprint: version, definition: clinic, agenda, evaluation } = comparison;
  const label = referenceHeading(comparison);
  return [...points, toPoint({ id: version.id, kind: 'in-use', label, clinic, agenda, evaluation, version })];
}

/** Different weights often give the same blueprint, and one mark then stands for them all. */
export const coincide = (a: Point, b: Point): boolean =>
  Math.abs(a.waiting - b.waiting) < 0.5 && Math.abs(a.idle - b.idle) < 0.5;
