import { slotTime } from '@clinic-blueprint/solver/clinic';
import type { ReactNode } from 'react';
import { formatDate, plural } from '@/lib';
import { Table } from '@/ui';
import type { Plan, Visit } from '../day.ts';
import { lastSlotOf, type Place, placeAt, stateLabel } from '../timeline/places.ts';
import { Timeline } from '../timeline/timeline.tsx';
import { byNpTime, REASONS, rebookings, slotsUpTo, staffName, wishesOf } from '../words.ts';
import styles from './print.module.css';
import type { PrintedDay } from './print-page.tsx';

interface SheetProps {
  day: PrintedDay;
  plan: Plan;
  /** Which revision this is, so that an old sheet can be told from a new one. */
  stamp: string;
}

/** Beyond these, the timeline gets a page of its own, and then is too narrow to read and is left out. */
const TIMELINE = { sharesPageUpToRows: 34, mostColumns: 14 };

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

function notesOf({ day, plan }: SheetProps, { patientId }: Visit): string {
  const patient = day.patients.find(({ id }) => id === patientId);
  return [
    plan.moves.some((move) => move.patientId === patientId) && 'MOVED',
    patient?.urgent && 'URGENT',
    patient?.tumourType,
    ...(patient ? wishesOf(day.definition, patient) : []),
    plan.conflicts.some((conflict) => conflict.patientId === patientId) && 'WISH NOT MET',
  ]
    .filter(Boolean)
    .join(', ');
}

const clinicianOf = ({ discipline, appointment }: Visit) => `${discipline} ${appointment.clinician}`;
const waitOf = ({ waitMinutes }: Visit) => (waitMinutes > 0 ? `${waitMinutes} min` : '–');
const occupant = (place: Place) =>
  place.visit ? <b>{place.visit.reference}</b> : <i>{stateLabel(place)}</i>;
const tickBox = {
  header: 'Seen',
  width: 48,
  cell: ({ visit }: Place) => visit && <span className={styles.box} />,
};

export function WholeDaySheet(props: SheetProps) {
  const { day, plan } = props;
  const toRebook = rebookings(day.definition, plan);
  const timeline = plan.agendas.length <= TIMELINE.mostColumns && (
    <Timeline clinic={day.definition} plan={plan} print />
  );
  const sharesPage =
    plan.visits.length + 1.5 * lastSlotOf(day.definition, plan.visits) <= TIMELINE.sharesPageUpToRows;
  return (
    <>
      <Sheet {...props} title="Whole day">
        <div className={styles.dense}>
          <Table
            label="Whole day"
            rows={plan.visits.toSorted(byNpTime)}
            empty={<p>No patients.</p>}
            columns={[
              { header: 'Patient', cell: ({ reference }) => <b>{reference}</b> },
              { header: 'NP', cell: ({ appointment: at }) => `${at.npTime}  NP ${at.np}` },
              {
                header: 'Clinician',
                cell: (visit) => `${visit.appointment.clinicianTime}  ${clinicianOf(visit)}`,
              },
              { header: 'Wait', numeric: true, cell: waitOf },
              { header: 'Notes', cell: (visit) => notesOf(props, visit) },
            ]}
          />
        </div>
        {plan.postponed.length > 0 && (
          <p>
            <b>{plural(plan.postponed.length, 'patient')} postponed:</b>{' '}
            {plan.postponed.map(({ reference, reason }) => `${reference} (${REASONS[reason]})`).join(', ')}.
          </p>
        )}
        {toRebook.length > 0 && (
          <p>
            <b>Regular patients to rebook:</b> {toRebook.join('; ')}.
          </p>
        )}
        {sharesPage && timeline}
      </Sheet>
      {!sharesPage && timeline && (
        <Sheet {...props} title="Timeline">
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
      <Sheet key={agenda.number} {...props} title={staffName(agenda)}>
        <Table
          label={staffName(agenda)}
          rows={slotsUpTo(day.definition.slots).map((slot) => placeAt(plan, agenda, slot))}
          columns={[
            { header: 'Time', width: 64, cell: ({ slot }) => slotTime(day.definition, slot) },
            { header: 'Patient', cell: occupant },
            { header: 'Goes on to', cell: ({ visit }) => visit && clinicianOf(visit) },
            { header: 'At', cell: ({ visit }) => visit?.appointment.clinicianTime },
            { header: 'Wait', numeric: true, cell: ({ visit }) => visit && waitOf(visit) },
            { header: 'Notes', cell: ({ visit }) => visit && notesOf(props, visit) },
            tickBox,
          ]}
        />
      </Sheet>
    ));
}

export function DisciplineSheets(props: SheetProps) {
  const { day, plan } = props;
  const clinic = day.definition;
  const time = (slot: number) => slotTime(clinic, slot) + (slot > clinic.slots + 1 ? ' overtime' : '');
  return clinic.disciplines.map(({ name }) => {
    const visits = plan.visits.filter(({ discipline }) => discipline === name);
    const agendas = plan.agendas.filter(({ discipline }) => discipline === name);
    return (
      <Sheet key={name} {...props} title={name}>
        <Table
          label={name}
          rows={slotsUpTo(lastSlotOf(clinic, visits))}
          columns={[
            { header: 'Time', width: 80, cell: time },
            ...agendas.map((agenda) => ({
              header: staffName(agenda),
              cell(slot: number) {
                const place = placeAt(plan, agenda, slot);
                const { visit } = place;
                const from = visit && `from NP ${visit.appointment.np} at ${visit.appointment.npTime}`;
                return (
                  <>
                    {occupant(place)}
                    {visit && <small>{[from, notesOf(props, visit)].filter(Boolean).join(', ')}</small>}
                  </>
                );
              },
            })),
          ]}
        />
        <p>{plural(visits.length, 'walk-in')}, shown in bold.</p>
      </Sheet>
    );
  });
}
