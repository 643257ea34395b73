import { type Clinic, parseClinic, type Variation } from '@clinic-blueprint/solver/clinic';
import { today } from '@/lib';
import { t } from '../nl.ts';
import { poissonPercentages } from './poisson.ts';
import { fromPercent } from './rows.ts';

/** What a clinic assumes until it has figures of its own. */
export const PUBLISHED_VARIATION = {
  cv: 0.45,
  noShow: 0.07,
  source: t('Published studies: PMID 25248723 (lengths), doi 10.3389/frhs.2023.1288329 (no-shows)'),
} satisfies Variation;

const TYPICAL_PATIENTS = 5;

/** Example values for a new clinic, which has no name yet. */
export function typicalClinic(): Clinic {
  const discipline = (name: string, share: number, clinician: string) => ({
    name,
    share,
    walkInMinutes: 30,
    regularMinutes: 15,
    staff: [{ name: clinician, hours: ['13:00-17:00'], staysLate: true }],
  });
  const clinic = parseClinic({
    name: 'Typical',
    slotMinutes: 15,
    npMinutes: 30,
    npStaff: [t('NP A'), t('NP B')].map((name) => ({ name, hours: ['13:00-16:00'] })),
    disciplines: [
      discipline(t('Surgery'), 0.4, t('Surgeon A')),
      discipline(t('Medical oncology'), 0.35, t('Oncologist A')),
      discipline(t('Radiotherapy'), 0.25, t('Radiotherapist A')),
    ],
    demand: poissonPercentages(TYPICAL_PATIENTS).map((percent, patients) => ({
      patients,
      probability: fromPercent(percent),
    })),
    variation: { ...PUBLISHED_VARIATION, asOf: today() },
    calendar: { weekdays: ['tuesday'], timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone },
  });
  return { ...clinic, name: '' };
}
