import { catalogue } from '../messages/index.ts';

export const say = catalogue('dayPlan', {
  unknownDiscipline: { en: 'unknown discipline: {hint}', nl: 'onbekend specialisme: {hint}' },
  unknownStaff: { en: 'unknown NP or clinician: {hint}', nl: 'onbekende VS of specialist: {hint}' },
  noDiscipline: {
    en: 'is missing: give a discipline or a pathway',
    nl: 'ontbreekt: geef een specialisme of een zorgpad',
  },
  clockTime: { en: 'must be a clock time such as 14:30', nl: 'moet een tijd zijn zoals 14:30' },
  twice: { en: 'is on the list twice', nl: 'staat twee keer op de lijst' },
  halfBegun: {
    en: 'must give a clinician together with a clinicianSlot after the npSlot, or neither',
    nl: 'moet een clinician geven samen met een clinicianSlot na het npSlot, of geen van beide',
  },
  placeTaken: { en: 'is a place that another patient has', nl: 'is de plek van een andere patiënt' },
  repeatedVisit: {
    en: 'repeats the patient or a place of another visit',
    nl: 'herhaalt de patiënt of een plek van een ander bezoek',
  },
  beforeTalk: { en: 'must come after the npSlot', nl: 'moet na het npSlot komen' },
  tooManyWishes: {
    en: 'at most {max} patients may have a wish about their time',
    nl: 'hoogstens {max} patiënten kunnen een wens over hun tijd hebben',
  },
  noSuchNp: {
    en: 'must be at most {max}, the number of NPs',
    nl: 'mag hoogstens {max} zijn, het aantal verpleegkundig specialisten',
  },
  noSuchClinician: {
    en: 'must be at most {max}, the number of clinicians in {discipline}',
    nl: 'mag hoogstens {max} zijn, het aantal specialisten van {discipline}',
  },
  laterThan: { en: 'must be later than {time}', nl: 'moet later zijn dan {time}' },
  noRegularPlace: {
    en: '{name} has no regular place at {time}',
    nl: '{name} heeft om {time} geen reguliere plek',
  },

  urgent: { en: 'be seen today, though urgent', nl: 'vandaag worden gezien, ondanks de spoed' },
  notBefore: { en: 'start at {time} or later', nl: 'om {time} of later beginnen' },
  pinnedSlot: { en: 'see an NP at {time}', nl: 'om {time} bij een VS terecht' },
  finishBy: { en: 'finish by {time}', nl: 'uiterlijk om {time} klaar zijn' },
  must: { en: '{reference} must {wish}', nl: '{reference} moet {wish}' },
  comma: { en: '{first}, {second}', nl: '{first}, {second}' },
  and: { en: '{first} and {second}', nl: '{first} en {second}' },
  noPlace: {
    en: '{reference} cannot {wish}: no free place allows it.{nearest, select, none {} other { The nearest is {nearest}.}}',
    nl: '{reference} kan niet {wish}: geen vrije plek laat dat toe.{nearest, select, none {} other { Het dichtstbij is {nearest}.}}',
  },
  clash: {
    en: '{reference} cannot {wish} while {others}.{nearest, select, none {} other { The nearest is {nearest}.}}',
    nl: '{reference} kan niet {wish}, want {others}.{nearest, select, none {} other { Het dichtstbij is {nearest}.}}',
  },
});
