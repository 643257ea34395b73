import { catalogue } from '../messages/index.ts';

export const say = catalogue('analysis', {
  notWhole: { en: 'must be a whole number of patients', nl: 'moet een geheel aantal patiënten zijn' },
  notOfClinic: {
    en: 'counts patients for "{name}", which is not a discipline of the clinic',
    nl: 'telt patiënten voor "{name}", maar dat is geen specialisme of zorgpad van de poli',
  },
  noDays: { en: 'no clinic day has been recorded', nl: 'er is nog geen polidag vastgelegd' },
  tooFewDays: {
    en: '{days} clinic days are recorded, but at least {least} are needed',
    nl: 'er zijn {days} polidagen vastgelegd, maar er zijn er minstens {least} nodig',
  },
  lockShape: { en: 'must map disciplines to counts', nl: 'moet per specialisme aantallen geven' },
  lockCounts: {
    en: 'must have {slots} counts, one per clinician slot',
    nl: 'moet {slots} aantallen hebben, één per tijdvak van de specialisten',
  },
  lockByName: {
    en: 'this clinic locks places by clinician: give them as an agenda, in `locked`',
    nl: 'deze poli zet plekken per specialist vast: geef ze als agenda, in `locked`',
  },
  tooFewStaff: {
    en: 'cannot be {fewer} fewer: the clinic has {present}',
    nl: 'kan niet {fewer} minder zijn: de poli heeft er {present}',
  },
  lastOfStaff: {
    en: 'cannot be {fewer} fewer: the clinic has {present}, and one must stay',
    nl: 'kan niet {fewer} minder zijn: de poli heeft er {present}, en één moet blijven',
  },
});
