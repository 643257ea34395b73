import type { ReactNode } from 'react';
import { formatDate } from '@/lib';
import { Table } from '@/ui';
import type { Plan, Stop, Visit } from '../day.ts';
import { t } from '../nl.ts';
import { type Cell, cellsOf, stateLabel } from '../timeline/cells.ts';
import { printedHeight, Timeline } from '../timeline/timeline.tsx';
import {
  byTime,
  consultationsOf,
  minutesText,
  REASONS,
  rebookings,
  returnText,
  stopText,
  talkOf,
  wishesOf,
} from '../words.ts';
import styles from './print.module.css';
import type { PrintedDay } from './print-page.tsx';

export interface SheetProps {
  day: PrintedDay;
  plan: Plan;
  /** Which edition this is, so that an old sheet can be told from a new one. */
  stamp: string;
}

/** Beyond this height the timeline gets a page of its own. Beyond these columns it is too narrow to read. */
const TIMELINE = { sharesPageUpToRem: 46, remPerLine: 1.4, mostColumns: 14 };

function Sheet({
  day,
  stamp,
  title,
  children,
}: Omit<SheetProps, 'plan'> & { title: string; children: ReactNode }) {
  return (
    <section className={styles.sheet} aria-label={title}>
      <header>
        <h2>{title}</h2>
        <p>
          <b>
            {day.definition.name}, {formatDate(day.date, { weekday: true })}
          </b>
          {stamp}
        </p>
      </header>
      {children}
    </section>
  );
}

/** Why a patient of the printed plan is not coming after all. */
export function goneNote({ patients }: PrintedDay, patientId: string): string | false {
  const patient = patients.find(({ id }) => id === patientId);
  return patient ? patient.status === 'ABSENT' && t('ABSENT') : t('OFF THE LIST');
}

function notesOf({ day, plan }: SheetProps, { patientId, returns }: Visit): string {
  const patient = day.patients.find(({ id }) => id === patientId);
  const notes = [
    plan.moves.some((move) => move.patientId === patientId) && t('MOVED'),
    patient?.urgent && t('URGENT'),
    patient?.tumourType,
    ...(patient ? wishesOf(patient) : []),
    ...returns.map(returnText),
    plan.conflicts.some((conflict) => conflict.patientId === patientId) && t('WISH NOT MET'),
  ];
  return goneNote(day, patientId) || notes.filter(Boolean).join(', ');
}

const nameOf = (day: PrintedDay, { patientId, reference }: Visit) =>
  goneNote(day, patientId) ? <s>{reference}</s> : <b>{reference}</b>;
const occupant = (day: PrintedDay, cell: Cell) =>
  cell.walkIn ? nameOf(day, cell.walkIn.visit) : <i>{stateLabel(cell)}</i>;
const timeOf = ({ start, walkIn }: Cell) => (walkIn?.stop.overtime ? `${start} ${t('overtime')}` : start);
const lineOf = (stop: Stop | undefined) => (stop ? `${stop.start}  ${stop.staffName}` : '–');
const waitOf = ({ waitMinutes }: Visit) => (waitMinutes > 0 ? minutesText(waitMinutes) : '–');
const cliniciansOf = (visit: Visit) =>
  consultationsOf(visit).map(lineOf).join('\n') || (visit.returns.length > 0 ? '–' : t('No specialist'));

