import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { comparisonName } from '@/features/clinics/figures.ts';
import { formatMinutes, formatPercent } from '@/lib';
import { type Evaluated, leadingCost, leadingFigures, Notice, weightedMinutes } from '@/ui';
import { t } from './nl.ts';
import type { Solve, SolveResult } from './solve-state.ts';

function waitOf(clinic: Clinic, evaluation: Evaluated): string {
  const minutes = leadingFigures(clinic, evaluation).waitPerPatient;
  return t('{minutes, plural, one {# minute} other {# minutes}}', {
    minutes: Number(minutes.toFixed(minutes < 10 ? 1 : 0)),
  });
}

/** How long patients wait, under which assumption, and what that gains on what the department uses today. */
export function Headline({
  solve: { definition, comparison },
  result: { evaluation },
}: {
  solve: Solve;
  result: SolveResult;
}) {
  const wait = waitOf(definition, evaluation);
  const title = evaluation.realistic
    ? t('On real days, patients wait {wait} on average', { wait })
    : t('If every consultation runs on time, patients wait {wait} on average', { wait });
  if (!comparison?.fits) {
    return (
      <Notice tone="neutral" title={title}>
        {comparison
          ? t('What is in use today no longer fits the clinic, so it cannot be measured on the same days.')
          : t(
              'There is nothing to compare with yet. Enter the schedule in use today on the clinic’s overview.',
            )}
      </Notice>
    );
  }
  const before = leadingCost(comparison.evaluation);
  const saving = before - leadingCost(evaluation);
  const minutes = weightedMinutes(definition, Math.abs(saving));
  const amounts = {
    minutes: formatMinutes(minutes),
    share: formatPercent(before > 0 ? Math.abs(saving) / before : 1),
  };
  const verdict =
    minutes < 0.5
      ? t('In waiting, overtime and idle time together, this is as good as that.')
      : saving > 0
        ? t(
            'In waiting, overtime and idle time together, this saves {minutes} a day on that, or {share}.',
            amounts,
          )
        : t(
            'In waiting, overtime and idle time together, this loses {minutes} a day on that, or {share}.',
            amounts,
          );
  return (
    <Notice tone={saving > 0 && minutes >= 0.5 ? 'success' : 'neutral'} title={title}>
      {t('Under {name} they wait {wait}.', {
        name: comparisonName(comparison),
        wait: waitOf(definition, comparison.evaluation),
      })}{' '}
      {verdict}
    </Notice>
  );
}
