import { clockMinutes, LIMITS } from '@clinic-blueprint/solver/clinic';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { parseTime } from '@/lib';
import { Button, Card, Choice, Details, ErrorText, NumberField, Row } from '@/ui';
import { t } from '../nl.ts';
import styles from './editor.module.css';
import { MAX_AVERAGE, poissonPercentages } from './poisson.ts';
import { total } from './rows.ts';
import { Total } from './total.tsx';
import type { ClinicDraft, Entry, SectionProps } from './types.ts';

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
        label={t('Average number of patients')}
        description={t('Typing an average replaces the table below with the usual random spread around it.')}
        width={320}
        value={average}
        error={
          average === undefined || isAverage(average)
            ? undefined
            : t('Must be from 0 to {max}', { max: MAX_AVERAGE })
        }
        onChange={changeAverage}
      />
      <Details summary={t('Share of days for each number of patients')} open={Boolean(errorWithin('demand'))}>
        <div className={styles.demand}>
          {days.map((day) => (
            <div key={day.patients}>
              <div
                className={styles.bar}
                style={{ '--height': `${((day.percent || 0) / (peak || 1)) * 100}%` }}
              />
              <NumberField
                label={t('{count, plural, one {# patient} other {# patients}}', { count: day.patients })}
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
            {t('Add days with {count, plural, one {# patient} other {# patients}}', { count: demand.length })}
          </Button>
          <ErrorText>{errorAt('demand')}</ErrorText>
          <Total of={demand} />
        </Row>
      </Details>
    </>
  );
}

/** The talks that fit in the NPs' hours, as far as those can be read. */
function npPlaces({ nps, talk }: ClinicDraft): number {
  const minutes = (typed: string) => clockMinutes(parseTime(typed) ?? 'NaN');
  const talks = nps
    .flatMap(({ hours }) => hours)
    .map(({ from, until }) => (minutes(until) - minutes(from)) / (talk.booked || Number.NaN));
  return total(talks.map((count) => Math.max(0, Math.floor(count))));
}

export function Demand(props: SectionProps) {
  const { draft, update } = props;
  const places = npPlaces(draft);
  return (
    <Card
      title={t('Patients per clinic day')}
      description={t(
        'New patients who come to hear their diagnosis. Assuming too many leaves held places empty.',
      )}
    >
      <Choice
        hideLabel
        label={t('Patients per clinic day')}
        value={draft.demandVaries ? 'varies' : 'full'}
        options={[
          {
            value: 'full',
            label: t('The clinic is always full'),
            description: t('All {places} places with a nurse practitioner are taken.', { places }),
          },
          {
            value: 'varies',
            label: t('The number varies'),
            description: t('Patients beyond {places} move to the next clinic day.', { places }),
          },
        ]}
        onChange={(choice) => update({ demandVaries: choice === 'varies' })}
      />
      {draft.demandVaries && <Distribution {...props} />}
    </Card>
  );
}
