import type { Agenda, Appointment, Booking, Conflict, DayPlan, Stop } from '@clinic-blueprint/solver';
import type { ExpandedClinic } from '@clinic-blueprint/solver/clinic';
import { slotStart, timeOf } from './day-clock.ts';
import { teamOf } from './staff.ts';

/** A plan as 0.1.0 stored it: one NP and one clinician for each patient, by slot and column number. */
export interface PlanInSlots
  extends Pick<
    DayPlan,
    'postponed' | 'postponedBecause' | 'totals' | 'longestWait' | 'lastSlot' | 'listOrder'
  > {
  visits: (Appointment & { reference: string; discipline: string; wait: number })[];
  moves: { reference: string; from: Appointment; to: Appointment | null }[];
  conflicts: Omit<Conflict, 'code' | 'params'>[];
  agendas: Pick<Agenda, 'discipline' | 'number' | 'places' | 'overtime'>[];
}

/** `disciplineOf` gives the discipline of a patient whom the plan moves, but has no visit for. */
export function inClockTime(
  model: ExpandedClinic,
  plan: PlanInSlots,
  disciplineOf: (reference: string) => string | undefined,
): DayPlan {
  const minutes = model.slotMinutes;

  function booking(disciplineId: string | null, number: number, slot: number): Booking {
    const { id = '', name = '' } = teamOf(model, disciplineId)[number - 1] ?? {};
    const place = slotStart(model, slot);
    return { staffId: id, staffName: name, disciplineId, place, booked: timeOf(place) };
  }
  const bookings = ({ np, npSlot, clinician, clinicianSlot }: Appointment, discipline = '') =>
    [booking(null, np, npSlot), booking(discipline, clinician, clinicianSlot)] as const;
  const stop = (at: Booking, waitMinutes: number): Stop => ({
    ...at,
    start: at.booked,
    end: timeOf(at.place + minutes),
    state: 'planned',
    presumed: false,
    overdue: false,
    overtime: at.place >= model.closes,
    waitMinutes,
  });

  const visits = plan.visits.map((visit) => {
    const { discipline } = visit;
    const [talk, next] = bookings(visit, discipline);
    const waitMinutes = visit.wait * minutes;
    return {
      ...visit,
      npName: talk.staffName,
      npTime: talk.booked,
      talk: stop(talk, talk.place - model.opens),
      consultations: [
        { ...stop(next, waitMinutes), disciplineId: discipline, discipline, clinician: next.staffName },
      ],
      returns: [],
      waitMinutes,
    };
  });
  return {
    ...plan,
    visits,
    finish: plan.lastSlot > 0 ? timeOf(slotStart(model, plan.lastSlot + 1)) : null,
    optimal: true,
    conflicts: plan.conflicts.map((conflict) => ({ ...conflict, code: 'text', params: {} })),
    moves: plan.moves.map((move) => {
      const discipline =
        visits.find(({ reference }) => reference === move.reference)?.discipline ??
        disciplineOf(move.reference);
      const after = move.to ? [...bookings(move.to, discipline)] : [];
      return { ...move, before: [...bookings(move.from, discipline)], after };
    }),
    agendas: plan.agendas.map((agenda) => {
      const { staffId, staffName, disciplineId } = booking(agenda.discipline, agenda.number, 1);
      const blocks = agenda.places.map((state, t) => ({
        start: timeOf(slotStart(model, t + 1)),
        minutes,
        state,
      }));
      return {
        ...agenda,
        staffId,
        staffName,
        disciplineId,
        blocks: blocks.filter(({ state }) => state !== 'off'),
      };
    }),
  };
}
