import type { Message } from '../messages/index.ts';
import { calendarOf } from './calendar.ts';
import { sayChange as say } from './change-messages.ts';
import { clockTime, toHours } from './clock.ts';
import { perSlot } from './counts.ts';
import { type ExpandedClinic, type ExpandedPerson, expandClinic } from './expand.ts';
import { onceIfFrozen } from './frozen.ts';
import { isNamed } from './head-counts.ts';
import { meanOf } from './shares.ts';
import type { Clinic, Demand, LengthVariation, Weights } from './types.ts';

/** Differences between two states of a clinic, as lines for people: "NPs: 2 → 3". */

type Value = string | number | Message;
type Facts = Partial<Record<Parameters<typeof say>[0], Value>>;
/** A discipline, a pathway or a person. It is known by its id. */
type Subject = { id: string; name: string; facts: Facts };

const rounded = (value: number) => Number(value.toFixed(2));
const number = (value: number) => say('number', { value });
const percent = (share: number) => say('percent', { value: rounded(share * 100) });
const minutes = (value: number) => say('minutes', { value });
const yesOrNo = (value: boolean) => say(value ? 'yes' : 'no');
const listOf = (values: Value[]): Value =>
  values.length === 0 ? say('none') : values.reduceRight((rest, first) => say('list', { first, rest }));

function changedFacts(was: Facts, now: Facts, name?: string): Message[] {
  const english = (value: Value) => (typeof value === 'object' ? value.message : value);
  return (Object.keys({ ...now, ...was }) as (keyof Facts)[]).flatMap((fact) => {
    const [before = say('none'), after = say('none')] = [was[fact], now[fact]];
    if (english(before) === english(after)) return [];
    const what = name === undefined ? say(fact) : say('of', { name, what: say(fact) });
    return [say('changed', { what, before, after })];
  });
}

function changedSubjects(was: Subject[], now: Subject[]): Message[] {
  return [
    ...was
      .filter(({ id }) => !now.some((other) => other.id === id))
      .map(({ name }) => say('removed', { name })),
    ...now.flatMap(({ id, name, facts }) => {
      const old = was.find((other) => other.id === id);
      return old ? changedFacts(old.facts, facts, name) : [say('added', { name })];
    }),
  ];
}

function counts(value: number | number[] | undefined, slots: number): string {
  const each = perSlot(value, slots);
  return new Set(each).size === 1 ? String(each[0]) : each.join(' ');
}

/** How to describe two clinics alike: by counts only if both are counted, and in the names of the later one. */
interface View {
  counted: boolean;
  /** Whether a length is given, and so does not merely follow the grid. */
  lengths: boolean;
  /** Whether the grid only got finer, which moves nothing. */
  refined: boolean;
  disciplineName: (discipline: { id: string; name: string }) => string;
}

const givesLengths = ({ npMinutes, disciplines }: Clinic) =>
  Boolean(npMinutes) || disciplines.some((d) => d.walkInMinutes || d.regularMinutes);

/** Every time of the earlier grid is on the later one, and lengths are compared in minutes. */
const isRefined = (before: Clinic, after: Clinic) =>
  isNamed(after) && givesLengths(after) && before.slotMinutes % after.slotMinutes === 0;

function realLength(own: LengthVariation | undefined, real: Required<LengthVariation> | undefined) {
  return own && real && say('length', { mean: rounded(real.meanMinutes), cv: percent(real.cv) });
}

function clinicFacts(clinic: Clinic, expanded: ExpandedClinic, { counted, lengths, refined }: View): Facts {
  const { start, slotMinutes, slots, variation } = clinic;
  return {
    ...(counted
      ? { start, slotMinutes, slots, nps: counts(clinic.nursePractitioners, slots) }
      : !refined && { slotMinutes }),
    ...(lengths && { npMinutes: minutes(expanded.npMinutes) }),
    npTimes: say(expanded.npTimes === 'before-board' ? 'beforeBoard' : 'afterBoard'),
    returnMinutes: minutes(expanded.returnMinutes),
    spread: variation && percent(variation.cv),
    noShow: variation && percent(variation.noShow),
    npReal: realLength(clinic.npVariation, expanded.variation?.np),
  };
}

function destinations(clinic: Clinic, expanded: ExpandedClinic, view: View): Subject[] {
  return expanded.pathways.map(({ id, name, share, disciplines, order }, s) => {
    const [given, discipline] = [clinic.disciplines[s], expanded.disciplines[s]];
    if (!given || !discipline) {
      const specialists = listOf(disciplines.map((d) => view.disciplineName(expanded.disciplines[d]!)));
      return {
        id,
        name,
        facts: { specialists, listedOrder: yesOrNo(order === 'listed'), share: percent(share) },
      };
    }
    const perClinicianSlot = (value: number | number[] | undefined) => counts(value, clinic.slots + 1);
    const facts: Facts = {
      ...(view.counted && {
        clinicians: perClinicianSlot(given.clinicians),
        overtimeClinicians: given.overtimeClinicians,
      }),
      share: percent(share),
      ...(view.counted && {
        fixedRegular: perClinicianSlot(given.fixedRegular),
        fixedHeld: perClinicianSlot(given.fixedHeld),
      }),
      minRegular: discipline.minRegular,
      ...(view.lengths && {
        walkInMinutes: minutes(discipline.walkInMinutes),
        regularMinutes: minutes(discipline.regularMinutes),
      }),
      walkInReal: realLength(given.walkInVariation, expanded.variation?.walkIn[s]),
      regularReal: realLength(given.regularVariation, expanded.variation?.regular[s]),
    };
    return { id, name, facts };
  });
}

