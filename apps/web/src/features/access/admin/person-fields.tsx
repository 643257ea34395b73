import { type Failure, issueAt } from '@/lib';
import { TextField } from '@/ui';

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
        label="Name"
        autoComplete="off"
        autoFocus
        value={value.name}
        onChange={(name) => onChange({ ...value, name })}
        error={issueAt(failure, 'name')}
      />
      <TextField
        label="Email address"
        description="They sign in with it. Nothing is sent there."
        type="email"
        autoComplete="off"
        value={value.email}
        onChange={(email) => onChange({ ...value, email })}
        error={issueAt(failure, 'email')}
      />
    </>
  );
}
