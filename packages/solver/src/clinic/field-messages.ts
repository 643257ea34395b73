import { catalogue } from '../messages/index.ts';

/** What can be wrong with a single value. Each reads well beside a form field, and after a path in a file. */
export const sayField = catalogue('field', {
  missing: { en: 'is missing: give {what}', nl: 'ontbreekt: geef {what}' },
  mustBe: { en: 'must be {what}', nl: 'moet {what} zijn' },
  wholeNumber: {
    en: 'a whole number from {min} to {max}',
    nl: 'een geheel getal van {min} tot en met {max}',
  },
  number: { en: 'a number from 0 to {max}', nl: 'een getal van 0 tot en met {max, number}' },
  counts: {
    en: 'a whole number from 0 to {max}, or a list of them with one per slot',
    nl: 'een geheel getal van 0 tot en met {max}, of een lijst daarvan met één per tijdvak',
  },
  name: { en: 'a name', nl: 'een naam' },
  list: { en: 'a list', nl: 'een lijst' },
  object: { en: 'an object', nl: 'een object' },
  yesOrNo: { en: 'true or false', nl: 'true of false' },
  clockTime: { en: 'a clock time such as 13:00', nl: 'een tijd zoals 13:00' },
  hours: { en: 'two clock times such as 13:00-17:00', nl: 'een begin- en eindtijd zoals 13:00-17:00' },
  date: { en: 'a date such as 2027-12-25', nl: 'een datum zoals 2027-12-25' },
  timeZone: { en: 'a time zone such as Europe/Amsterdam', nl: 'een tijdzone zoals Europe/Amsterdam' },
  oneOf: { en: 'must be one of {choices}', nl: 'moet een van deze zijn: {choices}' },
  atLeast: { en: 'must be at least {min}', nl: 'moet minstens {min} zijn' },
  atMost: { en: 'must be at most {max}', nl: 'mag hoogstens {max, number} zijn' },
  negative: { en: 'must not be negative', nl: 'mag niet negatief zijn' },
  aboveZero: { en: 'must be above 0', nl: 'moet groter zijn dan 0' },
  empty: { en: 'must not be empty', nl: 'mag niet leeg zijn' },
  tooLong: { en: 'must be at most {max} characters', nl: 'mag hoogstens {max} tekens lang zijn' },
  controlCharacters: {
    en: 'must not hold line breaks or control characters',
    nl: 'mag geen regeleinden of stuurtekens bevatten',
  },
  reserved: { en: 'is a reserved word: choose another name', nl: 'is gereserveerd: kies een andere naam' },
  tooFewEntries: {
    en: 'must have at least {min, plural, one {# entry} other {# entries}}',
    nl: 'moet minstens {min, plural, one {# regel} other {# regels}} hebben',
  },
  tooManyEntries: { en: 'must have at most {max} entries', nl: 'mag hoogstens {max} regels hebben' },
  unknownKey: { en: 'unknown key "{key}": {hint}', nl: 'onbekende sleutel "{key}": {hint}' },
  both: { en: '{first}; {second}', nl: '{first}; {second}' },
  more: { en: 'and {more} more', nl: 'en nog {more}' },
  didYouMean: { en: 'did you mean "{name}"?', nl: 'bedoelt u "{name}"?' },
  expectedOneOf: { en: 'expected one of {names}', nl: 'kies uit {names}' },
});
