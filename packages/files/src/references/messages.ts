import { catalogue } from '@clinic-blueprint/solver/messages';

/** None of these repeats the reference, so they can be logged. */
export const say = catalogue('reference', {
  empty: { en: 'the reference is empty', nl: 'het patiëntnummer is leeg' },
  tooLong: {
    en: 'the reference is longer than {limit} characters',
    nl: 'het patiëntnummer is langer dan {limit} tekens',
  },
  rounded: {
    en: 'Excel has rounded the reference to scientific notation: format the column as text and enter it again',
    nl: 'Excel heeft het patiëntnummer afgerond tot wetenschappelijke notatie: maak de kolom op als tekst en voer het opnieuw in',
  },
  pattern: {
    en: 'the reference does not have the form of this hospital’s patient numbers',
    nl: 'het patiëntnummer heeft niet de vorm van de patiëntnummers van dit ziekenhuis',
  },
  name: {
    en: 'the reference looks like a name: give the patient number instead',
    nl: 'dit lijkt een naam: geef het patiëntnummer op',
  },
  birthDate: {
    en: 'the reference looks like a date of birth: give the patient number instead',
    nl: 'dit lijkt een geboortedatum: geef het patiëntnummer op',
  },
  perhapsName: {
    en: 'the reference may hold a name: if it does, use the patient number instead',
    nl: 'het patiëntnummer bevat misschien een naam: gebruik in dat geval alleen het nummer',
  },
  perhapsBirthDate: {
    en: 'the reference may be a date of birth: if it is, use the patient number instead',
    nl: 'het patiëntnummer is misschien een geboortedatum: gebruik in dat geval het nummer',
  },
  badPattern: {
    en: 'is not a regular expression: for seven digits, write {example}',
    nl: 'is geen reguliere expressie: schrijf {example} voor zeven cijfers',
  },
  longPattern: {
    en: 'must be at most {limit} characters',
    nl: 'mag hoogstens {limit} tekens lang zijn',
  },
});
