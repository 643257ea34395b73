import { clockMinutes } from '@clinic-blueprint/solver/clinic';
import { Undo2 } from 'lucide-react';
import { formatDate, formatList, setParams, useParam } from '@/lib';
import { Badge, Button, Choice, DisciplineName, Row, Table, Text } from '@/ui';
import {
  type Line,
  movesOf,
  type Patient,
  type Plan,
  type Stop,
  useDay,
  useDayAction,
  type Visit,
  visitOf,
} from '../day.ts';
import { RESTORE_PATIENT } from '../mutations.ts';
import { t } from '../nl.ts';
import {
  byTime,
  consultationsOf,
  disciplineIndex,
  minutesText,
  REASONS,
  returnText,
  talkOf,
  wishesOf,
} from '../words.ts';
import styles from './list.module.css';
import { PatientMenu, SeeToday } from './patient-actions.tsx';
import { StatusControl } from './status-control.tsx';

/** The list's own order while it is being entered, and the order of the afternoon once it is published. */
function useOrder(): 'list' | 'time' {
  const chosen = useParam('order');
  const { edition } = useDay().day;
  return chosen === 'list' || chosen === 'time' ? chosen : edition ? 'time' : 'list';
}

export function OrderSwitch() {
  const options = [
    { value: 'list', label: t('List order') },
    { value: 'time', label: t('By time') },
  ] as const;
  return (
    <Choice
      label={t('Order')}
      hideLabel
      options={options}
      value={useOrder()}
      onChange={(order) => setParams({ order })}
    />
  );
}

export function PatientTable({ plan }: { plan: Plan }) {
  const { day, canEdit } = useDay();
  const lines = day.patients.map((patient): Line => ({ patient, visit: visitOf(plan, patient.id) }));
  if (useOrder() === 'time') lines.sort((a, b) => byTime(a.visit, b.visit));

  return (
    <div className={styles.patients} data-status={Boolean(day.edition)} data-actions={canEdit}>
      <Table
        label={t('Patients')}
        rows={lines}
        rowKey={({ patient }) => patient.id}
        columns={[
          { header: t('Patient'), cell: ({ patient }) => <PatientName patient={patient} /> },
          { header: t('Nurse practitioner'), cell: (line) => <Talk {...line} /> },
          { header: t('Clinician'), cell: (line) => <Consultations {...line} /> },
          { header: t('Wait'), numeric: true, cell: ({ visit }) => visit && <Wait visit={visit} /> },
          Boolean(day.edition) && {
            header: t('Status'),
            width: canEdit ? 280 : undefined,
            cell: (line) => <StatusControl {...line} />,
          },
          canEdit && {
            header: t('Actions'),
            hideHeader: true,
            numeric: true,
            width: 48,
            cell: (line) => <PatientMenu {...line} />,
          },
        ]}
      />
    </div>
  );
}

export function PatientName({ patient }: Line) {
  const { day } = useDay();
  const { id, reference, tumourType, carriedFrom, alsoOn, referenceDoubt } = patient;
  const from = carriedFrom && t('postponed on {date}', { date: formatDate(carriedFrom) });
  const notes = [tumourType, from, ...wishesOf(patient)].filter(Boolean);
  const isAbout = ({ patientId }: { patientId: string }) => patientId === id;
  return (
    <>
      <Row gap={1}>
        <span className={styles.reference}>{reference}</span>
        {patient.urgent && <Badge tone="danger">{t('Urgent')}</Badge>}
        {movesOf(day).some(isAbout) && <Badge tone="warning">{t('Moved')}</Badge>}
        {day.plan?.conflicts.some(isAbout) && <Badge tone="danger">{t('Wish not met')}</Badge>}
      </Row>
      {notes.length > 0 && <small>{notes.join(', ')}</small>}
      {alsoOn.length > 0 && (
        <small data-tone="danger">
          {t('Also on the list of {dates}', { dates: formatList(alsoOn.map((date) => formatDate(date))) })}
        </small>
      )}
      {referenceDoubt && <small data-tone="warning">{referenceDoubt}</small>}
    </>
  );
}

