import { meanPatients, perSlot, regularAppointments } from '@clinic-blueprint/solver/clinic';
import { GitCompareArrows } from 'lucide-react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { formatChange, formatDateTime, formatMinutes, formatNumber } from '@/lib';
import { AgendaGrid, Card, Columns, EmptyState, inMinutes, Stack, Table, Text, weightedMinutes } from '@/ui';
import { CurrentStudy, OutdatedNotice, type Study, StudyStatus } from '../study.tsx';
import { WhatIfForm } from './what-if-form.tsx';

export function WhatIfPage() {
  const { canPlan } = useClinic();
  const empty = !canPlan && (
    <Card>
      <EmptyState icon={GitCompareArrows} title="Nothing has been compared yet">
        A planner can try another NP, fewer clinicians or more patients here, without changing the clinic.
      </EmptyState>
    </Card>
  );
  return (
    <Stack>
      {canPlan && <WhatIfForm />}
      <CurrentStudy kind="WHAT_IF" empty={empty}>
        {(study) => (
          <>
            <StudyStatus study={study} canCancel={canPlan} />
            <OutdatedNotice study={study} />
            <SideBySide study={study} />
          </>
        )}
      </CurrentStudy>
    </Stack>
  );
}

type Solve = Study['solves'][number];

const most = (staff: number | number[]) => Math.max(...perSlot(staff, 1));

function figuresOf({ snapshot: clinic, meanPostponed, result }: Solve) {
  return {
    nursePractitioners: most(clinic.nursePractitioners),
    clinicians: clinic.disciplines.reduce((total, { clinicians }) => total + most(clinicians), 0),
    patients: meanPatients(clinic),
    postponed: meanPostponed,
    ...(result && {
      ...inMinutes(clinic, result.evaluation.expected),
      total: weightedMinutes(clinic, result.evaluation.expected.cost),
      appointments: regularAppointments(result),
    }),
  };
}

interface Figure {
  key: keyof ReturnType<typeof figuresOf>;
  label: string;
  minutes?: boolean;
  /** The sign of a change for the better, where there is one. */
  better?: 1 | -1;
}

const FIGURES: Figure[] = [
  { key: 'nursePractitioners', label: 'NPs' },
  { key: 'clinicians', label: 'Clinicians' },
  { key: 'patients', label: 'Patients seen' },
  { key: 'postponed', label: 'Patients without an NP place', better: -1 },
  { key: 'waitPerPatient', label: 'Wait per patient', minutes: true, better: -1 },
  { key: 'overtime', label: 'Overtime', minutes: true, better: -1 },
  { key: 'idle', label: 'Idle time', minutes: true, better: -1 },
  { key: 'total', label: 'All lost time, weighted', minutes: true, better: -1 },
  { key: 'appointments', label: 'Regular appointments', better: 1 },
];

function SideBySide({ study: { solves, createdAt } }: { study: Study }) {
  const figures = solves.map(figuresOf);
  const widest = Math.max(...figures.map(({ clinicians }) => clinicians));
  return (
    <>
      <Card
        flush
        title="Side by side"
        description={`Per clinic day, each with a blueprint that is solved for it. ${formatDateTime(createdAt)}.`}
      >
        <Table
          label="The clinic and its variants"
          rows={FIGURES}
          columns={[
            { header: 'Figure', hideHeader: true, cell: ({ label }) => label },
            ...solves.map(({ label }, i) => ({
              header: label ?? '',
              numeric: true,
              cell: (figure: Figure) => (
                <Value figure={figure} value={figures[i]?.[figure.key]} base={figures[0]?.[figure.key]} />
              ),
            })),
          ]}
        />
      </Card>
      <Columns min={Math.max(440, 100 + 30 * widest)}>
        {solves.map(
          ({ id, label, snapshot, result }) =>
            result && (
              <Card key={id} title={label}>
                <AgendaGrid compact clinic={snapshot} blueprint={result} label={`Agenda: ${label}`} />
              </Card>
            ),
        )}
      </Columns>
    </>
  );
}

function Value({
  figure: { minutes, better },
  value,
  base,
}: {
  figure: Figure;
  value?: number;
  base?: number;
}) {
  if (value === undefined) return <Text>not solved</Text>;
  // Of the figures as they are shown, so that the row adds up.
  const shown = (exact: number) => Number(exact.toFixed(minutes && exact >= 10 ? 0 : 1));
  const difference = shown(value) - shown(base ?? value);
  const change = formatChange(difference, 1);
  const tone = better && (difference * better > 0 ? 'success' : 'warning');
  return (
    <>
      {minutes ? formatMinutes(value) : formatNumber(value, 1)}
      {change !== '0' && <Text small tone={tone}>{` (${change})`}</Text>}
    </>
  );
}
