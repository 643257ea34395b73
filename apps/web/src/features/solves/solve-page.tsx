import { formatCost, formatDateTime, formatNumber, href, useData, useLive, useParam } from '@/lib';
import { useFollowDepartment } from '@/shell';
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
} from '@/ui';
import { Elapsed } from './elapsed.tsx';
import { LAYOUTS, METHODS } from './methods.ts';
import { SolveActions } from './solve-actions.tsx';
import { describeSaving, formatGap, headline, Quality, Statistics } from './solve-result.tsx';
import { SOLVE, SOLVE_STATE, type Solve, type SolveState } from './solve-state.ts';
import { isUnderWay, SolveStatusBadge } from './solve-status.tsx';
import { BOUNDS, TraceChart } from './trace-chart.tsx';

interface SolveProps {
  solve: Solve;
  state: SolveState;
}

function UnderWay({ solve, state: { status, startedAt, progress, stopRequested } }: SolveProps) {
  const { replicationsDone: done, replicationsTotal: total } = progress ?? {};
  const label = stopRequested
    ? 'Stopping, and keeping the best blueprint so far…'
    : status === 'QUEUED'
      ? 'Waiting for its turn. You can leave this page: the solve goes on.'
      : total
        ? `${done} of ${total} samples solved`
        : 'Looking for better blueprints. You can leave this page: the solve goes on.';
  const { timeLimit } = solve.settings;
  const bound = progress?.lowerBound ?? null;
  return (
    <>
      <Progress label={label} value={total ? (done ?? 0) / total : undefined} />
      {progress && startedAt && (
        <Stats>
          <Stat label="Best cost so far" value={formatCost(progress.cost)} note="lower is better" />
          <Stat
            label="Most that is left to gain"
            value={bound === null ? 'Unknown' : formatGap(progress.cost > 0 ? 1 - bound / progress.cost : 0)}
            note={bound !== null && `${BOUNDS[progress.bound].toLowerCase()} ${formatCost(bound)}`}
          />
          <Stat
            label="Time"
            value={<Elapsed startedAt={startedAt} reported={progress.seconds} />}
            note={timeLimit && `of at most ${formatNumber(timeLimit, 1)} s`}
          />
        </Stats>
      )}
    </>
  );
}

function Summary({ solve, state }: SolveProps) {
  const { snapshot } = solve;
  const { status, result, failure } = state;
  if (isUnderWay(status)) return <UnderWay solve={solve} state={state} />;
  if (status === 'CANCELLED')
    return <Notice tone="neutral">This solve was cancelled, so it made no blueprint.</Notice>;
  if (!result) {
    return (
      <Notice tone="danger" title="This solve failed">
        {failure}
      </Notice>
    );
  }
  return (
    <>
      <Notice tone={result.saving > 0 ? 'success' : 'neutral'} title={headline(snapshot, result)}>
        {describeSaving(result)}
      </Notice>
      <MeasureStats
        clinic={snapshot}
        evaluation={result.evaluation}
        blueprint={result}
        before={{ name: 'the average-day blueprint', evaluation: { expected: result.baseline } }}
      />
    </>
  );
}

function Findings({ solve: { snapshot, settings }, state: { status, result, progress, trace } }: SolveProps) {
  const best = result ?? (isUnderWay(status) ? progress : null);
  if (!best) return null;
  const title = result ? 'Blueprint' : 'Best blueprint so far';
  const aside = (
    <>
      {settings.method !== 'AVERAGE' && <TraceChart trace={trace} bound={best.bound} />}
      {result && <Quality clinic={snapshot} result={result} />}
    </>
  );
  return (
    <Split aside={aside}>
      <Card title={title}>
        <AgendaGrid label={title} clinic={snapshot} blueprint={best} />
      </Card>
      {result && (
        <Card flush title="Minutes per clinic day">
          <DisciplineMeasures clinic={snapshot} evaluation={result.evaluation} />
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
    `Started by ${author.name}, ${formatDateTime(createdAt)}`,
  ];
  return (
    <Page
      title="Solve"
      crumbs={[
        { label: 'Clinics', href: '/clinics' },
        { label: clinic.name, href: href('/clinic', { id: clinic.id }) },
      ]}
      badges={<span role="status">{state && <SolveStatusBadge status={state.status} />}</span>}
      description={facts.filter(Boolean).join(' · ')}
      actions={state && <SolveActions solve={solve} state={state} />}
    >
      <Loaded query={live}>
        {({ solveUpdated }) => (
          <>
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
