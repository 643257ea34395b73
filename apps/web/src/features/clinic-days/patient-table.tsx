import type { ReactNode } from 'react';
import { formatDate, setParams, useParam } from '@/lib';
import { Badge, Button, Choice, DisciplineName, Row, Table, Text } from '@/ui';
import styles from './day.module.css';
import {
  type Appointment,
  movesOf,
  type Patient,
  type Plan,
  useDay,
  useDayAction,
  type Visit,
} from './day.ts';
import { UPDATE_PATIENT } from './mutations.ts';
import { PatientMenu, StatusControl } from './patient-actions.tsx';
import { disciplineIndex, REASONS, wishesOf } from './words.ts';

interface Line {
  patient: Patient;
  visit?: Visit;
  postponed?: Plan['postponed'][number];
  before?: Appointment;
}

/** The list's own order while it is being entered, and the order of the afternoon once it is published. */
function useOrder(): 'list' | 'time' {
  const chosen = useParam('order');
  const { revision } = useDay().day;
  return chosen === 'list' || chosen === 'time' ? chosen : revision ? 'time' : 'list';
}

export function OrderSwitch() {
  const options = [
    { value: 'list', label: 'List order' },
    { value: 'time', label: 'By time' },
  ] as const;
  return (
    <Choice
      label="Order"
      hideLabel
      options={options}
      value={useOrder()}
      onChange={(order) => setParams({ order })}
    />
  );
}

export function PatientTable({ plan }: { plan: Plan }) {
  const { day, canEdit } = useDay();
  const clinic = day.definition;
  const byPatient = <Entry extends { patientId: string }>(entries: Entry[]) =>
    new Map(entries.map((entry) => [entry.patientId, entry]));
  const [visits, postponed, moves] = [
    byPatient(plan.visits),
    byPatient(plan.postponed),
    byPatient(movesOf(day)),
  ];
  const lines = day.patients.map(
    (patient): Line => ({
      patient,
      visit: visits.get(patient.id),
      postponed: postponed.get(patient.id),
      before: moves.get(patient.id)?.from,
    }),
  );
  const turn = ({ visit }: Line) => (visit ? visit.appointment.npSlot * 100 + visit.appointment.np : 1e6);
  if (useOrder() === 'time') lines.sort((a, b) => turn(a) - turn(b));

  return (
    <div className={styles.patients}>
      <Table
        label="Patients"
        rows={lines}
        rowKey={({ patient }) => patient.id}
        columns={[
          { header: 'Patient', cell: (line) => <PatientName {...line} /> },
          {
            header: 'Nurse practitioner',
            cell: ({ visit, before, ...line }) =>
              visit ? (
                <When time={visit.appointment.npTime} was={before?.npTime}>
                  <Text>NP {visit.appointment.np}</Text>
                </When>
              ) : (
                <Postponement {...line} />
              ),
          },
          {
            header: 'Clinician',
            cell: ({ visit, before, ...line }) => {
              const { discipline } = line.patient;
              const who = (
                <DisciplineName index={disciplineIndex(clinic, discipline)}>
                  {discipline} {visit?.appointment.clinician}
                </DisciplineName>
              );
              return visit ? (
                <When
                  time={visit.appointment.clinicianTime}
                  was={before?.clinicianTime}
                  overtime={visit.appointment.clinicianSlot > clinic.slots + 1}
                >
                  {who}
                </When>
              ) : (
                <Row>
                  {who}
                  {canEdit && <SeeToday {...line} />}
                </Row>
              );
            },
          },
          {
            header: 'Wait',
            numeric: true,
            cell: ({ visit }) =>
              visit && (visit.waitMinutes > 0 ? <b>{visit.waitMinutes} min</b> : <Text>0 min</Text>),
          },
          Boolean(day.revision) && {
            header: 'Status',
            width: canEdit ? 256 : undefined,
            cell: ({ patient, visit }) => <StatusControl patient={patient} planned={Boolean(visit)} />,
          },
          canEdit && {
            header: 'Actions',
            hideHeader: true,
            numeric: true,
            width: 48,
            cell: ({ patient, visit }) => <PatientMenu patient={patient} planned={Boolean(visit)} />,
          },
        ]}
      />
    </div>
  );
}

function PatientName({ patient, before }: Line) {
  const { day } = useDay();
  const notes = wishesOf(day.definition, patient);
  if (patient.carriedFrom) notes.unshift(`postponed on ${formatDate(patient.carriedFrom)}`);
  if (patient.tumourType) notes.unshift(patient.tumourType);
  const unmet = day.plan?.conflicts.some(({ patientId }) => patientId === patient.id);
  return (
    <>
      <Row gap={1}>
        {patient.reference}
        {patient.urgent && <Badge tone="danger">Urgent</Badge>}
        {before && <Badge tone="warning">Moved</Badge>}
        {unmet && <Badge tone="danger">Wish not met</Badge>}
      </Row>
      {notes.length > 0 && <small>{notes.join(', ')}</small>}
    </>
  );
}

function When(props: { time: string; was?: string; overtime?: boolean; children: ReactNode }) {
  const { time, was, overtime, children } = props;
  const remarks = [was && was !== time && `was ${was}`, overtime && 'overtime'].filter(Boolean);
  return (
    <>
      <span className={styles.when}>
        <b>{time}</b> {children}
      </span>
      {remarks.length > 0 && <small data-tone="warning">{remarks.join(', ')}</small>}
    </>
  );
}

function Postponement({ patient, postponed }: Line) {
  const { nextDate } = useDay().day;
  if (!postponed) return null;
  return (
    <>
      <Badge tone="warning">
        Postponed to {formatDate(patient.carriedTo ?? nextDate).replace(/ \d{4}$/, '')}
      </Badge>
      <small>{patient.carriedTo ? 'on that day’s list' : REASONS[postponed.reason]}</small>
    </>
  );
}

function SeeToday({ patient: { id, reference, postpone, carriedTo }, postponed }: Line) {
  const update = useDayAction(UPDATE_PATIENT);
  if (!postponed || carriedTo || postpone === false || postponed.reason === 'NO_CLINICIAN') return null;
  return (
    <Button
      size="small"
      aria-label={`See today: ${reference}`}
      onPress={() => update.run({ id, changes: { postpone: false } })}
    >
      See today
    </Button>
  );
}
