import { clockTime, expandClinic } from '@clinic-blueprint/solver/clinic';
import { Play } from 'lucide-react';
import { Button, Notice } from '@/ui';
import { useDay, useDayAction } from './day.ts';
import { SET_CLOCK } from './mutations.ts';
import { t } from './nl.ts';

const MINUTES_BEFORE_OPENING = 15;
const STEPS = [5, 15, 30];

/** In the demo, lets a newcomer play a whole afternoon at any hour of any day. */
export function PracticeClock() {
  const { day, key } = useDay();
  const setClock = useDayAction(SET_CLOCK);
  const { minute, practice, phase, time } = day.clock;
  const { opens } = expandClinic(day.definition);
  const start = Math.max(0, opens - MINUTES_BEFORE_OPENING);
  const goTo = (to: number) => () => setClock.run({ ...key, time: clockTime(to) });
  const canRewind = day.patients.every(({ status }) => status === 'EXPECTED' || status === 'ABSENT');

  const rewind = canRewind && (!practice || phase !== 'BEFORE') && (
    <Button size="small" variant={practice ? 'secondary' : 'primary'} icon={Play} onPress={goTo(start)}>
      {t('Practise from {time}', { time: clockTime(start) })}
    </Button>
  );
  const forward =
    (practice || phase === 'UNDER_WAY') &&
    phase !== 'OVER' &&
    STEPS.map((minutes) => (
      <Button key={minutes} size="small" isPending={setClock.pending} onPress={goTo(minute + minutes)}>
        {t('+{minutes} min', { minutes })}
      </Button>
    ));
  if (!rewind && !forward) return null;
  return (
    <Notice
      title={practice ? t('Practice clock: {time}', { time }) : t('Play this day at any hour')}
      action={
        <>
          {rewind}
          {forward}
        </>
      }
    >
      {!practice &&
        t(
          'A clinic day follows the clock. In the demo you can give it a clock of its own, and move that forward.',
        )}
    </Notice>
  );
}
