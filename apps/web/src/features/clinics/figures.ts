import { graphql } from '@/generated';
import type { ComparedWithFragment } from '@/generated/graphql.ts';
import { t } from './nl.ts';

graphql(`
  fragment QuickFigures on Evaluation {
    expected { cost overtime waiting idle }
    returns
    realistic {
      cost
      overtime
      waiting
      idle
      returns
      overtimeChance
      walkInWait { mean p90 }
      regularWait { mean p90 }
    }
  }
`);

/** Without variation, `walkInWait` takes about as long as an evaluation. Lists and the editor's clicks do without. */
graphql(`
  fragment Figures on Evaluation {
    ...QuickFigures
    walkInWait { p90 sampled }
  }
`);

graphql(`
  fragment ComparedWith on Comparison {
    kind
    fits
    agenda
    definition
    blueprint { id version }
    evaluation { ...Figures }
  }
`);

/** Completes "Compared with …". */
export function comparisonName({ kind, fits, blueprint: { version } }: ComparedWithFragment): string {
  const name =
    kind === 'IN_FORCE'
      ? t('the version in force (version {version})', { version })
      : t('the schedule in use today');
  return fits ? name : t('{name}, on the clinic that it was made for', { name });
}

/** A comparison as `MeasureStats` takes it. */
export const measuredBefore = (comparison: ComparedWithFragment) => ({
  name: comparisonName(comparison),
  clinic: comparison.definition,
  evaluation: comparison.evaluation,
  blueprint: { agenda: comparison.agenda },
});
