import { isClassic, meanPatients, regularAppointments } from '@clinic-blueprint/solver/clinic';
import { useBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import type { StressTestUpdatedSubscription } from '@/generated/graphql.ts';
import { Details, DisciplineMeasures, Stat, Stats, Table } from '@/ui';
import { formatRange, formatSlots } from '../minutes.ts';
import { t } from '../nl.ts';

const patients = (count: number) =>
  t('{count, plural, one {# patient} other {# patients}}', { count: Number(count.toFixed(1)) });

type Simulation = NonNullable<StressTestUpdatedSubscription['analysisUpdated']['simulation']>;

export function StressResult({ simulation, noShow }: { simulation: Simulation; noShow: number }) {
  const { definition: clinic, agenda, evaluation } = useBlueprint();
  const { expected } = evaluation;
  const peak = simulation.peakWaitingRoom;
  const [walkIns, regular] = [meanPatients(clinic), regularAppointments({ agenda }) * (1 - noShow)];
  const rows = [
    { label: t('Walk-ins waiting'), ...simulation.waiting, undisturbed: expected.waiting, among: walkIns },
    {
      // Only on a clinic of the paper's kind is this no part of the row above.
      label: isClassic(clinic) ? t('Waiting for an NP') : t('Of which for an NP'),
      ...simulation.npWaiting,
      undisturbed: 0,
      among: walkIns,
    },
    { label: t('Overtime'), ...simulation.overtime, undisturbed: expected.overtime, among: 0 },
    { label: t('Idle time'), ...simulation.idle, undisturbed: expected.idle, among: 0 },
    { label: t('Regular patients waiting'), ...simulation.regularWaiting, undisturbed: 0, among: regular },
  ];
  return (
    <>
      <Table
        label={t('Stress test results')}
        rows={rows}
        columns={[
          { header: t('Figure'), hideHeader: true, cell: ({ label }) => label },
          {
            header: t('Per patient'),
            numeric: true,
            cell: ({ mean, among }) => among > 0 && formatSlots(clinic, mean / among),
          },
          { header: t('Per clinic day'), numeric: true, cell: ({ mean }) => formatSlots(clinic, mean) },
          {
            header: t('95% interval'),
            numeric: true,
            cell: (row) =>
              `${formatRange(row, clinic.slotMinutes, row.mean * clinic.slotMinutes < 10 ? 1 : 0)} min`,
          },
          {
            header: t('If all runs on time'),
            numeric: true,
            cell: ({ undisturbed }) => formatSlots(clinic, undisturbed),
          },
        ]}
      />
      <Stats>
        <Stat
          label={t('Peak in the waiting room')}
          value={patients(peak.mean)}
          note={t('on average (95% interval {range})', { range: formatRange(peak, 1, 2) })}
        />
        <Stat
          label={t('Peak on a bad day')}
          value={patients(simulation.peakWaitingRoomP90)}
          note={t('nine days in ten have no more')}
        />
        <Stat
          label={t('Peak on the worst day')}
          value={patients(simulation.peakWaitingRoomMax)}
          note={t('of all that were played')}
        />
      </Stats>
      <Details summary={t('By discipline')}>
        <DisciplineMeasures clinic={clinic} evaluation={simulation} />
      </Details>
    </>
  );
}
