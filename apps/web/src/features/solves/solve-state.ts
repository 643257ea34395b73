import { graphql } from '@/generated';
import type { SolvePageQuery, SolveStateSubscription } from '@/generated/graphql.ts';

/** What is known from the start. */
export const SOLVE = graphql(`
  query SolvePage($id: ID!) {
    solve(id: $id) {
      id
      createdAt
      definition
      author { name }
      comparison { ...ComparedWith }
      driftFlag { ...DriftWarning }
      weightProfile { id name }
      settings { method gap timeLimit seed layout sampleSize replications evaluationSize nodeLimit maxChanges }
      clinic { id name archivedAt department { id } }
    }
  }
`);

graphql(`
  fragment SolveEstimate on Estimate { mean variance low high }
`);

/** What changes. Each event is the whole state, so a repeated or a missed one does no harm. */
export const SOLVE_STATE = graphql(`
  subscription SolveState($id: ID!) {
    solveUpdated(id: $id) {
      status
      startedAt
      stopRequested
      failure
      blueprint { id version status }
      trace { seconds cost lowerBound }
      progress { seconds agenda cost lowerBound bound replicationsDone replicationsTotal }
      result {
        agenda
        lowerBound
        bound
        gap
        optimal
        ended
        seconds
        seed
        steps {
          changes
          saving
          agenda
          expected { overtime waiting idle }
          realistic { overtime waiting idle returns overtimeChance walkInWait { mean p90 } regularWait { mean p90 } }
        }
        baseline { cost }
        evaluation {
          scenarios
          sampled
          standardError
          ...Figures
          realistic { days interval { low high } disciplines { name overtime waiting idle } }
          disciplines { name expected { overtime waiting idle } }
        }
        statistics {
          sampleSize
          replications
          evaluationSize
          lower { ...SolveEstimate }
          upper { ...SolveEstimate }
          gap { ...SolveEstimate }
        }
      }
    }
  }
`);

export type Solve = NonNullable<SolvePageQuery['solve']>;
export type SolveState = SolveStateSubscription['solveUpdated'];
export type SolveResult = NonNullable<SolveState['result']>;
