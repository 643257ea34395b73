import type { Layout, SolveMethod } from '@/generated/graphql.ts';
import { t } from './nl.ts';

export const METHODS: Record<SolveMethod, { label: string; description: string }> = {
  EXACT: {
    label: t('Thorough search'),
    description: t(
      'Recommended. Weighs every possible clinic day, or a large sample where there are too many.',
    ),
  },
  SAA: {
    label: t('Small samples (SAA)'),
    description: t('The published method, for comparison. It can take minutes.'),
  },
  AVERAGE: {
    label: t('Average day'),
    description: t('Instant. Holds just the places that an average day needs.'),
  },
};

export const LAYOUTS: Record<Layout, { label: string }> = {
  SPREAD: { label: t('Spread evenly') },
  BLOCK: { label: t('In one block') },
};

export const optionsOf = <Value extends string, Labels>(choices: Record<Value, Labels>) =>
  (Object.keys(choices) as Value[]).map((value) => ({ value, ...choices[value] }));
