import { catalogue } from '@clinic-blueprint/solver/messages';

export const sayExport = catalogue('exports', {
  notADate: { en: 'must be a date such as 2027-03-02', nl: 'moet een datum zoals 2027-03-02 zijn' },
  notAFlag: { en: 'must be true or false', nl: 'moet true of false zijn' },
});
