import { DriftNotice } from '@/features/clinics/drift-notice.tsx';
import { measuredBefore } from '@/features/clinics/figures.ts';
import { formatDateTime, formatMinutes, formatNumber, href, useData, useLive, useParam } from '@/lib';
import { useFollowDepartment, useViewer } from '@/shell';
import {
  AgendaGrid,
  Card,
  DisciplineMeasures,
  Loaded,
  MeasureStats,
  NotFound,
  Notice,
  Page,
  Progress,
  Split,
  Stat,
  Stats,
  weightedMinutes,
} from '@/ui';
import { ChangeSteps } from './change-steps.tsx';
import { Elapsed } from './elapsed.tsx';
import { Headline } from './headline.tsx';
import { LAYOUTS, METHODS } from './methods.ts';
import { t } from './nl.ts';
import { SolveActions } from './solve-actions.tsx';
import { formatGap, Quality, Statistics } from './solve-result.tsx';
import { SOLVE, SOLVE_STATE, type Solve, type SolveState } from './solve-state.ts';
import { isUnderWay, SolveStatusBadge } from './solve-status.tsx';
import { TraceChart } from './trace-chart.tsx';

interface SolveProps {
  solve: Solve;
  state: SolveState;
}

function UnderWay({ solve, state: { status, startedAt, progress, stopRequested } }: SolveProps) {
  const { replicationsDone: done, replicationsTotal: total } = progress ?? {};
  const label = stopRequested
    ? t('Stopping, and keeping the best blueprint so far…')
    : status === 'QUEUED'
      ? t('Waiting for its turn. You can leave this page: the solve goes on.')
      : total
        ? t('{done} of {total} samples solved', { done: done ?? 0, total })
        : t('Looking for better blueprints. You can leave this page: the solve goes on.');
  const { timeLimit } = solve.settings;
  const bound = progress?.lowerBound ?? null;
  return (
    <>
      <Progress label={label} value={total ? (done ?? 0) / total : undefined} />
      {progress && startedAt && (
        <Stats>
          <Stat
            label={t('Best so far')}
            value={formatMinutes(weightedMinutes(solve.definition, progress.cost))}
            note={t('lost a day to waiting, overtime and idle time')}
          />
          <Stat
            label={t('Most that is left to gain')}
            value={
              bound === null ? t('Unknown') : formatGap(progress.cost > 0 ? 1 - bound / progress.cost : 0)
            }
            note={bound !== null && (progress.bound === 'PROVEN' ? t('proven') : t('estimated'))}
          />
          <Stat
            label={t('Time')}
            value={<Elapsed startedAt={startedAt} reported={progress.seconds} />}
            note={timeLimit && t('of at most {seconds} s', { seconds: formatNumber(timeLimit, 1) })}
          />
        </Stats>
      )}
    </>
  );
}

function Summary({ solve, state }: SolveProps) {
  const { definition, clinic, comparison } = solve;
  const canPlan = useViewer().can('PLANNER', clinic.department.id) && !clinic.archivedAt;
  const { status, result, failure } = state;
  if (isUnderWay(status)) return <UnderWay solve={solve} state={state} />;
  if (status === 'CANCELLED')
    return <Notice tone="neutral">{t('This solve was cancelled, so it made no blueprint.')}</Notice>;
  if (!result) {
    return (
      <Notice tone="danger" title={t('This solve failed')}>
        {failure}
      </Notice>
    );
  }
  return (
    <>
      <Headline solve={solve} result={result} />
      <MeasureStats
        clinic={definition}
        clinicId={canPlan ? clinic.id : undefined}
        evaluation={result.evaluation}
        blueprint={result}
        before={comparison ? measuredBefore(comparison) : undefined}
      />
      {result.steps && result.steps.length > 0 && (
        <ChangeSteps solve={solve} steps={result.steps} canPlan={canPlan} />
      )}
    </>
  );
}

function Findings({
  solve: { definition, settings },
  state: { status, result, progress, trace },
}: SolveProps) {
  const best = result ?? (isUnderWay(status) ? progress : null);
  if (!best) return null;
  const title = result ? t('Blueprint') : t('Best blueprint so far');
  const aside = (
    <>
      {settings.method !== 'AVERAGE' && <TraceChart clinic={definition} trace={trace} bound={best.bound} />}
      {result && <Quality clinic={definition} result={result} />}
    </>
  );
  return (
    <Split aside={aside}>
      <Card title={title}>
        <AgendaGrid label={title} clinic={definition} blueprint={best} />
      </Card>
      {result && (
        <Card flush title={t('Minutes per clinic day')}>
          <DisciplineMeasures clinic={definition} evaluation={result.evaluation} />
        </Card>
      )}
      {result?.statistics && <Statistics statistics={result.statistics} />}
    </Split>
  );
}

function LiveSolve({ solve }: { solve: Solve }) {
  const { id, clinic, settings, weightProfile, author, createdAt } = solve;
  const live = useLive(SOLVE_STATE, { id });
  const state = live.data?.solveUpdated;
  useFollowDepartment(clinic.department.id);
  const facts = [
    METHODS[settings.method].label,
    settings.layout && LAYOUTS[settings.layout].label,
    weightProfile?.name,
    settings.maxChanges !== null &&
      t('At most {count, plural, one {# place} other {# places}} changed', { count: settings.maxChanges }),
    t('Started by {name}, {time}', { name: author.name, time: formatDateTime(createdAt) }),
  ];
  return (
    <Page
      title={t('Solve')}
      crumbs={[
        { label: t('Clinics'), href: '/clinics' },
        { label: clinic.name, href: href('/clinic', { id: clinic.id }) },
      ]}
      badges={<span role="status">{state && <SolveStatusBadge status={state.status} />}</span>}
      description={facts.filter(Boolean).join(' · ')}
      actions={state && <SolveActions solve={solve} state={state} />}
    >
      <Loaded query={live}>
        {({ solveUpdated }) => (
          <>
            <DriftNotice clinicId={clinic.id} flag={solve.driftFlag} />
            <Summary solve={solve} state={solveUpdated} />
            <Findings solve={solve} state={solveUpdated} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

export function SolvePage() {
  const id = useParam('id');
  return (
    <Loaded query={useData(SOLVE, { id })}>
      {({ solve }) => (solve ? <LiveSolve key={id} solve={solve} /> : <NotFound what="solve" />)}
    </Loaded>
  );
}
