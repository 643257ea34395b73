import { graphql } from '@/generated';
import { useData } from '@/lib';
import { Badge } from '@/ui';
import { useViewer } from './viewer.ts';

const INBOX_COUNT = graphql(`
  query InboxCount($id: ID!) { department(id: $id) { id inboxCount } }
`);

export function InboxCount() {
  const id = useViewer().department?.id ?? '';
  const count = useData(INBOX_COUNT, { id }, { background: true }).data?.department?.inboxCount;
  return count ? <Badge tone="info">{count}</Badge> : null;
}
