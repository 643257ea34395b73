import { catalogue } from '../messages/index.ts';

export const say = catalogue('adjust', {
  unknownStaff: { en: 'unknown NP or clinician: {hint}', nl: 'onbekende VS of specialist: {hint}' },
  endsTooEarly: { en: 'must be later than {from}', nl: 'moet later zijn dan {from}' },
  unknownType: { en: 'unknown tumour type: {hint}', nl: 'onbekend tumortype: {hint}' },
  tooManyTyped: {
    en: 'counts {typed} patients, but the list has {patients}',
    nl: 'telt {typed} patiënten, maar de lijst heeft er {patients}',
  },
  needsFrom: { en: 'needs a blueprint to start from', nl: 'heeft een blauwdruk nodig om van uit te gaan' },
  needsMaxChanges: {
    en: 'needs the most places that may change',
    nl: 'heeft het grootste aantal plekken nodig dat mag veranderen',
  },
  changesNeedExact: { en: 'works with the method exact only', nl: 'werkt alleen met de methode exact' },
  rulesNeedChanges: {
    en: "is too low: the clinic''s rules alone need {changes, plural, one {# place} other {# places}} changed",
    nl: 'is te laag: alleen al voor de regels van de poli {changes, plural, one {moet # plek} other {moeten # plekken}} veranderen',
  },
  breaksRules: {
    en: "cannot be made to keep the clinic''s rules by small changes: solve without a limit on changes",
    nl: 'is met kleine wijzigingen niet aan de regels van de poli aan te passen: bereken zonder grens aan de wijzigingen',
  },
});
