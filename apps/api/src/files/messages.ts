import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('imports', {
  about: { en: '{name}: {cause}', nl: '{name}: {cause}' },
  theFile: { en: 'The file', nl: 'Het bestand' },
  theText: { en: 'The text', nl: 'De tekst' },
  tooLarge: {
    en: 'The file is larger than the limit of {megabytes} MB.',
    nl: 'Het bestand is groter dan de limiet van {megabytes} MB.',
  },
  noFile: {
    en: 'is missing: send it as multipart/form-data',
    nl: 'ontbreekt: verstuur het als multipart/form-data',
  },
  longChoices: { en: 'must be a short JSON text', nl: 'moet een korte JSON-tekst zijn' },
  notText: {
    en: 'must be text of at most {limit} characters',
    nl: 'moet tekst van hoogstens {limit} tekens zijn',
  },
  notAColumn: {
    en: 'must be a heading, a column letter or number, or null',
    nl: 'moet een kolomkop, een kolomletter of kolomnummer, of null zijn',
  },
  nothingChosen: {
    en: 'Choose the mix of patients, the demand or both.',
    nl: 'Kies de verdeling van de patiënten, het aanbod of beide.',
  },
  unusable: {
    en: '{rows} of its rows cannot be used: correct them, or choose skipUnusable',
    nl: '{rows} van de rijen zijn niet te gebruiken: verbeter ze, of kies skipUnusable',
  },
  updated: {
    en: 'Updated the clinic from a history of {patients} patients on {days} clinic days{rows, plural, =0 {} other {, leaving out # of its rows}}',
    nl: 'Heeft de poli bijgewerkt met een historie van {patients} patiënten op {days} polidagen{rows, plural, =0 {} other {, met weglating van # van de rijen}}',
  },
});
