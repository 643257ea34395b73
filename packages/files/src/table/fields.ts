import { headingKey } from '../text/names.ts';

const field = (label: string, headings: string) => ({ label, keys: headings.split(',').map(headingKey) });

/** The columns that are recognised, each with its English and Dutch headings from most to least telling. */
export const FIELDS = {
  date: field(
    'Date',
    `clinic date, clinic day, polidatum, date, datum, MTM date, MDT date, meeting date, date of meeting,
     MDO datum, datum MDO, visit date, appointment date, afspraakdatum, datum afspraak, bezoekdatum,
     date time, datum tijd`,
  ),
  discipline: field(
    'Discipline',
    `discipline, specialisme, specialty, speciality, specialism, treating discipline, behandelend specialisme,
     referred to, verwezen naar, vakgroep`,
  ),
  tumourType: field(
    'Tumour type',
    'tumour type, tumor type, tumorsoort, soort tumor, type tumor, tumour group, tumor group, tumorgroep, tumour, tumor',
  ),
  // A bare "Patient" is left out on purpose: such a column tends to hold names.
  reference: field(
    'Reference',
    `reference, referentie, patient reference, patiëntreferentie, ref, patient number, patiëntnummer,
     patiëntennummer, patiëntnr, patient no, patient id, MRN, kenmerk, id, nummer, number, nr`,
  ),
  urgent: field('Urgent', 'urgent, spoed'),
};

export type Field = keyof typeof FIELDS;

/** The columns, from 1, whose heading is the most telling one for a field. Several means a tie. */
export function columnsFor(wanted: Field, headingKeys: string[]): number[] {
  const best = FIELDS[wanted].keys.find((key) => headingKeys.includes(key));
  return headingKeys.flatMap((key, i) => (key === best ? [i + 1] : []));
}
