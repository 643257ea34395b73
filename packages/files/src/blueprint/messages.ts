import { catalogue } from '@clinic-blueprint/solver/messages';

/** What can be wrong with a blueprint's sheet. */
export const say = catalogue('blueprintSheet', {
  notABlueprint: {
    en: 'is not a blueprint: it has no row of headings with "Time" and a column per clinician',
    nl: 'is geen blauwdruk: er is geen kopregel met "Tijd" en een kolom per specialist',
  },
  inSheet: { en: 'sheet {sheet}: {fault}', nl: 'blad {sheet}: {fault}' },
  inCell: { en: 'cell {cell}: {fault}', nl: 'cel {cell}: {fault}' },
  noSuchTime: {
    en: 'row {row}: no slot starts at {text}; they run from {first} to {last}',
    nl: 'rij {row}: er begint geen tijdvak om {text}; ze lopen van {first} tot {last}',
  },
  timeTwice: {
    en: 'row {row}: {time} is also in row {other}',
    nl: 'rij {row}: {time} staat ook in rij {other}',
  },
  rowsMissing: { en: 'has no row for {times}', nl: 'heeft geen rij voor {times}' },
  columnTwice: {
    en: 'column {column}: {text} is there twice',
    nl: 'kolom {column}: {text} komt twee keer voor',
  },
  columnMissing: { en: 'has no column {text}', nl: 'heeft geen kolom {text}' },
  noSuchClinician: {
    en: 'column {column}: the clinic has no clinician {text}: {hint}',
    nl: 'kolom {column}: de poli heeft geen specialist {text}: {hint}',
  },
  notAtWork: {
    en: '{name} does not work at {time}: leave this empty',
    nl: '{name} werkt niet om {time}: laat deze cel leeg',
  },
  emptyCell: {
    en: 'is empty: write Regular or Held, or Buffer for no place',
    nl: 'is leeg: schrijf Regulier of Vrijgehouden, of Buffer voor geen plek',
  },
  notAPlace: {
    en: '{text} is not a place: write Regular or Held, or Buffer for no place',
    nl: '{text} is geen plek: schrijf Regulier of Vrijgehouden, of Buffer voor geen plek',
  },
  insideAPlace: {
    en: 'lies within the place from {from} to {until}: leave this empty',
    nl: 'valt binnen de plek van {from} tot {until}: laat deze cel leeg',
  },
  pastHours: {
    en: 'this place would last until {until}, past the hours of {name}',
    nl: 'deze plek zou tot {until} duren, buiten de werktijden van {name}',
  },
  noWalkIns: { en: '{name} takes no walk-ins', nl: '{name} ziet geen inlooppatiënten' },
  mustBeRegular: {
    en: 'must be Regular: no patient has seen an NP by {time}',
    nl: 'moet Regulier zijn: om {time} is nog niemand bij de VS geweest',
  },
  notACount: {
    en: '{text} is not a number of regular patients',
    nl: '{text} is geen aantal reguliere patiënten',
  },
  overbooked: {
    en: 'books {booked} at {time}, but has {present} places then',
    nl: 'boekt er {booked} om {time}, maar heeft dan {present} plekken',
  },
});
