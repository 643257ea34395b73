import { builder } from '../../graphql/builder.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { EvaluationType, WaitType } from '../../graphql/solver-types.ts';
import { walkInWait } from '../evaluations.ts';

builder.objectField(EvaluationType, 'walkInWait', (t) =>
  t.field({
    description:
      'On real days for a clinic with variation, and otherwise if every consultation runs on time.',
    type: WaitType,
    extensions: COMPUTED,
    resolve: (measured, _, context) => walkInWait(context, measured),
  }),
);
