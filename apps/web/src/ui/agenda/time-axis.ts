import type { Column, ExpandedClinic } from '@clinic-blueprint/solver/clinic';

export interface TimeAxis {
  from: number;
  until: number;
  remPerMinute: number;
  /** The times that get a label and a line. */
  ticks: number[];
}

const TICK_MINUTES = [15, 30, 60, 120, 240];
const REM_BETWEEN_TICKS = 2.4;

/** The span of the clinicians' hours, at a scale that gives the shortest consultation `leastRem` of height. */
export function timeAxis(clinic: ExpandedClinic, columns: Column[], leastRem: number): TimeAxis {
  const from = Math.min(
    clinic.closes,
    ...columns.flatMap(({ clinician }) => clinician.hours.map((own) => own.from)),
  );
  const until = clinic.closes;
  const shortest = Math.min(...clinic.disciplines.flatMap((own) => [own.walkInMinutes, own.regularMinutes]));
  // Where all consultations are long there is room to spare, and they get some of it.
  const remPerMinute = (shortest >= 30 ? 1.3 * leastRem : leastRem) / shortest;
  const step = TICK_MINUTES.find((minutes) => minutes * remPerMinute >= REM_BETWEEN_TICKS) ?? 480;
  const first = Math.ceil(from / step) * step;
  const ticks = Array.from({ length: Math.floor((until - first) / step) + 1 }, (_, i) => first + i * step);
  return { from, until, remPerMinute, ticks };
}

/** The column of a drawn agenda that lies under a point of the window, and the time there. */
export function spotAt(agenda: Element, x: number, y: number): { column: number; time: number } | undefined {
  for (const [column, lane] of agenda.querySelectorAll<HTMLElement>('[data-from]').entries()) {
    const { left, right, top, height } = (lane.parentElement ?? lane).getBoundingClientRect();
    const [from, until] = [Number(lane.dataset.from), Number(lane.dataset.until)];
    if (left <= x && x < right) return { column, time: from + ((y - top) / height) * (until - from) };
  }
  return undefined;
}
