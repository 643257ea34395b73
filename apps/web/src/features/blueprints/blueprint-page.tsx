import { describeWeights } from '@/features/weight-profiles/weight-fields.tsx';
import { formatCost, formatDate, formatDateTime, href, useData } from '@/lib';
import { useViewer } from '@/shell';
import {
  AgendaGrid,
  Card,
  Columns,
  Details,
  DisciplineMeasures,
  Facts,
  Link,
  Loaded,
  leadingCost,
  MeasureStats,
  Notice,
  Stack,
} from '@/ui';
import styles from './blueprints.module.css';
import { Comments } from './comments.tsx';
import { Comparison } from './comparison.tsx';
import { type CurrentBlueprint, useBlueprint } from './current-blueprint.tsx';
import { t } from './nl.ts';
import { OutOfDate } from './notices.tsx';
import { PrintProposal } from './print-proposal.tsx';
import { measuredToday, PROPOSAL } from './proposal.ts';
import { formatPeriod, METHOD_NAMES } from './standing.tsx';

export function BlueprintPage() {
  const blueprint = useBlueprint();
  const { id, status, definition, agenda, evaluation, clinic } = blueprint;
  const { can } = useViewer();
  const canComment =
    !clinic.archivedAt && (['PLANNER', 'MANAGER'] as const).some((role) => can(role, clinic.department.id));
  const reference = clinic.comparison?.blueprint.id === id ? null : clinic.comparison;

  return (
    <Stack>
      {status === 'REJECTED' && (
        <Notice tone="warning" title={t('Rejected by {name}', { name: blueprint.decidedBy?.name ?? '' })}>
          <p className={styles.typed}>{blueprint.rejectionReason}</p>
        </Notice>
      )}
      {blueprint.baseline && status === 'DRAFT' && (
        <Notice>
          {t(
            'This is the schedule in use today. While no version is in force, new blueprints are compared with it.',
          )}
        </Notice>
      )}
      <OutOfDate {...blueprint} />
      <Headline blueprint={blueprint} />
      <Card
        title={t('Agenda')}
        description={t('Regular places can be booked. Held places stay free for patients from the meeting.')}
        actions={<PrintProposal id={id} />}
      >
        <Stack>
          <AgendaGrid clinic={definition} blueprint={{ agenda }} />
          <Details summary={t('Minutes by discipline')}>
            <DisciplineMeasures clinic={definition} evaluation={evaluation} />
          </Details>
        </Stack>
      </Card>
      {reference && (
        <Card>
          <Details
            summary={
              reference.kind === 'IN_FORCE'
                ? t('Beside version {version}, which is in force', { version: reference.blueprint.version })
                : t('Beside the schedule in use today')
            }
            open={status === 'SUBMITTED'}
          >
            <Comparison id={id} />
          </Details>
        </Card>
      )}
      <Columns>
        <Card title={t('About this version')}>
          <About blueprint={blueprint} />
        </Card>
        <Card title={t('Comments')}>
          <Comments id={id} canComment={canComment} />
        </Card>
      </Columns>
    </Stack>
  );
}

/** Once the clinic has variation, real days lead, also for a version that was made without it. */
function Headline({
  blueprint: { id, definition, agenda, evaluation, clinic },
}: {
  blueprint: CurrentBlueprint;
}) {
  const { can } = useViewer();
  const gainedVariation = Boolean(clinic.definition.variation && !definition.variation);
  const today = useData(PROPOSAL, { id }, { pause: !gainedVariation });
  if (gainedVariation)
    return (
      <Loaded query={today}>
        {({ blueprint }) => blueprint && <MeasureStats {...measuredToday(blueprint)} />}
      </Loaded>
    );
  const canEdit = !clinic.archivedAt && can('PLANNER', clinic.department.id);
  return (
    <MeasureStats
      clinic={definition}
      evaluation={evaluation}
      blueprint={{ agenda }}
      clinicId={canEdit ? clinic.id : undefined}
    />
  );
}

const byAt = (person: { name: string } | null, at: string | null) =>
  person && at && `${person.name}, ${formatDateTime(at)}`;

function decisionLabel({ status, discarded }: CurrentBlueprint): string {
  if (status === 'APPROVED') return t('Approved by');
  if (status === 'REJECTED') return t('Rejected by');
  return discarded ? t('Discarded by') : t('Withdrawn by');
}

function About({ blueprint }: { blueprint: CurrentBlueprint }) {
  const { note, method, solve, parent, proposedFrom, definition, evaluation, weightProfile } = blueprint;
  const cost = formatCost(leadingCost(evaluation));
  return (
    <Stack>
      <Facts
        facts={{
          [t('Note')]: note && <p className={styles.typed}>{note}</p>,
          [t('In force')]: formatPeriod(blueprint),
          [t('Proposed start date')]: proposedFrom && formatDate(proposedFrom),
          [t('Method')]: (
            <>
              {METHOD_NAMES[method]}{' '}
              {solve && <Link href={href('/solve', { id: solve.id })}>{t('(see the solve)')}</Link>}
            </>
          ),
          [t('Based on')]: parent && (
            <Link href={href('/blueprint', { id: parent.id })}>
              {t('Version {version}', { version: parent.version })}
            </Link>
          ),
          [t('Made by')]: byAt(blueprint.author, blueprint.createdAt),
          [t('Submitted by')]: byAt(blueprint.submittedBy, blueprint.submittedAt),
          [decisionLabel(blueprint)]: byAt(blueprint.decidedBy, blueprint.decidedAt),
        }}
      />
      <Details summary={t('Weights and cost')}>
        <Facts
          facts={{
            [t('Weights')]:
              `${weightProfile ? `${weightProfile.name}: ` : ''}${describeWeights(definition.weights)}`,
            [t('Expected cost')]:
              evaluation.sampled || evaluation.realistic
                ? t('{cost}, from a sample of days', { cost })
                : cost,
          }}
        />
      </Details>
    </Stack>
  );
}
