import { sum } from '../clinic/counts.ts';
import type { ExpandedClinic, ExpandedClinician, ExpandedDiscipline } from '../clinic/expand.ts';
import type { Model, ModelDiscipline } from '../clinic/model.ts';
import { binomial } from '../statistics/binomial.ts';

/**
 * The paper's model with real lengths. Time runs in *steps*: the longest span of which every length and time in the
 * clinic is a multiple. Step 0 starts at `origin`, and the clinic closes after `slots` steps.
 *
 * `nursePractitioners[t]` counts the NP places that end as step `t` starts, and may run past closing. `held[s][t]`
 * counts the held places that start then. Weights are per step, and scaled so that costs come out in the clinic's slots.
 */
export interface GridModel extends Model {
  disciplines: GridDiscipline[];
  /** One for each discipline by itself, in their order, then the others. */
  pathways: GridPathway[];
  /** In minutes after midnight. */
  origin: number;
  stepMinutes: number;
  /** The length of a step in the clinic's slots. */
  stepSlots: number;
  /** The waiting that a return counts as. */
  returnSteps: number;
  beforeBoard: boolean;
  /** Some patients see more than one specialist. */
  several: boolean;
  /** It is the paper's model as it stands: every length is one step, and someone of each discipline stays late. */
  plain: boolean;
}

export interface GridPathway {
  disciplines: number[];
  listed: boolean;
  share: number;
}

export interface GridDiscipline extends ModelDiscipline {
  /** The chance that a patient sees this discipline, alone or not. */
  share: number;
  walkInSteps: number;
  regularSteps: number;
  /** The hours in which places may be held: those of clinicians who take walk-ins, less their fixed places. */
  stretches: FreeStretch[];
  /** Of the regular places that the rules ask for, those that must lie in `stretches`. */
  minRegular: number;
  /** Steps that are idle under every blueprint. */
  alwaysIdle: number;
}

export interface FreeStretch {
  /** An index into the discipline's clinicians. */
  clinician: number;
  from: number;
  until: number;
}

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** A clinician's hours without their fixed places, in minutes. */
export function freeHours({ hours, fixed }: ExpandedClinician): { from: number; until: number }[] {
  return hours.flatMap(({ from, until }) => {
    const within = fixed.filter(({ start }) => start >= from && start < until);
    return [from, ...within.map(({ end }) => end)]
      .map((start, i) => ({ from: start, until: within[i]?.start ?? until }))
      .filter((stretch) => stretch.until > stretch.from);
  });
}

/**
 * No blueprint is lost by the coarse steps: moving each place back to the start of its step keeps it within hours
 * and after the consultations that feed it. To cost a given blueprint, pass the starts of its held places as `times`.
 */
export function gridModel(clinic: ExpandedClinic, times: number[] = []): GridModel {
  const { opens, closes, npMinutes, weights } = clinic;
  const ready = clinic.npPlaces.map(({ start }) => start + npMinutes);
  const edges = clinic.disciplines.flatMap(({ clinicians }) =>
    clinicians.flatMap(({ hours, fixed }) => [
      ...hours.flatMap(({ from, until }) => [from, until]),
      ...fixed.map(({ start }) => start),
    ]),
  );
  const lengths = clinic.disciplines.flatMap((d) => [d.walkInMinutes, d.regularMinutes]);
  const offsets = [closes, ...ready, ...edges, ...times].map((time) => time - opens);
  const stepMinutes = [...lengths, ...offsets].reduce(gcd, npMinutes);
  const origin = Math.min(opens + npMinutes, closes - stepMinutes);
  const stepAt = (minutes: number) => (minutes - origin) / stepMinutes;
  const slots = stepAt(closes);
  const nursePractitioners = new Array<number>(Math.max(slots, stepAt(ready.at(-1) ?? 0) + 1)).fill(0);
  for (const time of ready) nursePractitioners[stepAt(time)]!++;

  const beforeBoard = clinic.npTimes === 'before-board';
  const { pathways, demand } = beforeBoard ? clinic : withSpecialistsOnly(clinic);
  const several = pathways.some(
    ({ disciplines, share }, p) => p >= clinic.disciplines.length && disciplines.length > 0 && share > 0,
  );
  const disciplines = clinic.disciplines.map((discipline, s) => ({
    ...gridDiscipline(discipline, slots, stepMinutes, stepAt),
    share: Math.min(1, sum(pathways.map((own) => (own.disciplines.includes(s) ? own.share : 0)))),
  }));
  const plain =
    !several &&
    !beforeBoard &&
    nursePractitioners.length === slots &&
    disciplines.every((d) => d.walkInSteps === 1 && d.regularSteps === 1 && d.overtimeClinicians > 0);
  const stepSlots = stepMinutes / clinic.slotMinutes;
  return {
    slots,
    nursePractitioners,
    disciplines,
    pathways: pathways.map(({ disciplines, order, share }) => ({
      disciplines,
      listed: order === 'listed',
      share,
    })),
    demand,
    weights: {
      overtime: weights.overtime * stepSlots,
      waiting: weights.waiting * stepSlots,
      idle: weights.idle * stepSlots,
    },
    origin,
    stepMinutes,
    stepSlots,
    returnSteps: clinic.returnMinutes / stepMinutes,
    beforeBoard,
    several,
    plain,
  };
}

