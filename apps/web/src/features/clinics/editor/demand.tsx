import { LIMITS } from '@clinic-blueprint/solver/clinic';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { formatNumber, plural } from '@/lib';
import { Button, Card, Choice, Details, ErrorText, NumberField, Row } from '@/ui';
import { type Entry, type SectionProps, slotsOf, staffFor, total } from './draft.ts';
import styles from './editor.module.css';
import { MAX_AVERAGE, poissonPercentages } from './poisson.ts';
import { Total } from './total.tsx';

function Distribution({ draft: { demand }, update, errorAt, errorWithin }: SectionProps) {
  // What was typed as the average stands until the table is changed in another way.
  const [typed, setTyped] = useState<{ average: Entry; demand: Entry[] }>();
  const mean = total(demand.map((percent, patients) => (percent || 0) * patients)) / total(demand);
  const average = typed?.demand === demand ? typed.average : Number(mean.toFixed(1)) || undefined;
  const isAverage = (value: Entry): value is number =>
    value !== undefined && value >= 0 && value <= MAX_AVERAGE;
  const peak = Math.max(...Array.from(demand, (percent) => percent || 0));
  const days = Array.from(demand, (percent, patients) => ({ percent, patients }));
  const listed = days.filter(({ percent }) => percent !== undefined);

  function changeAverage(average: Entry) {
    const next = isAverage(average) ? poissonPercentages(average) : [];
    setTyped({ average, demand: next });
    update({ demand: next });
  }

  return (
    <>
      <NumberField
        label="Average number of patients"
        description="Typing an average replaces the table below with the usual random spread around it."
        width={320}
        value={average}
        error={average === undefined || isAverage(average) ? undefined : `Must be from 0 to ${MAX_AVERAGE}`}
        onChange={changeAverage}
      />
      <Details summary="Share of days for each number of patients" open={Boolean(errorWithin('demand'))}>
        <div className={styles.demand}>
          {days.map((day) => (
            <div key={day.patients}>
              <div
                className={styles.bar}
                style={{ '--height': `${((day.percent || 0) / (peak || 1)) * 100}%` }}
              />
              <NumberField
                label={plural(day.patients, 'patient')}
                unit="%"
                value={day.percent}
                error={errorAt('demand', listed.indexOf(day), 'probability')}
                onChange={(percent) => update({ demand: demand.with(day.patients, percent) })}
              />
            </div>
          ))}
        </div>
        <Row justify="space-between">
          <Button
            icon={Plus}
            isDisabled={demand.length > LIMITS.patients}
            onPress={() => update({ demand: [...demand, undefined] })}
          >
            Add days with {plural(demand.length, 'patient')}
          </Button>
          <ErrorText>{errorAt('demand')}</ErrorText>
          <Total of={demand} />
        </Row>
      </Details>
    </>
  );
}

export function Demand(props: SectionProps) {
  const { draft, update } = props;
  const places = total(staffFor(draft.nursePractitioners, slotsOf(draft)));
  return (
    <Card
      title="Patients per clinic day"
      description="New patients who come to hear their diagnosis. Assuming too many leaves held places empty."
    >
      <Choice
        hideLabel
        label="Patients per clinic day"
        value={draft.demandVaries ? 'varies' : 'full'}
        options={[
          {
            value: 'full',
            label: 'The clinic is always full',
            description: `All ${formatNumber(places)} places with a nurse practitioner are taken.`,
          },
          {
            value: 'varies',
            label: 'The number varies',
            description: `Patients beyond ${formatNumber(places)} move to the next clinic day.`,
          },
        ]}
        onChange={(choice) => update({ demandVaries: choice === 'varies' })}
      />
      {draft.demandVaries && <Distribution {...props} />}
    </Card>
  );
}
