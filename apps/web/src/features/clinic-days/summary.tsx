import { plural } from '@/lib';
import { Stat, Stats } from '@/ui';
import { type Plan, useDay } from './day.ts';

export function Summary({ plan }: { plan: Plan }) {
  const { definition, startSlot } = useDay().day;
  const { visits, postponed, totals, listOrder } = plan;
  const minutes = (slots: number) => `${Math.abs(slots) * definition.slotMinutes} min`;
  const places = plan.agendas
    .filter(({ discipline }) => !discipline)
    .flatMap(({ number, places }) =>
      places.filter(
        (state, t) =>
          (state === 'OPEN' && t + 1 >= startSlot) ||
          visits.some(({ appointment }) => appointment.np === number && appointment.npSlot === t + 1),
      ),
    ).length;
  const saved = listOrder && {
    waiting: listOrder.waiting - totals.waiting,
    overtime: listOrder.overtime - totals.overtime,
  };
  const moreOrLess = (slots: number) => (slots < 0 ? 'more' : 'less');

  return (
    <Stats>
      <Stat
        label="Patients planned"
        value={visits.length}
        note={postponed.length > 0 ? `${postponed.length} postponed` : `of ${plural(places, 'NP place')}`}
        tone={postponed.length > 0 ? 'warning' : undefined}
      />
      <Stat
        label="Waiting, all patients"
        value={minutes(totals.waiting)}
        note={plan.longestWaitMinutes > 0 ? `longest wait ${plan.longestWaitMinutes} min` : 'nobody waits'}
      />
      <Stat
        label="Saved against list order"
        value={saved ? `${saved.waiting < 0 ? '−' : ''}${minutes(saved.waiting)}` : '–'}
        note={
          !saved
            ? 'list order would leave patients unseen'
            : saved.overtime === 0
              ? 'of waiting'
              : `of waiting, with ${minutes(saved.overtime)} ${moreOrLess(saved.overtime)} overtime`
        }
        tone={saved && saved.waiting > 0 ? 'success' : undefined}
      />
      <Stat
        label="Last patient leaves"
        value={plan.finish ?? '–'}
        note={totals.overtime > 0 ? `${plural(totals.overtime, 'patient')} in overtime` : 'no overtime'}
        tone={totals.overtime > 0 ? 'warning' : undefined}
      />
    </Stats>
  );
}
