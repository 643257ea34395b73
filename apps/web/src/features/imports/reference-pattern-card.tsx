import { checkReference, patternFault } from '@clinic-blueprint/files/references';
import { inWords } from '@clinic-blueprint/solver/messages';
import { useState } from 'react';
import { graphql } from '@/generated';
import { language, sentence, useAction, useData } from '@/lib';
import { Button, Card, FailureNotice, Form, Loaded, Row, TextField, toast } from '@/ui';
import { t } from './nl.ts';

const REFERENCE_RULE = graphql(`
  query ReferenceRule {
    referenceRule { pattern }
  }
`);

const SET_PATTERN = graphql(`
  mutation SetReferencePattern($pattern: String) {
    setReferencePattern(pattern: $pattern) {
      __typename
      ... on ReferenceRule { pattern }
      ... on Error { message }
    }
  }
`);

function PatternForm({ saved }: { saved: string }) {
  const [text, setText] = useState(saved);
  const [trial, setTrial] = useState('');
  const action = useAction(SET_PATTERN);
  const pattern = text.trim();
  const fault = patternFault(pattern);
  const refusal = trial === '' || fault ? undefined : checkReference(trial, pattern).fault;

  async function save() {
    if (fault || !(await action.run({ pattern }))) return;
    toast(pattern ? t('Saved the pattern.') : t('Removed the pattern.'));
  }

  return (
    <Form onSubmit={save}>
      <Row gap={4} align="start">
        <TextField
          label={t('Pattern')}
          description={t(
            'A regular expression: {digits} is seven digits, and {letter} is an H and six digits.',
            { digits: '[0-9]{7}', letter: 'H[0-9]{6}' },
          )}
          width={360}
          spellCheck="false"
          autoComplete="off"
          value={text}
          error={fault ? sentence(inWords(fault, language)) : undefined}
          onChange={setText}
        />
        <TextField
          label={t('Try a number')}
          description={refusal === null ? t('This one is accepted.') : t('It is not stored.')}
          width={280}
          autoComplete="off"
          value={trial}
          error={refusal ? sentence(inWords(refusal, language)) : undefined}
          onChange={setTrial}
        />
      </Row>
      <FailureNotice failure={action.failure} />
      <Row>
        <Button type="submit" variant="primary" isPending={action.pending}>
          {t('Save the pattern')}
        </Button>
      </Row>
    </Form>
  );
}

export function ReferencePatternCard() {
  const query = useData(REFERENCE_RULE, {});
  return (
    <Card
      title={t('Patient numbers')}
      description={t(
        'With a pattern, every reference that is typed, pasted or imported must match it. Without one, only what plainly is a name or a date of birth is refused.',
      )}
    >
      <Loaded query={query}>
        {({ referenceRule }) => <PatternForm saved={referenceRule.pattern ?? ''} />}
      </Loaded>
    </Card>
  );
}
