import { estimateLengths, type MeasuredLengths, pooledSpread } from '@clinic-blueprint/solver';
import { builder } from '../../graphql/builder.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { markedLengths } from '../measured.ts';

const MeasuredKindType = builder.enumType('MeasuredKind', { values: ['NP', 'WALK_IN'] as const });

const CV = { description: 'The standard deviation, divided by the mean.' };

const MeasuredLengthType = builder
  .objectRef<MeasuredLengths & { discipline: string | null }>('MeasuredLength')
  .implement({
    fields: (t) => ({
      kind: t.field({
        type: MeasuredKindType,
        resolve: ({ discipline }) => (discipline === null ? 'NP' : 'WALK_IN'),
      }),
      discipline: t.exposeString('discipline', { nullable: true, description: "Null for the NP's talk." }),
      count: t.exposeInt('count'),
      meanMinutes: t.exposeFloat('meanMinutes'),
      cv: t.exposeFloat('cv', CV),
    }),
  });

const MeasuredVariationType = builder
  .objectRef<{ cv: number; count: number }>('MeasuredVariation')
  .implement({
    fields: (t) => ({ count: t.exposeInt('count'), cv: t.exposeFloat('cv', CV) }),
  });

builder.prismaObjectFields('Clinic', (t) => ({
  measuredLengths: t.field({
    description: "From the last year's marks, for each kind of consultation that has enough of them.",
    type: [MeasuredLengthType],
    extensions: COMPUTED,
    resolve: async (clinic, _, context) =>
      (await markedLengths(context, clinic)).flatMap(({ discipline, minutes }) => {
        const estimate = estimateLengths(minutes);
        return estimate ? [{ ...estimate, discipline }] : [];
      }),
  }),
  measuredVariation: t.field({
    description:
      'The spread of all kinds together, each around its own mean. Null until there are enough marks.',
    type: MeasuredVariationType,
    nullable: true,
    extensions: COMPUTED,
    resolve: async (clinic, _, context) =>
      pooledSpread((await markedLengths(context, clinic)).map(({ minutes }) => minutes)),
  }),
}));
