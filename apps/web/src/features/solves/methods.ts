import type { Layout, SolveMethod } from '@/generated/graphql.ts';

export const METHODS: Record<SolveMethod, { label: string; description: string }> = {
  EXACT: {
    label: 'Full search',
    description: 'Recommended. Weighs every possible clinic day, or a large sample where there are too many.',
  },
  SAA: {
    label: 'Small samples (SAA)',
    description: 'The published method, for comparison. It can take minutes.',
  },
  AVERAGE: {
    label: 'Average day',
    description: 'Instant. Holds just the places that an average day needs.',
  },
};

export const LAYOUTS: Record<Layout, { label: string }> = {
  SPREAD: { label: 'Spread evenly' },
  BLOCK: { label: 'In one block' },
};

export const optionsOf = <Value extends string, Labels>(choices: Record<Value, Labels>) =>
  (Object.keys(choices) as Value[]).map((value) => ({ value, ...choices[value] }));
