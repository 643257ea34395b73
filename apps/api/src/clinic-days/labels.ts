import {
  type Clinic,
  calendarOf,
  clinicFile,
  clinicSchema,
  type ExpandedClinic,
  expandClinic,
} from '@clinic-blueprint/solver/clinic';
import { staffOf } from './staff.ts';

type Labelled = { id: string; name: string };

/** From an entry's name in `then` to its id and its name in `now`, where that differs. */
function renames(then: Labelled[], now: Labelled[]): Map<string, Labelled> {
  const names = new Map(now.map(({ id, name }) => [id, name]));
  return new Map(
    then.flatMap(({ id, name }) => {
      const newName = names.get(id) ?? name;
      return newName === name ? [] : [[name, { id, name: newName }]];
    }),
  );
}

/** The clinic that a blueprint was made for, under today's names and with today's calendar. */
export function withTodaysLabels(definition: Clinic, today: Clinic): Clinic {
  const kept = { ...definition, name: today.name, calendar: calendarOf(today) };
  const [then, now] = [expandClinic(definition), expandClinic(today)];
  const named = (model: ExpandedClinic) => (definition.npStaff ? staffOf(model) : []);
  const [routes, people] = [renames(then.pathways, now.pathways), renames(named(then), named(now))];
  if (routes.size + people.size === 0) return kept;

  const file = clinicFile(kept);
  const route = (name: string) => routes.get(name)?.name ?? name;
  const person = <Entry extends { name: string }>(entry: Entry) => ({ ...entry, ...people.get(entry.name) });
  const renamed = clinicSchema.safeParse({
    ...file,
    npStaff: file.npStaff?.map(person),
    disciplines: file.disciplines.map((discipline) => ({
      ...discipline,
      ...routes.get(discipline.name),
      staff: discipline.staff?.map(person),
    })),
    pathways: file.pathways?.map((pathway) => ({
      ...pathway,
      ...routes.get(pathway.name),
      disciplines: pathway.disciplines.map(route),
    })),
    tumourTypes: file.tumourTypes?.map((type) => ({
      ...type,
      referrals: Object.fromEntries(Object.entries(type.referrals).map(([to, share]) => [route(to), share])),
    })),
  });
  // A new name may be that of someone who has left the clinic, but is still in the blueprint.
  return renamed.data ?? kept;
}
