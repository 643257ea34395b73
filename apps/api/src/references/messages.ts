import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('referencePattern', {
  set: {
    en: 'Set the pattern of patient numbers to {pattern}',
    nl: 'Heeft het patroon van patiëntnummers ingesteld op {pattern}',
  },
  removed: {
    en: 'Removed the pattern of patient numbers',
    nl: 'Heeft het patroon van patiëntnummers verwijderd',
  },
});
