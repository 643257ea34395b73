import { Building2, Plus } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import { href, issueAt, useAction, useData } from '@/lib';
import { Badge, Button, Card, EmptyState, FormDialog, LinkButton, Loaded, Row, Table, TextField } from '@/ui';
import { t } from '../nl.ts';
import { besideFields } from '../use-auth-route.ts';

export const DepartmentsQuery = graphql(`
  query AllDepartments {
    administration { departments { id name memberCount managers { name } } }
  }
`);

const CreateDepartment = graphql(`
  mutation CreateDepartment($name: String!) {
    createDepartment(name: $name) {
      __typename
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

const RenameDepartment = graphql(`
  mutation RenameDepartment($id: ID!, $name: String!) {
    renameDepartment(id: $id, name: $name) {
      __typename
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

/** Without an id, a department that is still to be created. */
interface Named {
  id?: string;
  name: string;
}

export function Departments() {
  const query = useData(DepartmentsQuery, {});
  const [naming, setNaming] = useState<Named>();
  return (
    <Card
      title={t('Departments')}
      description={t('Each sees only its own clinics. To see them yourself, you need a role in it.')}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setNaming({ name: '' })}>
          {t('New department')}
        </Button>
      }
      flush
    >
      <Loaded query={query}>
        {({ administration }) => (
          <Table
            label={t('Departments')}
            rows={administration.departments}
            rowKey={({ id }) => id}
            empty={
              <EmptyState icon={Building2} title={t('No departments yet')}>
                {t('Create one, then invite its manager under People.')}
              </EmptyState>
            }
            columns={[
              {
                header: t('Name'),
                cell: ({ name }) => name,
              },
              {
                header: t('Managers'),
                cell: ({ managers }) =>
                  managers.map(({ name }) => name).join(', ') || (
                    <Badge tone="warning">{t('Needs a manager')}</Badge>
                  ),
              },
              { header: t('Members'), numeric: true, cell: ({ memberCount }) => memberCount },
              {
                header: t('Actions'),
                hideHeader: true,
                numeric: true,
                cell: (department) => (
                  <Row justify="end">
                    <LinkButton
                      size="small"
                      aria-label={t('Members of {name}', { name: department.name })}
                      href={href('/admin', { members: department.id })}
                    >
                      {t('Members')}
                    </LinkButton>
                    <Button
                      size="small"
                      aria-label={t('Rename {name}', { name: department.name })}
                      onPress={() => setNaming(department)}
                    >
                      {t('Rename')}
                    </Button>
                  </Row>
                ),
              },
            ]}
          />
        )}
      </Loaded>
      {naming && <NameDialog department={naming} onClose={() => setNaming(undefined)} />}
    </Card>
  );
}

function NameDialog({ department, onClose }: { department: Named; onClose: () => void }) {
  const { id } = department;
  const [name, setName] = useState(department.name);
  const create = useAction(CreateDepartment);
  const rename = useAction(RenameDepartment);
  const action = id ? rename : create;
  return (
    <FormDialog
      title={id ? t('Rename department') : t('New department')}
      submitLabel={id ? t('Save') : t('Create')}
      action={besideFields(action)}
      onSubmit={async () => (await (id ? rename.run({ id, name }) : create.run({ name }))) && onClose()}
      onClose={onClose}
    >
      <TextField
        label={t('Name')}
        autoFocus
        value={name}
        onChange={setName}
        error={issueAt(action.failure, 'name')}
      />
    </FormDialog>
  );
}
