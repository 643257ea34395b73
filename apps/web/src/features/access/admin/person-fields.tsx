import { type Failure, issueAt } from '@/lib';
import { TextField } from '@/ui';
import { t } from '../nl.ts';

interface Person {
  name: string;
  email: string;
}

export function PersonFields(props: {
  value: Person;
  onChange: (person: Person) => void;
  failure?: Failure;
}) {
  const { value, onChange, failure } = props;
  return (
    <>
      <TextField
        label={t('Name')}
        autoComplete="off"
        autoFocus
        value={value.name}
        onChange={(name) => onChange({ ...value, name })}
        error={issueAt(failure, 'name')}
      />
      <TextField
        label={t('Email address')}
        description={t('They sign in with it.')}
        type="email"
        autoComplete="off"
        value={value.email}
        onChange={(email) => onChange({ ...value, email })}
        error={issueAt(failure, 'email')}
      />
    </>
  );
}
