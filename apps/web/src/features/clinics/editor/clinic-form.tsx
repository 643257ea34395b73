import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { type ComponentProps, type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Failure } from '@/lib';
import { Button, FailureNotice, Form, Row, Text } from '@/ui';
import { t } from '../nl.ts';
import { checkDraft } from './check.ts';
import { ClinicFields } from './clinic-fields.tsx';
import styles from './editor.module.css';
import type { ClinicDraft, Measured } from './types.ts';

interface ClinicFormProps extends Pick<ComponentProps<typeof ClinicFields>, 'sections'> {
  draft: ClinicDraft;
  onChange: (draft: ClinicDraft) => void;
  measured?: Measured;
  isDirty: boolean;
  onDiscard: () => void;
  saveLabel: string;
  onSave: (clinic: Clinic) => unknown;
  pending: boolean;
  failure: Pick<Failure, 'message'> | undefined;
  /** Shown above the buttons. It gets a way to check the form and to go on with a valid clinic. */
  notice?: (ifValid: (next: (clinic: Clinic) => unknown) => void) => ReactNode;
}

/** The clinic's fields with a bar to save them. Faults show from the first attempt on, as they are mended. */
export function ClinicForm(props: ClinicFormProps) {
  const { draft, onChange, isDirty, onDiscard, saveLabel, onSave, pending, failure, notice } = props;
  const [attempted, setAttempted] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const issues = attempted ? checkDraft(draft).issues : [];

  function ifValid(next: (clinic: Clinic) => unknown) {
    const { clinic } = checkDraft(draft);
    flushSync(() => setAttempted(!clinic));
    if (clinic) return void (pending || next(clinic));
    const fault = root.current?.querySelector<HTMLElement>('[aria-invalid="true"], [role="alert"]');
    fault?.scrollIntoView({ block: 'center' });
    fault?.focus();
  }

  return (
    <div ref={root}>
      <Form onSubmit={() => ifValid(onSave)}>
        <ClinicFields
          draft={draft}
          onChange={onChange}
          issues={issues}
          measured={props.measured}
          sections={props.sections}
        />
        <div className={styles.saveBar}>
          {notice?.(ifValid)}
          <FailureNotice failure={failure} />
          <Row justify="end" gap={3}>
            <span role="status">
              {issues.length > 0 ? (
                <Text small tone="danger">
                  {t(
                    'Not saved: {count, plural, one {# thing needs} other {# things need}} your attention above',
                    { count: issues.length },
                  )}
                </Text>
              ) : (
                <Text small>{isDirty ? t('Unsaved changes') : ''}</Text>
              )}
            </span>
            {isDirty && <Button onPress={onDiscard}>{t('Discard changes')}</Button>}
            <Button type="submit" variant="primary" isPending={pending}>
              {saveLabel}
            </Button>
          </Row>
        </div>
      </Form>
    </div>
  );
}
