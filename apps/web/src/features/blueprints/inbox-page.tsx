import { Inbox } from 'lucide-react';
import { graphql } from '@/generated';
import type { InboxQuery } from '@/generated/graphql.ts';
import { formatDateTime, href, nodesOf, useData, usePage } from '@/lib';
import { useViewer } from '@/shell';
import { Card, Details, EmptyState, Link, LinkButton, Loaded, Page, Pager, Stack, Together } from '@/ui';
import styles from './blueprints.module.css';
import { Comments } from './comments.tsx';
import { Comparison } from './comparison.tsx';
import { Decision } from './decision.tsx';
import { OutOfDate } from './notices.tsx';

const INBOX = graphql(`
  query Inbox($departmentId: ID, $first: Int!, $after: String) {
    blueprints(departmentId: $departmentId, status: [SUBMITTED], first: $first, after: $after) {
      edges {
        node {
          id
          version
          note
          ownWork
          outdatedBy
          obstacles
          submittedAt
          submittedBy { name }
          clinic { name today department { id } }
        }
      }
      pageInfo { hasNextPage endCursor }
    }
  }
`);

export function InboxPage() {
  const query = useData(INBOX, { departmentId: useViewer().department?.id, ...usePage(5) });
  return (
    <Page title="Inbox" description="Blueprints that wait for a manager’s decision.">
      <Loaded query={query}>
        {({ blueprints }) => (
          <Together>
            <Stack>
              {blueprints.edges.length === 0 && (
                <EmptyState
                  icon={Inbox}
                  title="Nothing waits for approval"
                  action={<LinkButton href="/clinics">See the clinics</LinkButton>}
                >
                  A blueprint appears here when a planner submits it.
                </EmptyState>
              )}
              {nodesOf(blueprints).map((proposal) => (
                <Proposal key={proposal.id} proposal={proposal} />
              ))}
              <Pager pageInfo={blueprints.pageInfo} />
            </Stack>
          </Together>
        )}
      </Loaded>
    </Page>
  );
}

function Proposal({ proposal }: { proposal: InboxQuery['blueprints']['edges'][number]['node'] }) {
  const { id, version, note, clinic, submittedBy, submittedAt } = proposal;
  const { can } = useViewer();
  const manager = can('MANAGER', clinic.department.id);
  return (
    <Card
      title={<Link href={href('/blueprint', { id })}>{`${clinic.name}, version ${version}`}</Link>}
      description={submittedAt && `Submitted by ${submittedBy?.name}, ${formatDateTime(submittedAt)}`}
      actions={manager && <Decision proposal={proposal} />}
    >
      <Stack>
        {note && <p className={styles.typed}>{note}</p>}
        <OutOfDate {...proposal} />
        <Comparison id={id} />
        <Details summary="Comments" open>
          <Comments id={id} canComment={manager || can('PLANNER', clinic.department.id)} />
        </Details>
      </Stack>
    </Card>
  );
}
