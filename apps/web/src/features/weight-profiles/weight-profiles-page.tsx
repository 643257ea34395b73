import { Plus, Scale } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import { formatNumber, nodesOf, useAction, useData, usePage } from '@/lib';
import { NoDepartment, useViewer } from '@/shell';
import {
  ArchiveTabs,
  Button,
  Card,
  EmptyState,
  Loaded,
  Page,
  Pager,
  Row,
  Table,
  toast,
  toastFailure,
  useShowsArchived,
} from '@/ui';
import { t } from './nl.ts';
import { ProfileDialog } from './profile-dialog.tsx';
import { PROFILES, type Profile } from './profiles.ts';
import { WEIGHTS } from './weight-fields.tsx';

const SET_ARCHIVED = graphql(`
  mutation SetWeightProfileArchived($id: ID!, $archived: Boolean!) {
    setWeightProfileArchived(id: $id, archived: $archived) {
      __typename
      ... on Error { message }
    }
  }
`);

function ProfileActions({ profile: { id, name }, onEdit }: { profile: Profile; onEdit: () => void }) {
  const archived = useShowsArchived();
  const setArchived = useAction(SET_ARCHIVED, { onFailure: toastFailure });
  async function toggle() {
    if (await setArchived.run({ id, archived: !archived }))
      toast(archived ? t('Restored {name}', { name }) : t('Archived {name}', { name }));
  }
  return (
    <Row>
      {!archived && (
        <Button size="small" aria-label={t('Edit {name}', { name })} onPress={onEdit}>
          {t('Edit')}
        </Button>
      )}
      <Button
        size="small"
        aria-label={archived ? t('Restore {name}', { name }) : t('Archive {name}', { name })}
        isPending={setArchived.pending}
        onPress={toggle}
      >
        {archived ? t('Restore') : t('Archive')}
      </Button>
    </Row>
  );
}

function Profiles({ departmentId }: { departmentId: string }) {
  const isPlanner = useViewer().can('PLANNER');
  const archived = useShowsArchived();
  const query = useData(PROFILES, { departmentId, archived, ...usePage(50) });
  const [editing, setEditing] = useState<{ profile?: Profile }>();
  const connection = query.data?.department?.weightProfiles;
  const profiles = nodesOf(connection);
  const add = isPlanner && (
    <Button variant="primary" icon={Plus} onPress={() => setEditing({})}>
      {t('New profile')}
    </Button>
  );
  const empty = archived ? (
    <EmptyState icon={Scale} title={t('No archived profiles')}>
      {t('An archived profile stays with the blueprints that were made with it.')}
    </EmptyState>
  ) : (
    <EmptyState icon={Scale} title={t('No weight profiles yet')} action={add}>
      {t('Without one, a solve uses the weights in the clinic’s set-up.')}
    </EmptyState>
  );

  return (
    <Page
      title={t('Weight profiles')}
      description={t(
        'What your department minds most. A higher weight makes a solve avoid that kind of minute more.',
      )}
      actions={add}
      tabs={<ArchiveTabs />}
    >
      <Card flush>
        <Loaded query={query}>
          {() => (
            <Table
              label={t('Weight profiles')}
              rows={profiles}
              rowKey={({ id }) => id}
              empty={empty}
              columns={[
                { header: t('Profile'), cell: ({ name }) => name },
                ...WEIGHTS.map(({ key, label }) => ({
                  header: label,
                  numeric: true,
                  cell: ({ weights }: Profile) => formatNumber(weights[key], 3),
                })),
                isPlanner && {
                  header: t('Actions'),
                  hideHeader: true,
                  numeric: true,
                  cell: (profile) => (
                    <ProfileActions profile={profile} onEdit={() => setEditing({ profile })} />
                  ),
                },
              ]}
            />
          )}
        </Loaded>
        {connection && <Pager pageInfo={connection.pageInfo} />}
      </Card>
      {editing && (
        <ProfileDialog
          departmentId={departmentId}
          profile={profiles.find(({ id }) => id === editing.profile?.id) ?? editing.profile}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Page>
  );
}

export function WeightProfilesPage() {
  const { department } = useViewer();
  if (department) return <Profiles departmentId={department.id} />;
  return (
    <Page title={t('Weight profiles')}>
      <NoDepartment />
    </Page>
  );
}
