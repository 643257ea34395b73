import { Inbox } from 'lucide-react';
import { graphql } from '@/generated';
import type { InboxQuery } from '@/generated/graphql.ts';
import { formatDate, formatDateTime, href, nodesOf, useData, usePage } from '@/lib';
import { useViewer } from '@/shell';
import { Card, Details, EmptyState, Link, LinkButton, Loaded, Page, Pager, Stack, Together } from '@/ui';
import styles from './blueprints.module.css';
import { Comments } from './comments.tsx';
import { Comparison } from './comparison.tsx';
import { Decision } from './decision.tsx';
import { t } from './nl.ts';
import { OutOfDate } from './notices.tsx';
import { OutdatedVersions } from './outdated-versions.tsx';
import { PrintProposal } from './print-proposal.tsx';
import { formatVersion } from './standing.tsx';

const INBOX = graphql(`
  query Inbox($departmentId: ID, $first: Int!, $after: String) {
    blueprints(departmentId: $departmentId, status: [SUBMITTED], first: $first, after: $after) {
      edges {
        node {
          id
          version
          name
          note
          proposedFrom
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
  const departmentId = useViewer().department?.id;
  const query = useData(INBOX, { departmentId, ...usePage(5) });
  return (
    <Page title={t('Inbox')} description={t('Blueprints that wait for a manager’s decision.')}>
      <Loaded query={query}>
        {({ blueprints }) => (
          <Together>
            <Stack>
              {blueprints.edges.length === 0 && (
                <EmptyState
                  icon={Inbox}
                  title={t('Nothing waits for approval')}
                  action={<LinkButton href="/clinics">{t('See the clinics')}</LinkButton>}
                >
                  {t('A blueprint appears here when a planner submits it.')}
                </EmptyState>
              )}
              {nodesOf(blueprints).map((proposal) => (
                <Proposal key={proposal.id} proposal={proposal} />
              ))}
              <Pager pageInfo={blueprints.pageInfo} />
              <OutdatedVersions departmentId={departmentId} />
            </Stack>
          </Together>
        )}
      </Loaded>
    </Page>
  );
}

function Proposal({ proposal }: { proposal: InboxQuery['blueprints']['edges'][number]['node'] }) {
  const { id, note, proposedFrom, clinic, submittedBy, submittedAt } = proposal;
  const { can } = useViewer();
  const manager = can('MANAGER', clinic.department.id);
  return (
    <Card
      title={<Link href={href('/blueprint', { id })}>{formatVersion(proposal)}</Link>}
      description={
        submittedAt &&
        t('Submitted by {name}, {time}', { name: submittedBy?.name ?? '', time: formatDateTime(submittedAt) })
      }
      actions={
        <>
          <PrintProposal id={id} />
          {manager && <Decision proposal={proposal} />}
        </>
      }
    >
      <Stack>
        {note && <p className={styles.typed}>{note}</p>}
        {proposedFrom && (
          <p>
            {t('The planner proposes to start on {date}.', {
              date: formatDate(proposedFrom, { weekday: true }),
            })}
          </p>
        )}
        <OutOfDate {...proposal} />
        <Comparison id={id} />
        <Details summary={t('Comments')} open>
          <Comments id={id} canComment={manager || can('PLANNER', clinic.department.id)} />
        </Details>
      </Stack>
    </Card>
  );
}
