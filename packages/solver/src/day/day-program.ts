import { type GridModel, type GridPathway, missCost, readySteps } from '../model/grid-model.ts';
import type { ProgramColumn, RowKind } from '../simplex/dual-simplex.ts';

/** What a patient has still to do. Pathways that end alike share their last stages. */
interface Stage {
  /** The steps at which one of their next consultations can start, in order, each with its row. */
  times: number[];
  firstRow: number;
  /** Whether it ends with a row for all that lies past the horizon. */
  hasExit: boolean;
}

export interface Arc extends ProgramColumn {
  /** The rows that a patient leaves and enters. `to` is -1 once they are done. */
  from: number;
  to: number;
  /** Steps of waiting, and consultations that are not in a held place. `cost` is made of these. */
  wait: number;
  missed: number[];
  start?: { ready: number | null };
  stop?: { discipline: number; start: number };
  isExit?: boolean;
}

/**
 * One clinic day as a flow of several commodities, for patients with any pathway. Each stage is a chain of rows in
 * time, along which patients wait. A consultation leads from one stage to the next, and takes a place that all
 * stages share. The first rows hold a scenario's counts, laid out as by `mixOf`.
 *
 * Overtime is written out up to a horizon. Past it an exit gives everyone their consultations at once, so the program
 * never overstates a cost, and is exact when nobody takes the exit.
 */
export class DayProgram {
  readonly rows: RowKind[] = [];
  /** With 0 for a scenario's counts and for held places. */
  readonly rightHandSides: number[] = [];
  readonly arcs: Arc[] = [];
  /** The row of each place that may be held, at `s * slots + t`. */
  readonly heldRows: { place: number; row: number }[] = [];

  private readonly model: GridModel;
  private readonly horizon: number;
  private readonly places: { start: number; row: number }[][];
  private readonly stages = new Map<string, Stage>();

  /** Only the places for which `mayHold[s][t]` is above 0 get a row. `overtimeSteps` sets the horizon. */
  constructor(model: GridModel, mayHold: number[][], overtimeSteps: number) {
    const { slots, pathways, beforeBoard, nursePractitioners } = model;
    const ready = readySteps(model);
    const groups = beforeBoard ? ready.map((t) => [t]) : [ready];
    this.model = model;
    this.horizon = nursePractitioners.length + overtimeSteps;
    for (let kind = 0; kind < Math.max(1, groups.length) * pathways.length; kind++) this.row('=');
    const npRows = new Map(beforeBoard ? [] : ready.map((t) => [t, this.row('<=', nursePractitioners[t])]));

    this.places = model.disciplines.map(({ overtimeClinicians, walkInSteps }, s) => {
      const places = mayHold[s]!.flatMap((most, start) => (most > 0 ? { start, row: this.row('<=') } : []));
      for (const { start, row } of places) this.heldRows.push({ place: s * slots + start, row });
      for (let start = slots; overtimeClinicians > 0 && start < this.horizon; start += walkInSteps) {
        places.push({ start, row: this.row('<=', overtimeClinicians) });
      }
      return places;
    });

    for (const [group, times] of groups.entries()) {
      for (const [p, pathway] of pathways.entries()) {
        if (pathway.share > 0 || pathway.disciplines.length === 0)
          this.addStarts(group * pathways.length + p, pathway, times, npRows);
      }
    }
  }

  private row(kind: RowKind, rightHandSide = 0): number {
    this.rightHandSides.push(rightHandSide);
    return this.rows.push(kind) - 1;
  }

  /** A patient starts by giving up the consultations that move to another day, and taking an NP place. */
  private addStarts(
    from: number,
    { disciplines, listed }: GridPathway,
    times: number[],
    npRows: Map<number, number>,
  ) {
    const returns = disciplines
      .filter((s) => !this.staysLate(s))
      .reduce<number[][]>((subsets, s) => subsets.flatMap((subset) => [subset, [...subset, s]]), [[]]);
    for (const missed of returns) {
      const left = disciplines.filter((s) => !missed.includes(s));
      if (left.length === 0 && !this.model.beforeBoard) {
        this.addArc({ from, to: -1, wait: 0, missed, start: { ready: null } });
        continue;
      }
      for (const ready of times) {
        const entry = this.entry(left, listed, ready);
        if (entry) this.addArc({ from, ...entry, missed, start: { ready } }, npRows.get(ready));
      }
    }
  }

  /** Where a patient who is free from step `t` joins a stage. Nothing if they are too late for it. */
  private entry(left: number[], listed: boolean, t: number): { to: number; wait: number } | undefined {
    if (left.length === 0) return { to: -1, wait: 0 };
    const { times, firstRow, hasExit } = this.stage(left, listed);
    const next = times.findIndex((time) => time >= t);
    if (next >= 0) return { to: firstRow + next, wait: times[next]! - t };
    return hasExit ? { to: firstRow + times.length - 1, wait: 0 } : undefined;
  }

  private stage(left: number[], listed: boolean): Stage {
    const key = listed ? left.join('>') : left.toSorted().join();
    const known = this.stages.get(key);
    if (known) return known;

    const next = listed ? left.slice(0, 1) : left;
    const hasExit = left.every((s) => this.staysLate(s));
    const starts = next.flatMap((s) => this.places[s]!.map(({ start }) => start));
    const times = [...new Set(hasExit ? [...starts, this.horizon] : starts)].sort((a, b) => a - b);
    const firstRow = this.rows.length;
    for (const _ of times) this.row('=');
    for (let i = 1; i < times.length; i++) {
      this.addArc({ from: firstRow + i - 1, to: firstRow + i, wait: times[i]! - times[i - 1]!, missed: [] });
    }
    if (hasExit)
      this.addArc({ from: firstRow + times.length - 1, to: -1, wait: 0, missed: left, isExit: true });
    for (const s of next) {
      const rest = left.filter((other) => other !== s);
      for (const { start, row } of this.places[s]!) {
        const entry = this.entry(rest, listed, start + this.model.disciplines[s]!.walkInSteps);
        const missed = start < this.model.slots ? [] : [s];
        const from = firstRow + times.indexOf(start);
        if (entry) this.addArc({ from, ...entry, missed, stop: { discipline: s, start } }, row);
      }
    }
    const stage = { times, firstRow, hasExit };
    this.stages.set(key, stage);
    return stage;
  }

  private addArc(arc: Omit<Arc, 'cost' | 'terms'>, placeRow?: number): void {
    const terms: Arc['terms'] = [[arc.from, 1]];
    if (arc.to >= 0) terms.push([arc.to, -1]);
    if (placeRow !== undefined) terms.push([placeRow, 1]);
    const cost = arc.missed.reduce(
      (total, s) => total + missCost(this.model, s),
      this.model.weights.waiting * arc.wait,
    );
    this.arcs.push({ ...arc, cost, terms });
  }

  private staysLate(s: number): boolean {
    return this.model.disciplines[s]!.overtimeClinicians > 0;
  }
}

/** Enough overtime for all but rare days under a sensible blueprint: `√n` rounds and two more for `n` patients. */
export function usualOvertime({ disciplines, demand }: GridModel): number {
  const most = demand.at(-1)!.patients;
  return Math.max(
    ...disciplines.map(({ share, overtimeClinicians, walkInSteps, maxTotalHeld }) => {
      const patients = Math.max(0, most * share - maxTotalHeld) + Math.sqrt(most * share) + 2;
      return overtimeClinicians > 0 ? Math.ceil(patients / overtimeClinicians) * walkInSteps : 0;
    }),
  );
}
