import { Fragment } from 'react';
import { formatDate, formatList } from '@/lib';
import { t } from '../nl.ts';
import { byTime } from '../words.ts';
import styles from './print.module.css';
import { goneNote, type SheetProps } from './sheets.tsx';

/** For patients to take along: their own times, and nothing about their illness or anyone else. */
export function Slips({ day, plan, stamp, only }: SheetProps & { only: string }) {
  const visits = plan.visits.filter(
    ({ patientId }) => (!only || patientId === only) && !goneNote(day, patientId),
  );
  return (
    <div className={`${styles.sheet} ${styles.slips}`}>
      {visits.length === 0 && <p>{t('This edition has no times to hand out.')}</p>}
      {visits.toSorted(byTime).map(({ patientId, reference, stops, returns }) => (
        <section key={patientId} aria-label={reference}>
          <h2>{reference}</h2>
          <p>
            {day.definition.name}, {formatDate(day.date, { weekday: true })}
          </p>
          <dl>
            {stops.map(({ staffId, staffName, discipline, start }) => (
              <Fragment key={staffId}>
                <dt>{start}</dt>
                <dd>
                  {staffName} <small>({discipline ?? t('Nurse practitioner')})</small>
                </dd>
              </Fragment>
            ))}
          </dl>
          {returns.length > 0 && (
            <p>{t('You will see {discipline} on another day.', { discipline: formatList(returns) })}</p>
          )}
          <small>{t('These times are expected. We will call you.')}</small>
          <small>{stamp}</small>
        </section>
      ))}
    </div>
  );
}