function people({ nps, disciplines }: ExpandedClinic, view: View): Subject[] {
  if (view.counted) return [];
  const subject = ({ id, name, hours }: ExpandedPerson, facts: Facts = {}) => ({
    id,
    name,
    facts: { hours: listOf(hours.map(toHours)), ...facts },
  });
  return [
    ...nps.map((np) => subject(np)),
    ...disciplines.flatMap((discipline) =>
      discipline.clinicians.map((clinician) =>
        subject(clinician, {
          discipline: view.disciplineName(discipline),
          staysLate: yesOrNo(clinician.staysLate),
          takesWalkIns: yesOrNo(clinician.takesWalkIns),
          fixed: listOf(
            clinician.fixed.map(({ start, kind }) => say('place', { time: clockTime(start), kind })),
          ),
        }),
      ),
    ),
  ];
}

function demandChanges(before: Demand, after: Demand): Message[] {
  const patients = (demand: Demand) => ({ patients: number(rounded(meanOf(demand))) });
  const mean = changedFacts(patients(before), patients(after));
  const spread = (demand: Demand) => demand.map((d) => `${d.patients}:${d.probability.toFixed(6)}`).join();
  return mean.length > 0 || spread(before) === spread(after) ? mean : [say('demandSpread')];
}

function describeBoth(before: Clinic, after: Clinic) {
  const [was, now] = [expandClinic(before), expandClinic(after)];
  const view: View = {
    counted: !isNamed(before) && !isNamed(after),
    lengths: givesLengths(before) || givesLengths(after),
    refined: isRefined(before, after),
    disciplineName: ({ id, name }) =>
      now.disciplines.find((discipline) => discipline.id === id)?.name ?? name,
  };
  const describe = (clinic: Clinic, expanded: ExpandedClinic) => ({
    facts: clinicFacts(clinic, expanded, view),
    destinations: destinations(clinic, expanded, view),
    people: people(expanded, view),
    demand: expanded.demand,
  });
  return [describe(before, was), describe(after, now)] as const;
}

export function describeWeightChanges(before: Weights, after: Weights): Message[] {
  const facts = ({ overtime, waiting, idle, regularWaiting }: Weights): Facts => ({
    overtimeWeight: number(overtime),
    waitingWeight: number(waiting),
    idleWeight: number(idle),
    regularWaitingWeight: regularWaiting === undefined ? undefined : number(regularWaiting),
  });
  return changedFacts(facts(before), facts(after));
}

/** The changes that bear on a blueprint, weights aside. A rename or a finer grid is not one of them. */
export function describePlanningChanges(before: Clinic, after: Clinic): Message[] {
  return planningChangesFrom(before)(after);
}

// Lists ask this of every version, each time they are shown.
const planningChangesFrom = onceIfFrozen((before) => onceIfFrozen((after) => comparePlanning(before, after)));

function comparePlanning(before: Clinic, after: Clinic): Message[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  const [was, now] = describeBoth(before, after);
  return [
    ...changedFacts(was.facts, now.facts),
    ...changedSubjects(was.destinations, now.destinations),
    ...changedSubjects(was.people, now.people),
    ...demandChanges(was.demand, now.demand),
  ];
}

/** New names and FHIR references, which no blueprint depends on. */
function labelChanges(before: Clinic, after: Clinic): Message[] {
  const [was, now] = describeBoth(before, after);
  const renames = (['destinations', 'people'] as const).flatMap((list) =>
    now[list].flatMap(({ id, name }) => {
      const old = was[list].find((other) => other.id === id);
      return old && old.name !== name ? [say('renamed', { before: old.name, after: name })] : [];
    }),
  );
  const clinicians = (clinic: Clinic) => expandClinic(clinic).disciplines.flatMap((d) => d.clinicians);
  const earlier = new Map(clinicians(before).map(({ id, practitioner }) => [id, { practitioner }]));
  const references = clinicians(after).flatMap(({ id, name, practitioner }) =>
    changedFacts(earlier.get(id) ?? {}, { practitioner }, name),
  );
  return [...renames, ...references];
}

/** Every change, the names and the calendar included. */
export function describeAllChanges(before: Clinic, after: Clinic): Message[] {
  const [was, now] = [calendarOf(before), calendarOf(after)];
  const compare = (facts: (clinic: Clinic) => Facts) => changedFacts(facts(before), facts(after));
  return [
    ...compare(({ name }) => ({ name })),
    ...labelChanges(before, after),
    ...(isRefined(before, after) ? compare(({ slotMinutes }) => ({ slotMinutes })) : []),
    ...describePlanningChanges(before, after),
    ...compare(({ tumourTypes }) => ({ tumourTypes: tumourTypes?.map(({ name }) => name).join(', ') })),
    ...describeWeightChanges(before.weights, after.weights),
    ...compare((clinic) => {
      const { weekdays, timeZone } = calendarOf(clinic);
      return { weekdays: listOf(weekdays.map((day) => say('weekday', { day }))), timeZone };
    }),
    ...now.closedDates
      .filter((date) => !was.closedDates.includes(date))
      .map((date) => say('closed', { date })),
    ...was.closedDates
      .filter((date) => !now.closedDates.includes(date))
      .map((date) => say('reopened', { date })),
  ];
}

/** For the three exports below, which 0.1.0 released. The product itself uses the messages. */
const inEnglish =
  <State>(describe: (before: State, after: State) => Message[]) =>
  (before: State, after: State): string[] =>
    describe(before, after).map(({ message }) => message);

export const weightChanges = inEnglish(describeWeightChanges);
export const planningChanges = inEnglish(describePlanningChanges);
export const allChanges = inEnglish(describeAllChanges);
