import { Coffee } from 'lucide-react';
import { setParams, useParam } from '@/lib';
import { Card, EmptyState, Select, Table, Text } from '@/ui';
import { type Agenda, type Plan, stopsWith, useDay } from '../day.ts';
import { t } from '../nl.ts';
import { stopText } from '../words.ts';
import styles from './list.module.css';
import { PatientName, When } from './patient-table.tsx';
import { StatusControl } from './status-control.tsx';

export function useChosenStaff({ agendas }: Plan): Agenda | undefined {
  const chosen = useParam('staff');
  return agendas.find(({ staffId }) => staffId === chosen);
}

export function StaffSwitch({ plan }: { plan: Plan }) {
  return (
    <Select
      label={t('Show the day of')}
      hideLabel
      options={[
        { value: '', label: t('Everyone’s day') },
        ...plan.agendas.map(({ staffId, staffName }) => ({ value: staffId, label: staffName })),
      ]}
      value={useChosenStaff(plan)?.staffId ?? ''}
      onChange={(staff) => setParams({ staff }, 'push')}
    />
  );
}

/** One NP's or clinician's walk-ins: who is with them, who is next, and where each is now. */
export function StaffView({ plan, staff }: { plan: Plan; staff: Agenda }) {
  const { day } = useDay();
  const lines = stopsWith(plan, staff.staffId).flatMap(({ visit, stop }) => {
    const patient = day.patients.find(({ id }) => id === visit.patientId);
    return patient ? [{ patient, visit, stop }] : [];
  });
  const next = lines.find(({ stop }) => stop.state === 'PLANNED');
  const headline = next
    ? t('Next: {reference} at {time}', { reference: next.patient.reference, time: next.stop.start })
    : t('No more walk-ins are planned.');

  return (
    <Card
      flush
      title={staff.staffName}
      description={
        lines.length > 0 && (
          <>
            <strong className={styles.next} role="status">
              {headline}
            </strong>
            {day.unpublishedChanges && t('These times have not all been published.')}
          </>
        )
      }
    >
      <div className={styles.patients} data-status={Boolean(day.edition)} data-actions={false}>
        <Table
          label={staff.staffName}
          rows={lines}
          rowKey={({ patient }) => patient.id}
          isSelected={(line) => line === next}
          empty={<EmptyState icon={Coffee} title={t('No walk-ins on this day')} />}
          columns={[
            { header: t('Patient'), cell: ({ patient }) => <PatientName patient={patient} /> },
            { header: t('Time'), cell: (line) => <When {...line} /> },
            {
              header: t('Also sees'),
              cell: ({ visit, stop }) => (
                <Text>
                  {visit.stops
                    .filter((other) => other !== stop)
                    .map(stopText)
                    .join(', ')}
                </Text>
              ),
            },
            Boolean(day.edition) && {
              header: t('Status'),
              width: 280,
              cell: (line) => <StatusControl {...line} />,
            },
          ]}
        />
      </div>
    </Card>
  );
}
