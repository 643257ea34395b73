import { useState } from 'react';
import { graphql } from '@/generated';
import { issueAt, useAction } from '@/lib';
import { FormDialog, Notice, Text, TextField, toast } from '@/ui';
import { t } from './nl.ts';
import type { Profile } from './profiles.ts';
import { describeWeights, WEIGHTS_HELP, WeightFields } from './weight-fields.tsx';
import { type WeightsDraft, weightsInput } from './weights-draft.ts';

const CREATE_PROFILE = graphql(`
  mutation CreateWeightProfile($departmentId: ID!, $name: String!, $weights: WeightsInput!) {
    createWeightProfile(departmentId: $departmentId, name: $name, weights: $weights) {
      __typename
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

const SAVE_PROFILE = graphql(`
  mutation SaveWeightProfile($id: ID!, $revision: Int!, $name: String!, $weights: WeightsInput!) {
    saveWeightProfile(id: $id, revision: $revision, name: $name, weights: $weights) {
      __typename
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

interface ProfileDialogProps {
  departmentId: string;
  /** As it is saved now. Absent for a new one. */
  profile?: Profile;
  onClose: () => void;
}

export function ProfileDialog({ departmentId, profile, onClose }: ProfileDialogProps) {
  const [opened] = useState(profile);
  const [name, setName] = useState(profile?.name ?? '');
  const [weights, setWeights] = useState<WeightsDraft>(
    profile?.weights ?? { overtime: 1, waiting: 1, idle: 1 },
  );
  const create = useAction(CREATE_PROFILE);
  const save = useAction(SAVE_PROFILE);
  const { pending, failure } = profile ? save : create;
  const savedElsewhere = profile && profile.revision !== opened?.revision && profile;
  const unreadable = Object.entries(weights).flatMap(([key, weight]) => (Number.isNaN(weight) ? [key] : []));

  async function submit() {
    if (unreadable.length > 0) return;
    const input = { name, weights: weightsInput(weights) };
    const saved = profile
      ? await save.run({ id: profile.id, revision: profile.revision, ...input })
      : await create.run({ departmentId, ...input });
    if (!saved) return;
    toast(t('Weight profile saved'));
    onClose();
  }

  return (
    <FormDialog
      title={profile ? t('Edit weight profile') : t('New weight profile')}
      submitLabel={savedElsewhere ? t('Replace it with mine') : t('Save')}
      action={{ pending, failure: failure?.issues || savedElsewhere ? undefined : failure }}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        autoFocus
        label={t('Name')}
        value={name}
        error={issueAt(failure, 'name')}
        onChange={setName}
      />
      <WeightFields
        weights={weights}
        onChange={setWeights}
        errorAt={(...key) =>
          unreadable.includes(key.join()) ? t('Must be a number') : issueAt(failure, 'weights', ...key)
        }
      />
      <Text small>{WEIGHTS_HELP}</Text>
      {savedElsewhere && (
        <Notice tone="warning" title={t('This profile was saved elsewhere while you were editing')}>
          {t('It is now “{name}”: {weights}.', {
            name: savedElsewhere.name,
            weights: describeWeights(savedElsewhere.weights),
          })}
        </Notice>
      )}
    </FormDialog>
  );
}
