import { useState } from 'react';
import { DriftNotice } from '@/features/clinics/drift-notice.tsx';
import { useHasUnsaved } from '@/features/clinics/editor/use-unsaved.ts';
import { comparisonName } from '@/features/clinics/figures.ts';
import { PROFILES } from '@/features/weight-profiles/profiles.ts';
import { describeWeights } from '@/features/weight-profiles/weight-fields.tsx';
import { graphql } from '@/generated';
import type { Layout, SolveMethod, SolveSettingsInput } from '@/generated/graphql.ts';
import { formatNumber, issueAt, nodesOf, useData } from '@/lib';
import { Choice, Columns, Details, FormDialog, Notice, NumberField, Select } from '@/ui';
import { LAYOUTS, METHODS, optionsOf } from './methods.ts';
import { t } from './nl.ts';
import { useStartSolve } from './use-start-solve.ts';

type NumberSetting = Exclude<keyof SolveSettingsInput, 'method' | 'layout'>;

interface SettingField {
  key: NumberSetting;
  label: string;
  methods: SolveMethod[];
  placeholder: string;
  unit?: string;
  whole?: boolean;
}

const FIELDS: SettingField[] = [
  {
    key: 'timeLimit',
    label: t('Time limit'),
    unit: t('seconds'),
    methods: ['EXACT', 'SAA'],
    placeholder: t('Default'),
  },
  {
    key: 'gap',
    label: t('Go on until the gap is'),
    unit: '%',
    methods: ['EXACT'],
    placeholder: t('Default'),
  },
  { key: 'sampleSize', label: t('Days per sample (N)'), methods: ['SAA'], placeholder: '25', whole: true },
  { key: 'replications', label: t('Samples (M)'), methods: ['SAA'], placeholder: '20', whole: true },
  {
    key: 'evaluationSize',
    label: t('Days to evaluate on (N′)'),
    methods: ['SAA'],
    placeholder: formatNumber(1000),
    whole: true,
  },
  {
    key: 'nodeLimit',
    label: t('Search nodes per sample'),
    methods: ['SAA'],
    placeholder: formatNumber(10_000),
    whole: true,
  },
  { key: 'seed', label: t('Random seed'), methods: ['EXACT', 'SAA'], placeholder: '1', whole: true },
];

const MAX_INT = 2 ** 31 - 1;

/** What GraphQL could not even carry. The server checks the ranges. */
function unreadable(
  { key, whole }: Pick<SettingField, 'key' | 'whole'>,
  value: number | undefined,
): string | undefined {
  if (value === undefined) return undefined;
  if (whole && !Number.isInteger(value)) return t('Must be a whole number');
  if (key === 'gap' && !(value >= 0 && value <= 100)) return t('Must be a percentage from 0 to 100');
  if (Number.isNaN(value)) return t('Must be a number');
  return Math.abs(value) > MAX_INT ? t('Is too large') : undefined;
}

const SOLVE_CONTEXT = graphql(`
  query SolveContext($id: ID!) {
    clinic(id: $id) {
      driftFlag { ...DriftWarning }
      comparison { ...ComparedWith }
    }
  }
`);

interface SolveDialogProps {
  clinicId: string;
  departmentId: string;
  /** The choices of an earlier solve, to start from. */
  like?: { weightProfileId?: string; settings: SolveSettingsInput };
  onClose: () => void;
}

export function SolveDialog({ clinicId, departmentId, like, onClose }: SolveDialogProps) {
  const { start, pending, failure } = useStartSolve();
  const hasUnsaved = useHasUnsaved(clinicId);
  const { data } = useData(PROFILES, { departmentId, archived: false, first: 100 });
  const clinic = useData(SOLVE_CONTEXT, { id: clinicId }).data?.clinic;
  const profiles = nodesOf(data?.department?.weightProfiles);
  const earlier = like?.settings ?? {};
  const [profileId, setProfileId] = useState(like?.weightProfileId);
  const [method, setMethod] = useState<SolveMethod>(earlier.method ?? 'EXACT');
  const [layout, setLayout] = useState<Layout>(earlier.layout ?? 'SPREAD');
  const [numbers, setNumbers] = useState<Pick<SolveSettingsInput, NumberSetting>>({
    ...earlier,
    gap: earlier.gap && Number((earlier.gap * 100).toPrecision(12)),
  });

  // An earlier solve's profile may have been archived since.
  const profile = profiles.find(({ id }) => id === profileId);
  const fields = FIELDS.filter(({ methods }) => methods.includes(method)).map((field) => {
    const value = numbers[field.key] ?? undefined;
    return { ...field, value, fault: unreadable(field, value) };
  });
  const inUse = method === 'EXACT' && clinic?.comparison?.fits ? clinic.comparison : undefined;
  const maxChanges = inUse && (numbers.maxChanges ?? undefined);
  const changesFault = unreadable({ key: 'maxChanges', whole: true }, maxChanges);
  const refused = fields.some(({ key }) => issueAt(failure, key));

  function submit() {
    if (changesFault || fields.some(({ fault }) => fault)) return;
    const given = fields.map(({ key, value }) => [key, key === 'gap' && value ? value / 100 : value]);
    const settings = {
      method,
      maxChanges,
      layout: method === 'AVERAGE' ? layout : undefined,
      ...Object.fromEntries(given),
    };
    return start({ clinicId, weightProfileId: profile?.id, settings });
  }

  return (
    <FormDialog
      title={t('Solve with options')}
      description={t('The result is a draft: nothing changes for patients yet.')}
      submitLabel={t('Solve')}
      action={{ pending, failure: refused || issueAt(failure, 'maxChanges') ? undefined : failure }}
      onSubmit={submit}
      onClose={onClose}
    >
      {hasUnsaved && (
        <Notice tone="warning" title={t('The set-up has unsaved changes')}>
          {t('This solves the clinic as it was last saved. To include your changes, save them first.')}
        </Notice>
      )}
      <DriftNotice clinicId={clinicId} flag={clinic?.driftFlag} />
      <Select
        label={t('Weights')}
        value={profile?.id ?? ''}
        description={profile && t('Weights: {weights}', { weights: describeWeights(profile.weights) })}
        options={[
          { value: '', label: t('The clinic’s own') },
          ...profiles.map(({ id, name }) => ({ value: id, label: name })),
        ]}
        onChange={setProfileId}
      />
      <Choice label={t('Method')} options={optionsOf(METHODS)} value={method} onChange={setMethod} />
      {inUse && (
        <NumberField
          label={t('Change at most this many places')}
          description={t('Of {name}. The result shows the saving for each number up to this one.', {
            name: comparisonName(inUse),
          })}
          placeholder={t('No limit')}
          value={maxChanges}
          error={changesFault ?? issueAt(failure, 'maxChanges')}
          onChange={(maxChanges) => setNumbers({ ...numbers, maxChanges })}
        />
      )}
      {method === 'AVERAGE' ? (
        <Choice label={t('Held places')} options={optionsOf(LAYOUTS)} value={layout} onChange={setLayout} />
      ) : (
        <Details summary={t('Settings')} open={refused || fields.some(({ value }) => value !== undefined)}>
          <Columns min={180}>
            {fields.map(({ key, label, unit, placeholder, value, fault }) => (
              <NumberField
                key={key}
                {...{ label, unit, placeholder, value }}
                error={fault ?? issueAt(failure, key)}
                onChange={(value) => setNumbers({ ...numbers, [key]: value })}
              />
            ))}
          </Columns>
        </Details>
      )}
    </FormDialog>
  );
}
