import { catalogue } from '@clinic-blueprint/solver/messages';

const ROWS = {
  en: '{rows, plural, one {# row} other {# rows}}',
  nl: '{rows, plural, one {# rij} other {# rijen}}',
};

export const say = catalogue('table', {
  label: {
    en: '{field, select, date {Date} reference {Reference} discipline {Discipline} tumourType {Tumour type} count {Number of patients} status {Status} urgent {Urgent} other {NP time}}',
    nl: '{field, select, date {Datum} reference {Patiëntnummer} discipline {Specialisme} tumourType {Tumorsoort} count {Aantal patiënten} status {Status} urgent {Spoed} other {Tijd VS}}',
  },
  column: { en: 'column {letter} {heading}', nl: 'kolom {letter} {heading}' },
  bareColumn: { en: 'column {letter}', nl: 'kolom {letter}' },
  inRow: { en: 'row {row}: {cause}', nl: 'rij {row}: {cause}' },
  inSheet: { en: 'sheet {sheet}: {cause}', nl: 'werkblad {sheet}: {cause}' },

  noSheet: { en: 'has no sheet {sheet}: {hint}', nl: 'heeft geen werkblad {sheet}: {hint}' },
  noColumn: { en: 'has no column {column}: {hint}', nl: 'heeft geen kolom {column}: {hint}' },
  lastColumn: { en: 'the last is {letter}', nl: 'de laatste is {letter}' },
  noHeadings: { en: 'row {row}: has no headings', nl: 'rij {row}: bevat geen kolomkoppen' },
  noHeader: {
    en: 'has no row of headings with "{label}" in it',
    nl: 'heeft geen rij met kolomkoppen waarin "{label}" staat',
  },
  missing: {
    en: 'row {row}: has no column "{label}", only {headings}',
    nl: 'rij {row}: heeft geen kolom "{label}", alleen {headings}',
  },
  tied: {
    en: 'row {row}: columns {letters} could each be "{label}"',
    nl: 'rij {row}: de kolommen {letters} kunnen elk "{label}" zijn',
  },
  uncalculated: {
    en: '{column} has formulas without a saved result, from row {row} on: open the file in Excel and save it again',
    nl: '{column} bevat vanaf rij {row} formules zonder opgeslagen uitkomst: open het bestand in Excel en sla het opnieuw op',
  },
  preferred: {
    en: '{column} is taken for "{label}", because its heading says more than that of {others}',
    nl: '{column} is gelezen als "{label}", omdat de kop meer zegt dan die van {others}',
  },
  guessed: {
    en: '{column} is taken for "{label}", by its content',
    nl: '{column} is gelezen als "{label}", op grond van de inhoud',
  },
  added: { en: '{column} is read as "{label}" too', nl: '{column} is ook gelezen als "{label}"' },
  lookalike: {
    en: '{column} is not used, but looks like {field, select, count {a count} status {a status} urgent {an urgency} date {the date of the visit} reference {a patient who has several rows on one date} other {a tumour type}}',
    nl: '{column} is niet gebruikt, maar lijkt op {field, select, count {een aantal} status {een status} urgent {een urgentie} date {de datum van het bezoek} reference {een patiënt met meer rijen op één datum} other {een tumorsoort}}',
  },
  severalGroups: {
    en: '{column} holds {values}, which are all taken together',
    nl: '{column} bevat {values}; die zijn allemaal samengenomen',
  },
  unmatched: {
    en: 'the filter names {values}, which no row has in {column}',
    nl: 'het filter noemt {values}, maar dat staat nergens in {column}',
  },
  otherSheet: {
    en: 'sheet {sheet} has such a table too, and was not read',
    nl: 'werkblad {sheet} bevat ook zo’n tabel en is niet gelezen',
  },
  repeatedHeadings: {
    en: 'rows that repeat the headings: {rows}',
    nl: 'rijen die de kolomkoppen herhalen: {rows}',
  },
  totals: {
    en: `passed over ${ROWS.en} with a total, the first in row {row}`,
    nl: `${ROWS.nl} met een totaal overgeslagen, de eerste in rij {row}`,
  },
  hiddenRows: {
    en: `has ${ROWS.en} hidden, the first in row {row}`,
    nl: `heeft ${ROWS.nl} verborgen, de eerste in rij {row}`,
  },
  hiddenByFilter: {
    en: `has ${ROWS.en} hidden, as if by a filter that keeps {values} in {column}`,
    nl: `heeft ${ROWS.nl} verborgen, zoals door een filter dat {values} in {column} overhoudt`,
  },
  oncePerGroup: {
    en: `{column} is empty in ${ROWS.en}, as if it is given once per group`,
    nl: `{column} is leeg in ${ROWS.nl}, alsof de waarde één keer per groep is ingevuld`,
  },
  filledDown: {
    en: `{column} is filled down into ${ROWS.en}`,
    nl: `{column} is naar beneden doorgetrokken in ${ROWS.nl}`,
  },
  unknownStatus: {
    en: `a status that is not understood counts as attended: {values}, in ${ROWS.en}`,
    nl: `een onbekende status telt als verschenen: {values}, in ${ROWS.nl}`,
  },
  leftOutBecause: {
    en: '{reason, select, cancelled {cancelled} noShow {did not attend} hidden {hidden in the file} filter {outside the filter} period {outside the period} weekday {on another weekday} other {cannot be used}}',
    nl: '{reason, select, cancelled {geannuleerd} noShow {niet verschenen} hidden {verborgen in het bestand} filter {buiten het filter} period {buiten de periode} weekday {op een andere weekdag} other {niet te gebruiken}}',
  },

  misaligned: {
    en: 'has more values than there are headings: put a value that holds the separator in double quotes',
    nl: 'heeft meer waarden dan kolomkoppen: zet een waarde met het scheidingsteken erin tussen dubbele aanhalingstekens',
  },
  errorValue: {
    en: 'the {field, select, discipline {discipline} reference {reference} other {tumour type}} is the spreadsheet error {text}',
    nl: '{field, select, discipline {het specialisme} reference {het patiëntnummer} other {de tumorsoort}} is de rekenbladfout {text}',
  },
  longName: {
    en: 'the {field, select, discipline {discipline} other {tumour type}} is longer than {limit} characters',
    nl: '{field, select, discipline {het specialisme} other {de tumorsoort}} is langer dan {limit} tekens',
  },
  reservedName: {
    en: 'the {field, select, discipline {discipline} other {tumour type}} is a reserved word',
    nl: '{field, select, discipline {het specialisme} other {de tumorsoort}} is een gereserveerd woord',
  },
  noDiscipline: { en: 'the discipline is empty', nl: 'het specialisme is leeg' },
  unknownDiscipline: { en: 'unknown discipline {name}: {hint}', nl: 'onbekend specialisme {name}: {hint}' },
  anotherUnknownDiscipline: { en: 'unknown discipline {name}', nl: 'onbekend specialisme {name}' },
  manySpecialists: {
    en: 'the patient has more than {limit} disciplines',
    nl: 'de patiënt heeft meer dan {limit} specialismen',
  },
  badRename: { en: 'cannot read {from} as {to}: {hint}', nl: 'kan {from} niet lezen als {to}: {hint}' },
  assumed: { en: '{from} is read as {to}', nl: '{from} is gelezen als {to}' },

  noDate: { en: 'the date is empty', nl: 'de datum is leeg' },
  notADate: {
    en: '{text} is not a date{order, select, dayFirst { with the day first} monthFirst { with the month first} other {}}',
    nl: '{text} is geen datum{order, select, dayFirst { met de dag eerst} monthFirst { met de maand eerst} other {}}',
  },
  mixedOrders: {
    en: 'row {row}: the date {text} has the day first, but {otherText} in row {otherRow} has the month first',
    nl: 'rij {row}: de datum {text} heeft de dag eerst, maar {otherText} in rij {otherRow} heeft de maand eerst',
  },
  ambiguousDate: {
    en: 'row {row}: the date {text} is ambiguous: it may be {one} or {other}',
    nl: 'rij {row}: de datum {text} is dubbelzinnig: het kan {one} of {other} zijn',
  },
  longDate: {
    en: '{day} {month, select, 1 {January} 2 {February} 3 {March} 4 {April} 5 {May} 6 {June} 7 {July} 8 {August} 9 {September} 10 {October} 11 {November} other {December}} {year}',
    nl: '{day} {month, select, 1 {januari} 2 {februari} 3 {maart} 4 {april} 5 {mei} 6 {juni} 7 {juli} 8 {augustus} 9 {september} 10 {oktober} 11 {november} other {december}} {year}',
  },
  swapped: {
    en: 'only days up to the 12th are real dates, so Excel may have swapped their day and month',
    nl: 'alleen dagen tot en met de 12e zijn echte datums, dus Excel heeft dag en maand misschien verwisseld',
  },
});

export function longDate(date: string) {
  const [year = 0, month = 0, day = 0] = date.split('-').map(Number);
  return say('longDate', { year, month: String(month), day });
}
