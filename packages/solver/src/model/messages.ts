import { catalogue } from '../messages/index.ts';

export const say = catalogue('model', {
  tooIntricate: {
    en: 'are too many to plan in steps of {step} minutes (size {size}, at most {most}). Merge rare pathways, or round lengths and hours to a longer step',
    nl: 'zijn er te veel om in stappen van {step} minuten te plannen (omvang {size}, hoogstens {most}). Voeg zeldzame zorgpaden samen, of rond duren en werktijden af op een langere stap',
  },
});
