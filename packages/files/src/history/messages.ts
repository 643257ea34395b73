import { catalogue } from '@clinic-blueprint/solver/messages';

const ROWS = {
  en: '{rows, plural, one {# row} other {# rows}}',
  nl: '{rows, plural, one {# rij} other {# rijen}}',
};
const PATIENTS = {
  en: '{patients, plural, one {# patient} other {# patients}}',
  nl: '{patients, plural, one {# patiënt} other {# patiënten}}',
};

export const say = catalogue('history', {
  noRows: { en: 'has no rows below its headings', nl: 'heeft geen rijen onder de kolomkoppen' },
  noUsableRow: { en: 'has no row that can be used', nl: 'heeft geen bruikbare rij' },
  tooManyNames: {
    en: 'has {count} different {field, select, discipline {disciplines} other {tumour types}}, more than the limit of {limit}',
    nl: 'heeft {count} verschillende {field, select, discipline {specialismen} other {tumorsoorten}}, meer dan de limiet van {limit}',
  },
  tooManyPathways: {
    en: 'has {count} different combinations of disciplines, more than the limit of {limit}',
    nl: 'heeft {count} verschillende combinaties van specialismen, meer dan de limiet van {limit}',
  },
  mergedRows: {
    en: 'row {row}: shares a merged date and discipline with the row above, so the two may be one patient',
    nl: 'rij {row}: deelt een samengevoegde datum en een samengevoegd specialisme met de rij erboven, dus het kan om één patiënt gaan',
  },
  notACount: {
    en: '{text} is not a number of patients',
    nl: '{text} is geen aantal patiënten',
  },
  strayDate: {
    en: '{date} lies far from the other dates, which run from {first} to {last}',
    nl: '{date} ligt ver van de andere datums, die lopen van {first} tot en met {last}',
  },
  counted: {
    en: 'each row counts for the number of patients in {column}',
    nl: 'elke rij telt voor het aantal patiënten in {column}',
  },
  sheets: {
    en: 'sheets {sheets} are read together',
    nl: 'de werkbladen {sheets} zijn samen gelezen',
  },
  repeated: {
    en: `a patient with several rows on one date counts once: ${PATIENTS.en}, told by {column}`,
    nl: `een patiënt met meer rijen op één datum telt één keer: ${PATIENTS.nl}, herkend aan {column}`,
  },
  roundedReferences: {
    en: 'Excel has rounded the references in {column}, so a patient with several rows on one date counts several times',
    nl: 'Excel heeft de patiëntnummers in {column} afgerond, dus een patiënt met meer rijen op één datum telt meer keren',
  },
  leftOut: { en: `left out ${ROWS.en}: {because}`, nl: `${ROWS.nl} weggelaten: {because}` },
  weekday: {
    en: '{weekday, select, monday {Monday} tuesday {Tuesday} wednesday {Wednesday} thursday {Thursday} friday {Friday} saturday {Saturday} other {Sunday}}{days, plural, one {} other {s}}',
    nl: '{weekday, select, monday {maandag} tuesday {dinsdag} wednesday {woensdag} thursday {donderdag} friday {vrijdag} saturday {zaterdag} other {zondag}}{days, plural, one {} other {en}}',
  },
  onWeekday: { en: `${PATIENTS.en} on {days, number} {name}`, nl: `${PATIENTS.nl} op {days, number} {name}` },
  offWeekdays: {
    en: 'most dates are not on the clinic’s weekdays: it has {found}. Check the column of dates',
    nl: 'de meeste datums vallen niet op de weekdagen van de poli: er zijn {found}. Controleer de datumkolom',
  },
  otherWeekdays: {
    en: 'left out {found}, when the clinic does not run',
    nl: '{found} weggelaten, omdat de poli dan niet draait',
  },
  secondClinic: {
    en: 'left out {found}; a weekday with a demand of its own is best made a second clinic',
    nl: '{found} weggelaten; van een weekdag met een eigen aanbod kunt u het best een tweede poli maken',
  },
  pooledWeekdays: {
    en: 'weekdays of different sizes are taken together: {found}',
    nl: 'weekdagen van verschillende omvang zijn samengenomen: {found}',
  },

  fewDays: {
    en: 'has only {days, plural, one {# clinic day} other {# clinic days}}, too few to show how the demand varies: use at least {least} if you can',
    nl: 'heeft maar {days, plural, one {# polidag} other {# polidagen}}, te weinig om te zien hoe het aanbod wisselt: gebruik er zo mogelijk minstens {least}',
  },
  farDemand: {
    en: 'has {found, number, ::.0} patients a day, where the clinic now expects {present, number, ::.0}',
    nl: 'heeft {found, number, ::.0} patiënten per dag, terwijl de poli er nu {present, number, ::.0} verwacht',
  },
  removesTumourTypes: {
    en: 'would remove {count, plural, one {the tumour type} other {the tumour types}} {names} from the clinic',
    nl: 'zou {count, plural, one {de tumorsoort} other {de tumorsoorten}} {names} uit de poli verwijderen',
  },
  noPatientsFor: {
    en: 'has no patients for {names}, whose share would become 0',
    nl: 'heeft geen patiënten voor {names}; het aandeel zou 0 worden',
  },
  addsPathways: {
    en: 'would add {count, plural, one {the pathway} other {the pathways}} {names} to the clinic',
    nl: 'zou {count, plural, one {het zorgpad} other {de zorgpaden}} {names} aan de poli toevoegen',
  },
  noPatients: { en: 'the history has no patients', nl: 'de historie bevat geen patiënten' },
  stranger: {
    en: 'the history has patients for "{name}", which the clinic lacks',
    nl: 'de historie bevat patiënten voor "{name}", dat de poli niet heeft',
  },
});
