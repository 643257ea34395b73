import { catalogue } from '@clinic-blueprint/solver/messages';

/** None of these repeats a reference. */
export const say = catalogue('patientList', {
  tooLong: {
    en: 'has {rows} rows, more than the limit of {limit} patients on a day',
    nl: 'heeft {rows} rijen, meer dan de limiet van {limit} patiënten op een dag',
  },
  onlyNames: {
    en: 'has no column "Reference": {column} holds names or dates of birth, which are never stored. Add the patient numbers',
    nl: 'heeft geen kolom "Patiëntnummer": {column} bevat namen of geboortedatums, en die worden nooit opgeslagen. Voeg de patiëntnummers toe',
  },
  severalDays: {
    en: 'has patients for {days} dates, from {first} to {last}',
    nl: 'bevat patiënten voor {days} datums, van {first} tot en met {last}',
  },
  notThisDay: {
    en: 'has no patient for {day}; its first date is {first}. If its dates are not those of the clinic day, use no date column',
    nl: 'bevat geen patiënt voor {day}; de eerste datum is {first}. Als dit niet de datums van de polidag zijn, gebruik dan geen datumkolom',
  },
  otherDay: { en: 'is for another day, {date}', nl: 'is voor een andere dag, {date}' },
  leftOut: { en: 'row {row} is left out: {cause}', nl: 'rij {row} is weggelaten: {cause}' },
  repeated: {
    en: 'the reference is repeated from row {row}',
    nl: 'het patiëntnummer staat ook al in rij {row}',
  },
  combined: {
    en: 'rows {first} and {row} are one patient, who sees {disciplines}',
    nl: 'de rijen {first} en {row} zijn één patiënt, die naar {disciplines} gaat',
  },
  notUrgency: {
    en: 'urgent must be yes or no, not {text}',
    nl: 'spoed moet ja of nee zijn, niet {text}',
  },
  notATime: {
    en: 'the NP time must be a clock time such as 13:30, not {text}',
    nl: 'de tijd bij de VS moet een kloktijd zijn zoals 13:30, niet {text}',
  },
});
