import { calendarOf, isNamed } from '@clinic-blueprint/solver/clinic';
import { weightsInput } from '@/features/weight-profiles/weights-draft.ts';
import { parseTime } from '@/lib';
import { toDraft } from './draft.ts';
import { fromPercent } from './rows.ts';
import type {
  ClinicDraft,
  ClinicianDraft,
  DisciplineDraft,
  Entry,
  LengthDraft,
  NamedDraft,
  PersonDraft,
  TumourTypeDraft,
} from './types.ts';

const named = ({ id, name }: NamedDraft) => ({ id: id === name.trim() ? undefined : id, name });
const timeOf = (typed: string) => parseTime(typed) ?? '';

const personOf = (person: PersonDraft) => ({
  ...named(person),
  hours: person.hours.map(({ from, until }) => `${timeOf(from)}-${timeOf(until)}`),
});

/** The pins of a clinician, in the order that the clinic file gets them. */
export const pinsOf = ({ pins }: ClinicDraft, { key }: ClinicianDraft) =>
  pins.filter(({ clinician }) => clinician === key);

function clinicianOf(draft: ClinicDraft, clinician: ClinicianDraft) {
  const { staysLate, takesWalkIns, practitioner } = clinician;
  const fixed = pinsOf(draft, clinician).map(({ start, kind }) => ({ start: timeOf(start), kind }));
  return {
    ...personOf(clinician),
    staysLate,
    takesWalkIns,
    fixed: fixed.length > 0 ? fixed : undefined,
    practitioner: practitioner.trim() || undefined,
  };
}

/** The name that a counted discipline gives to one of its clinicians. */
export const numberedName = (discipline: { name: string }, index: number): string =>
  `${discipline.name} ${index + 1}`;

/** All that a counted clinic says with counts, as text to compare. A discipline's name is no part of it. */
const staffing = (draft: ClinicDraft) =>
  JSON.stringify([
    draft.slotMinutes,
    draft.talk.booked,
    draft.nps.map(personOf),
    draft.disciplines.map((discipline) => [
      discipline.key,
      discipline.walkIn.booked,
      discipline.regular.booked,
      discipline.staff.map((clinician, i) => ({
        ...clinicianOf(draft, clinician),
        id: clinician.id,
        name: clinician.name === numberedName(discipline, i) ? null : clinician.name,
        takesWalkIns: clinician.takesWalkIns ?? true,
      })),
    ]),
  ]);

/** A counted clinic stays counted, and so means what it meant, until its people, hours, lengths or pins change. */
const staysCounted = (draft: ClinicDraft) =>
  !isNamed(draft.origin) && staffing(draft) === staffing(toDraft(draft.origin));

/** The clinic file that a draft describes, not yet validated. */
export function toFile(draft: ClinicDraft): unknown {
  const { origin, byTumourType, calendar, disciplines, pathways, variation } = draft;
  const counted = staysCounted(draft);
  const writtenAs = new Map(toDraft(origin).disciplines.map(({ key }, s) => [key, origin.disciplines[s]]));

  // A length of one step is left unsaid where it was unsaid. An empty field is a fault, not that default.
  const length = ({ booked = Number.NaN }: LengthDraft, written: Entry) =>
    booked === draft.slotMinutes && written === undefined ? undefined : booked;
  const ownVariation = ({ mean, spread }: LengthDraft) =>
    !draft.varies || (mean === undefined && spread === undefined)
      ? undefined
      : { cv: spread === undefined ? undefined : fromPercent(spread), meanMinutes: mean };
  const isInPathway = (key: string) => pathways.some((pathway) => pathway.disciplines.includes(key));
  const shareOf = ({ key, share }: { key: string; share: Entry }) =>
    byTumourType || (share === undefined && isInPathway(key)) ? undefined : fromPercent(share);

  function disciplineOf(discipline: DisciplineDraft) {
    const written = writtenAs.get(discipline.key);
    return {
      ...(counted ? written : { staff: discipline.staff.map((clinician) => clinicianOf(draft, clinician)) }),
      ...named(discipline),
      share: shareOf(discipline),
      walkInMinutes: length(discipline.walkIn, written?.walkInMinutes),
      regularMinutes: length(discipline.regular, written?.regularMinutes),
      walkInVariation: ownVariation(discipline.walkIn),
      regularVariation: ownVariation(discipline.regular),
      minRegular: discipline.minRegular,
    };
  }

  const referralsOf = ({ referrals }: TumourTypeDraft) =>
    [...disciplines, ...pathways]
      // One without a name has an error of its own.
      .filter(({ key, name }) => referrals[key] !== undefined && name.trim() !== '')
      .map(({ key, name }) => [name, fromPercent(referrals[key])]);

  return {
    name: draft.name,
    slotMinutes: draft.slotMinutes,
    ...(counted
      ? { start: origin.start, slots: origin.slots, nursePractitioners: origin.nursePractitioners }
      : { npStaff: draft.nps.map(personOf) }),
    npMinutes: length(draft.talk, origin.npMinutes),
    npVariation: ownVariation(draft.talk),
    npTimes: draft.npTimes === 'after-board' && origin.npTimes === undefined ? undefined : draft.npTimes,
    disciplines: disciplines.map(disciplineOf),
    pathways:
      pathways.length === 0 && origin.pathways?.length !== 0
        ? undefined
        : pathways.map((pathway) => ({
            ...named(pathway),
            disciplines: pathway.disciplines.map(
              (key) => disciplines.find((discipline) => discipline.key === key)?.name ?? '',
            ),
            order: pathway.order,
            share: shareOf(pathway),
          })),
    tumourTypes: byTumourType
      ? draft.tumourTypes.map((type) => ({
          name: type.name,
          share: fromPercent(type.share),
          referrals: Object.fromEntries(referralsOf(type)),
        }))
      : undefined,
    demand: draft.demandVaries
      ? draft.demand.flatMap((percent, patients) =>
          percent === undefined ? [] : [{ patients, probability: fromPercent(percent) }],
        )
      : undefined,
    variation: draft.varies
      ? {
          cv: fromPercent(variation.spread),
          noShow: fromPercent(variation.noShow),
          source: variation.source.trim() || undefined,
          asOf: variation.asOf,
        }
      : undefined,
    returnMinutes: draft.returnMinutes,
    weights: { ...weightsInput(draft.weights), regularWaiting: draft.weights.regularWaiting },
    calendar:
      !origin.calendar && JSON.stringify(calendar) === JSON.stringify(calendarOf({})) ? undefined : calendar,
  };
}