export function WholeDaySheet(props: SheetProps) {
  const { day, plan } = props;
  const toRebook = rebookings(plan);
  const absent = day.patients.filter(
    ({ id, status }) => status === 'ABSENT' && !plan.visits.some(({ patientId }) => patientId === id),
  );
  const timeline = plan.agendas.length <= TIMELINE.mostColumns && (
    <Timeline clinic={day.definition} plan={plan} print />
  );
  const lines = plan.visits.reduce((total, visit) => total + Math.max(1, consultationsOf(visit).length), 0);
  const sharesPage =
    lines * TIMELINE.remPerLine + printedHeight(day.definition, plan) <= TIMELINE.sharesPageUpToRem;
  return (
    <>
      <Sheet {...props} title={t('Whole day')}>
        <div className={styles.dense}>
          <Table
            label={t('Whole day')}
            rows={plan.visits.toSorted(byTime)}
            empty={<p>{t('No patients.')}</p>}
            columns={[
              { header: t('Patient'), cell: (visit) => nameOf(day, visit) },
              { header: t('NP'), cell: (visit) => lineOf(talkOf(visit)) },
              { header: t('Clinician'), cell: cliniciansOf },
              { header: t('Wait'), numeric: true, cell: waitOf },
              { header: t('Notes'), cell: (visit) => notesOf(props, visit) },
            ]}
          />
        </div>
        {plan.postponed.length > 0 && (
          <p>
            <b>
              {t('{count, plural, one {# patient} other {# patients}} postponed:', {
                count: plan.postponed.length,
              })}
            </b>{' '}
            {plan.postponed.map(({ reference, reason }) => `${reference} (${REASONS[reason]})`).join(', ')}.
          </p>
        )}
        {absent.length > 0 && (
          <p>
            <b>{t('Absent')}:</b> {absent.map(({ reference }) => reference).join(', ')}.
          </p>
        )}
        {toRebook.length > 0 && (
          <p>
            <b>{t('Regular patients to rebook')}:</b> {toRebook.join('; ')}.
          </p>
        )}
        {sharesPage && timeline}
      </Sheet>
      {!sharesPage && timeline && (
        <Sheet {...props} title={t('Timeline')}>
          {timeline}
        </Sheet>
      )}
    </>
  );
}

export function NpSheets(props: SheetProps) {
  const { day, plan } = props;
  return plan.agendas
    .filter(({ discipline }) => !discipline)
    .map((agenda) => (
      <Sheet key={agenda.staffId} {...props} title={agenda.staffName}>
        <Table
          label={agenda.staffName}
          rows={cellsOf(plan, agenda)}
          columns={[
            { header: t('Time'), width: 64, cell: timeOf },
            { header: t('Patient'), cell: (cell) => occupant(day, cell) },
            { header: t('Goes on to'), cell: ({ walkIn }) => walkIn && cliniciansOf(walkIn.visit) },
            { header: t('Wait'), numeric: true, cell: ({ walkIn }) => walkIn && waitOf(walkIn.visit) },
            { header: t('Notes'), cell: ({ walkIn }) => walkIn && notesOf(props, walkIn.visit) },
            { header: t('Seen'), width: 56, cell: ({ walkIn }) => walkIn && <span className={styles.box} /> },
          ]}
        />
      </Sheet>
    ));
}

/** Where a walk-in comes from and goes next. */
function routeOf({ visit: { stops }, stop }: NonNullable<Cell['walkIn']>) {
  const [before, after] = [stops[stops.indexOf(stop) - 1], stops[stops.indexOf(stop) + 1]];
  return [
    before && t('from {place}', { place: stopText(before) }),
    after && t('then {place}', { place: stopText(after) }),
  ];
}

export function DisciplineSheets(props: SheetProps) {
  const { day, plan } = props;
  return day.definition.disciplines.map(({ name }) => (
    <Sheet key={name} {...props} title={name}>
      <div className={`${styles.side} ${styles.dense}`}>
        {plan.agendas
          .filter(({ discipline }) => discipline === name)
          .map((agenda) => (
            <Table
              key={agenda.staffId}
              label={agenda.staffName}
              rows={cellsOf(plan, agenda)}
              columns={[
                { header: t('Time'), width: 72, cell: timeOf },
                {
                  header: agenda.staffName,
                  cell: ({ walkIn, ...cell }) => (
                    <>
                      {occupant(day, { ...cell, walkIn })}
                      {walkIn && (
                        <small>
                          {[...routeOf(walkIn), notesOf(props, walkIn.visit)].filter(Boolean).join(', ')}
                        </small>
                      )}
                    </>
                  ),
                },
              ]}
            />
          ))}
      </div>
      <p>{t('Walk-ins are shown in bold.')}</p>
    </Sheet>
  ));
}
