import {
  type Clinic,
  calendarOf,
  clockTime,
  type ExpandedPerson,
  expandClinic,
  type LengthVariation,
  toHours,
} from '@clinic-blueprint/solver/clinic';
import { today } from '@/lib';
import { toPercent } from './rows.ts';
import type { ClinicDraft, LengthDraft, PersonDraft } from './types.ts';
import { PUBLISHED_VARIATION } from './typical.ts';

export type { ClinicDraft };

const personDraft = ({ id, name, hours }: ExpandedPerson): PersonDraft => ({
  key: id,
  id,
  name,
  hours: hours.map((stretch) => {
    const [from = '', until = ''] = toHours(stretch).split('-');
    return { from, until };
  }),
});

const lengthDraft = (booked: number, own: LengthVariation = {}): LengthDraft => ({
  booked,
  mean: own.meanMinutes,
  spread: toPercent(own.cv),
});

/** Any clinic as people with hours. Counted staff get the names that the agenda gives them. */
export function toDraft(clinic: Clinic): ClinicDraft {
  const { nps, npMinutes, disciplines, pathways } = expandClinic(clinic);
  const keyOf = (index: number) => `to ${index}`;
  const demand = new Map(clinic.demand?.map(({ patients, probability }) => [patients, probability]));
  const { cv, noShow, source = '', asOf } = clinic.variation ?? { ...PUBLISHED_VARIATION, asOf: today() };
  return {
    origin: clinic,
    name: clinic.name,
    slotMinutes: clinic.slotMinutes,
    talk: lengthDraft(npMinutes, clinic.npVariation),
    npTimes: clinic.npTimes,
    nps: nps.map(personDraft),
    disciplines: disciplines.map(({ id, name, walkInMinutes, regularMinutes, clinicians }, s) => {
      const written = clinic.disciplines[s];
      return {
        key: keyOf(s),
        id,
        name,
        share: toPercent(written?.share),
        walkIn: lengthDraft(walkInMinutes, written?.walkInVariation),
        regular: lengthDraft(regularMinutes, written?.regularVariation),
        minRegular: written?.minRegular,
        staff: clinicians.map((clinician, i) => ({
          ...personDraft(clinician),
          staysLate: written?.staff ? written.staff[i]?.staysLate : clinician.staysLate,
          takesWalkIns: written?.staff?.[i]?.takesWalkIns,
          practitioner: clinician.practitioner ?? '',
        })),
      };
    }),
    pathways: pathways.slice(disciplines.length).map(({ id, name, disciplines: seen }, p) => ({
      key: keyOf(disciplines.length + p),
      id,
      name,
      disciplines: seen.map(keyOf),
      order: clinic.pathways?.[p]?.order,
      share: toPercent(clinic.pathways?.[p]?.share),
    })),
    pins: disciplines
      .flatMap(({ clinicians }) => clinicians)
      .flatMap(({ id, fixed }) =>
        fixed.map(({ start, kind }) => ({
          key: `${id} ${start}`,
          clinician: id,
          start: clockTime(start),
          kind,
        })),
      ),
    byTumourType: Boolean(clinic.tumourTypes),
    tumourTypes: (clinic.tumourTypes ?? []).map(({ name, share, referrals }) => {
      const byName = new Map(Object.entries(referrals));
      const byKey = pathways.map((pathway, p) => [keyOf(p), toPercent(byName.get(pathway.name))]);
      return { key: name, name, share: toPercent(share), referrals: Object.fromEntries(byKey) };
    }),
    demandVaries: Boolean(clinic.demand),
    demand: Array.from({ length: Math.max(-1, ...demand.keys()) + 1 }, (_, n) => toPercent(demand.get(n))),
    varies: Boolean(clinic.variation),
    variation: { spread: toPercent(cv), noShow: toPercent(noShow), source, asOf },
    returnMinutes: clinic.returnMinutes,
    weights: clinic.weights,
    calendar: calendarOf(clinic),
  };
}
