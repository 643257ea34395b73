import { catalogue } from '../messages/index.ts';

/** What can be wrong with a clinic or a blueprint. */
export const say = catalogue('clinic', {
  weightTooSmall: {
    en: 'is too small to compute with: use 0',
    nl: 'is te klein om mee te rekenen: gebruik 0',
  },
  noWeight: { en: 'at least one weight must be above 0', nl: 'minstens één gewicht moet groter zijn dan 0' },
  practitioner: {
    en: 'must be a FHIR reference such as Practitioner/123',
    nl: 'moet een FHIR-verwijzing zijn, zoals Practitioner/123',
  },
  referralsShape: {
    en: 'must map discipline names to probabilities',
    nl: 'moet bij elke naam van een specialisme een kans geven',
  },
  nameEveryone: {
    en: 'is missing: a clinic that names some of its staff names them all, in npStaff and in the staff of each discipline',
    nl: 'ontbreekt: een poli die medewerkers bij naam noemt, noemt ze allemaal, in npStaff en in staff van elk specialisme',
  },
  followsFromStaff: {
    en: 'follows from {key}: give one or the other',
    nl: 'volgt uit {key}: geef het een of het ander',
  },
  fixByClinician: {
    en: 'needs counted staff and consultations of one slot: name the staff, and list such places under "fixed" of a clinician',
    nl: 'kan alleen met aantallen medewerkers en consulten van één tijdvak: noem de medewerkers, en zet zulke plekken onder "fixed" van een specialist',
  },
  npCounts: {
    en: 'has {found} counts, but NPs work {slots} slots',
    nl: 'heeft {found} aantallen, maar de VS werkt {slots} tijdvakken',
  },
  clinicianCounts: {
    en: 'has {found} counts, but clinicians work {slots} slots, one more than NPs',
    nl: 'heeft {found} aantallen, maar specialisten werken {slots} tijdvakken, één meer dan de VS',
  },
  tooLargeToVary: {
    en: 'real days are simulated for up to {max} NP places, and this clinic has {places}',
    nl: 'echte dagen worden nagebootst tot {max} plekken bij de VS, en deze poli heeft er {places}',
  },
  longerThanADay: {
    en: 'the clinic day would last longer than 24 hours',
    nl: 'de polidag zou langer dan 24 uur duren',
  },
  lengthOffGrid: {
    en: '{minutes} minutes is off the grid: it must be a multiple of {slotMinutes}',
    nl: '{minutes} minuten past niet op het raster: het moet een veelvoud van {slotMinutes} zijn',
  },
  timeOffGrid: {
    en: '{time} is off the grid of {slotMinutes} minutes',
    nl: '{time} ligt niet op het raster van {slotMinutes} minuten',
  },
  gridTooFine: {
    en: 'is too fine for a day from {from} to {until}: a day may have at most {max} steps',
    nl: 'is te fijn voor een dag van {from} tot {until}: een dag mag hoogstens {max} stappen hebben',
  },
  endsBeforeStart: { en: '{hours} must end after it starts', nl: '{hours} moet later eindigen dan beginnen' },
  hoursOverlap: {
    en: 'the hours of {name} overlap: {hours} and {other}',
    nl: 'de werktijden van {name} overlappen: {hours} en {other}',
  },
  noHours: { en: 'give the hours that {name} works', nl: 'geef de werktijden van {name}' },
  noNpPlace: {
    en: 'no NP works long enough for a talk of {minutes} minutes',
    nl: 'geen enkele VS werkt lang genoeg voor een gesprek van {minutes} minuten',
  },
  listedTwice: { en: '"{name}" is listed twice', nl: '"{name}" komt twee keer voor' },
  unknownDiscipline: { en: 'unknown discipline: {hint}', nl: 'onbekend specialisme: {hint}' },
  unknownClinician: { en: 'unknown clinician: {hint}', nl: 'onbekende specialist: {hint}' },
  pathwayOfOne: {
    en: 'must list no discipline, or 2 to {max}: patients who see {name} alone are the share of that discipline',
    nl: 'moet geen specialisme noemen, of 2 tot {max}: wie alleen {name} ziet, telt in het aandeel van dat specialisme',
  },
  shareMissing: {
    en: 'is missing: give a share, or give tumourTypes',
    nl: 'ontbreekt: geef een aandeel, of geef tumorsoorten',
  },
  shareFollows: {
    en: 'follows from tumourTypes: give one or the other',
    nl: 'volgt uit de tumorsoorten: geef het een of het ander',
  },
  sharesSum: {
    en: 'the shares sum to {total}, but must sum to 1',
    nl: 'de aandelen tellen op tot {total, number}, maar moeten samen 1 zijn',
  },
  allSharesSum: {
    en: 'the shares of disciplines and pathways sum to {total}, but must sum to 1',
    nl: 'de aandelen van specialismen en zorgpaden tellen op tot {total, number}, maar moeten samen 1 zijn',
  },
  referralsSum: {
    en: 'the referrals sum to {total}, but must sum to 1',
    nl: 'de verwijzingen tellen op tot {total, number}, maar moeten samen 1 zijn',
  },
  probabilitiesSum: {
    en: 'the probabilities sum to {total}, but must sum to 1',
    nl: 'de kansen tellen op tot {total, number}, maar moeten samen 1 zijn',
  },

  blueprintShape: {
    en: 'must be an object with the key "regular" or "agenda"',
    nl: 'moet een object zijn met de sleutel "regular" of "agenda"',
  },
  agendaMissing: {
    en: 'must be an object with the key "agenda"',
    nl: 'moet een object zijn met de sleutel "agenda"',
  },
  agendaShape: {
    en: "must map each clinician's name to their places",
    nl: 'moet bij de naam van elke specialist de plekken geven',
  },
  gridShape: {
    en: 'must map each discipline to its regular patients per slot',
    nl: 'moet bij elk specialisme de reguliere patiënten per tijdvak geven',
  },
  gridCounts: {
    en: 'has {found} counts, but clinicians work {slots} slots',
    nl: 'heeft {found} aantallen, maar specialisten werken {slots} tijdvakken',
  },
  gridRowMissing: {
    en: 'is missing, but clinicians work {slots} slots',
    nl: 'ontbreekt, maar specialisten werken {slots} tijdvakken',
  },
  overbooked: {
    en: 'books {booked} at {time}, but has {present} places then',
    nl: 'boekt er {booked} om {time}, maar heeft dan {present} plekken',
  },
  firstSlotFull: {
    en: 'must be {present}: no patient has seen an NP by {time}, so that slot is booked in full',
    nl: 'moet {present} zijn: om {time} is nog niemand bij de VS geweest, dus dat tijdvak wordt volgeboekt',
  },
  outsideHours: {
    en: 'the place from {time} to {until} does not lie within the hours of {name}',
    nl: 'de plek van {time} tot {until} valt niet binnen de werktijden van {name}',
  },
  placesOverlap: {
    en: 'the places of {name} at {other} and {time} overlap',
    nl: 'de plekken van {name} om {other} en {time} overlappen',
  },
  noWalkIns: {
    en: '{name} takes no walk-ins, so cannot hold a place at {time}',
    nl: '{name} ziet geen inlooppatiënten en kan om {time} dus geen plek vrijhouden',
  },

  heldTooEarly: {
    en: '{name} cannot hold a place at {time}: no patient has seen an NP by then',
    nl: '{name} kan om {time} geen plek vrijhouden: dan is nog niemand bij de VS geweest',
  },
  tooManyFixed: {
    en: '{name} has {present} places at {time}, too few to fix {regular} as regular (fixedRegular) and {held} as held (fixedHeld)',
    nl: '{name} heeft om {time} {present} plekken, te weinig om er {regular} als regulier en {held} als vrijgehouden vast te zetten',
  },
  minRegularTooHigh: {
    en: '{name} must see {minRegular} regular patients (minRegular), but has {places} places{held, plural, =0 {} other {, of which # are fixed as held (fixedHeld)}}',
    nl: '{name} moet {minRegular} reguliere patiënten zien, maar heeft {places} plekken{held, plural, =0 {} other {, waarvan # vast vrijgehouden}}',
  },
  breaksFixedRegular: {
    en: '{name} books {booked} at {time}, but the clinic fixes {fixed} as regular',
    nl: '{name} boekt er {booked} om {time}, maar de poli zet er {fixed} vast als regulier',
  },
  breaksFixedHeld: {
    en: '{name} books {booked} at {time}, but the clinic fixes {fixed} of {present} as held',
    nl: '{name} boekt er {booked} om {time}, maar de poli zet er {fixed} van de {present} vast als vrijgehouden',
  },
  breaksFixed: {
    en: '{name} has no {kind, select, held {held} other {regular}} place at {time}, but the clinic fixes one',
    nl: '{name} heeft om {time} geen {kind, select, held {vrijgehouden} other {reguliere}} plek, maar de poli zet er een vast',
  },
  breaksMinRegular: {
    en: '{name} books {booked} regular patients, but must see at least {minRegular}',
    nl: '{name} boekt {booked} reguliere patiënten, maar moet er minstens {minRegular} zien',
  },
});