const NOTICEABLE_MINUTES = 5;

export function When({ patient, stop }: { patient: Patient; stop: Stop }) {
  const { day } = useDay();
  const move = movesOf(day).find(({ patientId }) => patientId === patient.id);
  const was = move?.before.find(({ discipline }) => discipline === stop.discipline)?.booked ?? stop.booked;
  const remarks = [
    stop.state === 'PLANNED' &&
      Math.abs(clockMinutes(was) - clockMinutes(stop.start)) >= NOTICEABLE_MINUTES &&
      t('was {time}', { time: was }),
    stop.overtime && t('overtime'),
  ].filter(Boolean);
  return (
    <div className={styles.when} data-state={stop.state}>
      <b>{stop.start}</b>{' '}
      {stop.discipline ? (
        <DisciplineName index={disciplineIndex(day.definition, stop.discipline)}>
          {stop.staffName}
        </DisciplineName>
      ) : (
        <Text>{stop.staffName}</Text>
      )}
      {remarks.length > 0 && <small data-tone="warning">{remarks.join(', ')}</small>}
    </div>
  );
}

function Talk({ patient, visit }: Line) {
  const talk = visit && talkOf(visit);
  if (talk) return <When patient={patient} stop={talk} />;
  if (visit) return <Text>{t('Had the talk earlier')}</Text>;
  return <AnotherDay patient={patient} />;
}

/** Where a patient stands whom this day does not give all that they need. */
function AnotherDay({ patient: { standing, carriedTo, lacksPlaceBecause } }: Line) {
  if (standing === 'DISMISSED') return <Badge>{t('No longer needs a place')}</Badge>;
  return (
    <>
      <Badge tone={carriedTo ? 'neutral' : 'warning'}>
        {carriedTo
          ? t('Postponed to {date}', { date: formatDate(carriedTo).replace(/ \d{4}$/, '') })
          : t('Postponed to another day')}
      </Badge>
      <small>{carriedTo ? t('on that day’s list') : lacksPlaceBecause && REASONS[lacksPlaceBecause]}</small>
    </>
  );
}

function Consultations({ patient, visit }: Line) {
  const { day } = useDay();
  if (!visit) {
    return (
      <Row>
        <DisciplineName index={disciplineIndex(day.definition, patient.discipline)}>
          {patient.discipline}
        </DisciplineName>
        <SeeToday patient={patient} />
      </Row>
    );
  }
  const stops = consultationsOf(visit);
  if (stops.length + visit.returns.length === 0) return <Text>{t('No specialist')}</Text>;
  return (
    <>
      {stops.map((stop) => (
        <When key={stop.discipline} patient={patient} stop={stop} />
      ))}
      {visit.returns.length > 0 && (
        <Row>
          <Text tone="warning">{returnText(formatList(visit.returns))}</Text>
          {patient.standing !== 'OFFERED' && <AnotherDay patient={patient} />}
          <SeeToday patient={patient} visit={visit} />
        </Row>
      )}
    </>
  );
}

function Wait({ visit }: { visit: Visit }) {
  const before = talkOf(visit)?.waitMinutes ?? 0;
  const between = minutesText(visit.waitMinutes);
  return (
    <>
      {visit.waitMinutes > 0 ? <b>{between}</b> : <Text>{between}</Text>}
      {before > 0 && <small>{t('{wait} before the talk', { wait: minutesText(before) })}</small>}
    </>
  );
}

export function RemovedPatients() {
  const { removed } = useDay().day;
  const restore = useDayAction(RESTORE_PATIENT);
  if (removed.length === 0) return null;
  return (
    <section className={styles.removed} aria-label={t('Removed from the list')}>
      <Text small>{t('Removed from the list')}</Text>
      {removed.map(({ id, reference }) => (
        <Button key={id} size="small" icon={Undo2} onPress={() => restore.run({ id })}>
          {t('Put back {reference}', { reference })}
        </Button>
      ))}
    </section>
  );
}
