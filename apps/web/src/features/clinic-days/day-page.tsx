import { useEffect, useState } from 'react';
import { graphql } from '@/generated';
import { href, setParams, useData, useLive, useParam } from '@/lib';
import { useFollowDepartment, useViewer } from '@/shell';
import { Loaded, Loading, NotFound, Page } from '@/ui';
import { type Day, DayContext, type OpenDay, useDay } from './day.ts';
import { DateSwitch, DayBadge } from './day-header.tsx';
import { DayPlanner } from './day-planner.tsx';
import { PatientDialog } from './list/patient-dialog.tsx';
import { t } from './nl.ts';
import { NoPlan } from './no-plan.tsx';

const CLINIC = graphql(`
  query DayClinic($id: ID!) {
    clinic(id: $id) { id name upcomingDate department { id } }
  }
`);

const LIVE_DAY = graphql(`
  subscription LiveDay($clinicId: ID!, $date: Date!) {
    day: clinicDayUpdated(clinicId: $clinicId, date: $date) { ...DayView }
  }
`);

export function DayPage() {
  const query = useData(CLINIC, { id: useParam('clinic') });
  const date = useParam('date');
  const clinic = query.data?.clinic;
  useFollowDepartment(clinic?.department.id);
  useEffect(() => {
    if (clinic && !date) setParams({ date: clinic.upcomingDate });
  }, [clinic, date]);

  if (!clinic) return <Loaded query={query}>{() => <NotFound what="clinic" />}</Loaded>;
  if (!date) return <Loading />;
  return <LiveDay key={clinic.id} clinicId={clinic.id} date={date} departmentId={clinic.department.id} />;
}

function LiveDay({ clinicId, date, departmentId }: OpenDay['key'] & { departmentId: string }) {
  const live = useLive(LIVE_DAY, { clinicId, date }, { keepPrevious: true });
  const isScheduler = useViewer().can('SCHEDULER', departmentId);
  const [answered, setAnswered] = useState<Day>();
  const [editing, editPatient] = useState<string>();
  const accept = (day: Day) => setAnswered((known) => (known && isNewer(known, day) ? known : day));

  return (
    <Loaded query={live.failure ? { ...live, data: undefined } : live}>
      {(data) => {
        const day = answered && isNewer(answered, data.day) ? answered : data.day;
        const canEdit = isScheduler && !day.lockedBecause;
        const patient = canEdit && day.patients.find(({ id }) => id === editing);
        return (
          <DayContext value={{ day, key: { clinicId, date: day.date }, canEdit, accept, editPatient }}>
            <DayFrame />
            {patient && <PatientDialog patient={patient} onClose={() => editPatient(undefined)} />}
          </DayContext>
        );
      }}
    </Loaded>
  );
}

/** A change raises the sequence. The clock alone may change a plan back, and then the later reading holds. */
const isNewer = (a: Day, b: Day) =>
  a.date === b.date && a.sequence > b.sequence && (a.clock.minute >= b.clock.minute || a.clock.practice);

function DayFrame() {
  const { day, key } = useDay();
  const { plan, definition } = day;
  const hasContent = day.patients.length > 0 || !day.lockedBecause;
  const crumbs = [
    { label: t('Clinics'), href: '/clinics' },
    { label: t('Clinic days'), href: href('/clinic/days', { id: key.clinicId }) },
  ];
  return (
    <Page title={definition.name} crumbs={crumbs} badges={<DayBadge />} actions={<DateSwitch />}>
      {plan && hasContent ? <DayPlanner key={day.date} plan={plan} /> : <NoPlan />}
    </Page>
  );
}