function gridDiscipline(
  { name, clinicians, walkInMinutes, regularMinutes, minRegular }: ExpandedDiscipline,
  slots: number,
  stepMinutes: number,
  stepAt: (minutes: number) => number,
): Omit<GridDiscipline, 'share'> {
  const walkInSteps = walkInMinutes / stepMinutes;
  const regularSteps = regularMinutes / stepMinutes;
  const minHeld = new Array<number>(slots).fill(0);
  const stretches: FreeStretch[] = [];
  let alwaysRegular = 0;
  let alwaysIdle = 0;
  for (const [i, clinician] of clinicians.entries()) {
    for (const { start, kind } of clinician.fixed) {
      if (kind === 'regular') alwaysRegular++;
      else if (stepAt(start) < 0) alwaysIdle += walkInSteps;
      else minHeld[stepAt(start)]!++;
    }
    for (const hours of freeHours(clinician)) {
      const [from, until] = [stepAt(hours.from), stepAt(hours.until)];
      if (clinician.takesWalkIns) stretches.push({ clinician: i, from, until });
      else {
        alwaysRegular += Math.floor((until - from) / regularSteps);
        alwaysIdle += (until - from) % regularSteps;
      }
    }
  }
  const within = (t: number, length: number) =>
    stretches.filter((own) => own.from <= t && t + length <= own.until);
  const maxHeld = minHeld.map((fixed, t) => fixed + within(t, walkInSteps).length);
  const stillRegular = Math.max(0, minRegular - alwaysRegular);
  const room = sum(stretches.map(({ from, until }) => until - from)) - stillRegular * regularSteps;
  return {
    name,
    overtimeClinicians: clinicians.filter(({ staysLate }) => staysLate).length,
    clinicians: minHeld.map((_, t) => within(t, 1).length),
    minHeld,
    maxHeld,
    maxTotalHeld: Math.min(sum(maxHeld), sum(minHeld) + Math.max(0, Math.floor(room / walkInSteps))),
    walkInSteps,
    regularSteps,
    stretches,
    minRegular: stillRegular,
    alwaysIdle,
  };
}

/** After the board, a patient who needs no specialist takes an NP place that is left over, and so can be left out. */
function withSpecialistsOnly({
  pathways,
  demand,
}: ExpandedClinic): Pick<ExpandedClinic, 'pathways' | 'demand'> {
  if (pathways.every(({ disciplines, share }) => disciplines.length > 0 || share === 0))
    return { pathways, demand };
  const shares = pathways.map(({ disciplines, share }) => (disciplines.length > 0 ? share : 0));
  const referred = Math.min(1, sum(shares));
  const mass = new Array<number>(demand.at(-1)!.patients + 1).fill(0);
  for (const { patients, probability } of demand) {
    for (const [count, chance] of binomial(patients, referred).entries())
      mass[count]! += probability * chance;
  }
  return {
    pathways: pathways.map((own, p) => ({
      ...own,
      share: referred > 0 ? shares[p]! / referred : Number(p === 0),
    })),
    demand: mass.flatMap((probability, patients) => (probability > 0 ? { patients, probability } : [])),
  };
}

/** The paper's model is a grid model whose steps are its slots. */
export function toGridModel(model: Model | GridModel): GridModel {
  if ('plain' in model) return model;
  const lengths = { walkInSteps: 1, regularSteps: 1, stretches: [], minRegular: 0, alwaysIdle: 0 };
  const { overtime, waiting, idle } = model.weights;
  return {
    ...model,
    weights: { overtime, waiting, idle },
    disciplines: model.disciplines.map((discipline) => ({ ...discipline, ...lengths })),
    pathways: model.disciplines.map(({ share }, s) => ({ disciplines: [s], listed: false, share })),
    origin: 0,
    stepMinutes: 1,
    stepSlots: 1,
    returnSteps: 0,
    beforeBoard: false,
    several: false,
    plain: true,
  };
}

/** The steps at which NP places end, in order. */
export const readySteps = ({ nursePractitioners }: Model): number[] =>
  nursePractitioners.flatMap((places, t) => (places > 0 ? t : []));

/** Before the board and with one specialist at most, each discipline is a queue of its own. */
export const hasSeparateQueues = ({ beforeBoard, several }: GridModel): boolean => beforeBoard && !several;

/** What a consultation adds to the cost when it is not in a held place: it is in overtime, or it is a return. */
export function missCost({ disciplines, weights, returnSteps }: GridModel, s: number): number {
  const { walkInSteps, overtimeClinicians } = disciplines[s]!;
  const own = overtimeClinicians > 0 ? weights.overtime * walkInSteps : weights.waiting * returnSteps;
  return own + weights.idle * walkInSteps;
}
