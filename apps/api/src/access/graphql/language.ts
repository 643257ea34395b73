import { builder } from '../../graphql/builder.ts';
import { chooseLanguage, chosenLanguage } from '../language.ts';
import { ViewerType } from './viewer.ts';

const LanguageType = builder.enumType('Language', {
  values: { EN: { description: 'English.' }, NL: { description: 'Dutch.' } },
});

builder.objectField(ViewerType, 'language', (t) =>
  t.field({
    description: "The language in which they want the dashboard. Null: their browser's.",
    type: LanguageType,
    nullable: true,
    resolve: (_, __, context) => chosenLanguage(context),
  }),
);

builder.mutationField('setLanguage', (t) =>
  t.field({
    description: "Sets the caller's language. Without one, the dashboard follows their browser.",
    type: ViewerType,
    errors: {},
    args: { language: t.arg({ type: LanguageType }) },
    async resolve(_, { language }, context) {
      await chooseLanguage(context, language ?? null);
      return context.actor;
    },
  }),
);
