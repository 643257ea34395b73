import { definitionOf } from '../../clinics/clinics.ts';
import { builder } from '../../graphql/builder.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { EvaluationType } from '../../graphql/solver-types.ts';
import { type Comparison, comparisonOn } from '../comparison.ts';
import { measure, measuredVersion } from '../evaluations.ts';
import { BlueprintType } from './blueprint.ts';

const ComparisonKindType = builder.enumType('ComparisonKind', {
  values: {
    IN_FORCE: { description: 'The version in force today.' },
    BASELINE: { description: 'While none is: the schedule that a planner entered as the one in use.' },
  } as const,
});

export const ComparisonType = builder.objectRef<Comparison>('Comparison').implement({
  description: 'What the department works with today, to set a new blueprint against.',
  fields: (t) => ({
    kind: t.expose('kind', { type: ComparisonKindType }),
    blueprint: t.expose('version', { type: BlueprintType }),
    fits: t.exposeBoolean('fits', {
      description:
        'Whether it is measured on the same clinic. If not, it is on the one that it was made for.',
    }),
    definition: t.expose('clinic', { type: 'ClinicFile', description: 'The clinic that it is measured on.' }),
    agenda: t.field({ type: 'Agenda', resolve: ({ blueprint }) => blueprint.agenda }),
    evaluation: t.field({
      type: EvaluationType,
      extensions: COMPUTED,
      resolve: ({ fits, version, clinic, blueprint }, _, context) =>
        fits ? measure(context, clinic, blueprint) : measuredVersion(version),
    }),
  }),
});

builder.prismaObjectField('Clinic', 'comparison', (t) =>
  t.field({
    description: 'On the clinic as it is today. Null without a version in force or a baseline.',
    type: ComparisonType,
    nullable: true,
    resolve: (clinic, _, context) => comparisonOn(context, clinic, definitionOf(clinic)),
  }),
);
