import { formatCost, formatDateTime, href } from '@/lib';
import { useViewer } from '@/shell';
import {
  AgendaGrid,
  Card,
  Columns,
  Details,
  DisciplineMeasures,
  Facts,
  Link,
  MeasureStats,
  Notice,
  Stack,
} from '@/ui';
import styles from './blueprints.module.css';
import { Comments } from './comments.tsx';
import { Comparison } from './comparison.tsx';
import { type CurrentBlueprint, useBlueprint } from './current-blueprint.tsx';
import { OutOfDate } from './notices.tsx';
import { formatPeriod, METHOD_NAMES } from './standing.tsx';

export function BlueprintPage() {
  const blueprint = useBlueprint();
  const { id, status, snapshot, regular, evaluation, clinic } = blueprint;
  const { can } = useViewer();
  const canComment =
    !clinic.archivedAt && (['PLANNER', 'MANAGER'] as const).some((role) => can(role, clinic.department.id));
  const inForce = blueprint.inForce ? null : clinic.blueprintInForce;

  return (
    <Stack>
      {status === 'REJECTED' && (
        <Notice tone="warning" title={`Rejected by ${blueprint.decidedBy?.name}`}>
          <p className={styles.typed}>{blueprint.rejectionReason}</p>
        </Notice>
      )}
      <OutOfDate {...blueprint} />
      <MeasureStats clinic={snapshot} evaluation={evaluation} blueprint={{ regular }} />
      <Card
        title="Agenda"
        description="Regular places can be booked. Held places stay free for patients from the meeting."
      >
        <Stack>
          <AgendaGrid clinic={snapshot} blueprint={{ regular }} />
          <Details summary="Minutes by discipline">
            <DisciplineMeasures clinic={snapshot} evaluation={evaluation} />
          </Details>
        </Stack>
      </Card>
      {inForce && (
        <Card>
          <Details
            summary={`Beside version ${inForce.version}, which is in force`}
            open={status === 'SUBMITTED'}
          >
            <Comparison id={id} />
          </Details>
        </Card>
      )}
      <Columns>
        <Card title="About this version">
          <About blueprint={blueprint} />
        </Card>
        <Card title="Comments">
          <Comments id={id} canComment={canComment} />
        </Card>
      </Columns>
    </Stack>
  );
}

const byAt = (person: { name: string } | null, at: string | null) =>
  person && at && `${person.name}, ${formatDateTime(at)}`;

function About({ blueprint }: { blueprint: CurrentBlueprint }) {
  const { note, method, solve, parent, status, evaluation, weightProfile } = blueprint;
  const { overtime, waiting, idle } = blueprint.snapshot.weights;
  const decision =
    { APPROVED: 'Approved by', REJECTED: 'Rejected by', WITHDRAWN: 'Withdrawn by' }[status as string] ??
    'Decided by';
  return (
    <Facts
      facts={{
        Note: note && <p className={styles.typed}>{note}</p>,
        'In force': formatPeriod(blueprint),
        Method: (
          <>
            {METHOD_NAMES[method]}{' '}
            {solve && <Link href={href('/solve', { id: solve.id })}>(see the solve)</Link>}
          </>
        ),
        'Based on': parent && (
          <Link href={href('/blueprint', { id: parent.id })}>Version {parent.version}</Link>
        ),
        Weights: `${weightProfile ? `${weightProfile.name}: ` : ''}waiting ${waiting}, overtime ${overtime}, idle time ${idle}`,
        'Expected cost': `${formatCost(evaluation.expected.cost)}${evaluation.sampled ? ', from a sample of days' : ''}`,
        'Made by': byAt(blueprint.author, blueprint.createdAt),
        'Submitted by': byAt(blueprint.submittedBy, blueprint.submittedAt),
        [decision]: byAt(blueprint.decidedBy, blueprint.decidedAt),
      }}
    />
  );
}
