import { regularAppointments } from '@clinic-blueprint/solver/clinic';
import { useRouter } from 'next/navigation';
import { comparisonName } from '@/features/clinics/figures.ts';
import { graphql } from '@/generated';
import { formatMinutes, href, useAction } from '@/lib';
import { Button, Card, leadingFigures, Table, toastFailure, weightedMinutes } from '@/ui';
import { t } from './nl.ts';
import type { Solve, SolveResult } from './solve-state.ts';

const DRAFT_STEP = graphql(`
  mutation DraftFromStep($clinicId: ID!, $agenda: Agenda!, $parentId: ID, $weightProfileId: ID) {
    createDraft(clinicId: $clinicId, agenda: $agenda, parentId: $parentId, weightProfileId: $weightProfileId) {
      __typename
      ... on Blueprint { id }
      ... on Error { message }
    }
  }
`);

type Step = NonNullable<SolveResult['steps']>[number];

/** What each number of changed places saves, so that a planner can stop where more work gains little. */
export function ChangeSteps({ solve, steps, canPlan }: { solve: Solve; steps: Step[]; canPlan: boolean }) {
  const { clinic, definition, comparison, weightProfile } = solve;
  const router = useRouter();
  const { run, pending } = useAction(DRAFT_STEP, { onFailure: toastFailure });

  async function makeDraft({ agenda }: Step) {
    const draft = await run({
      clinicId: clinic.id,
      agenda,
      parentId: comparison?.blueprint.id,
      weightProfileId: weightProfile?.id,
    });
    if (draft) router.push(href('/blueprint', { id: draft.id }));
  }

  const title = t('What each number of changes saves');
  return (
    <Card
      flush
      title={title}
      description={comparison && t('Compared with {name}.', { name: comparisonName(comparison) })}
    >
      <Table
        label={title}
        rows={steps}
        columns={[
          { header: t('Places changed'), cell: ({ changes }) => changes },
          {
            header: t('Saved per day'),
            numeric: true,
            cell: ({ saving }) => formatMinutes(weightedMinutes(definition, saving)),
          },
          {
            header: t('Wait per patient'),
            numeric: true,
            cell: (step) => formatMinutes(leadingFigures(definition, step).waitPerPatient),
          },
          {
            header: t('Overtime per day'),
            numeric: true,
            cell: (step) => formatMinutes(leadingFigures(definition, step).overtime),
          },
          { header: t('Regular appointments'), numeric: true, cell: regularAppointments },
          canPlan && {
            header: t('Actions'),
            hideHeader: true,
            numeric: true,
            // The last step is the solve's own draft.
            cell: (step) =>
              step.changes > 0 &&
              step !== steps.at(-1) && (
                <Button size="small" isDisabled={pending} onPress={() => makeDraft(step)}>
                  {t('Make a draft')}
                </Button>
              ),
          },
        ]}
      />
    </Card>
  );
}
