import type { DayCounts } from '@clinic-blueprint/solver';
import { type Clinic, clinicFile, clinicSchema, expandClinic, sum } from '@clinic-blueprint/solver/clinic';
import { combinedIn, pathwayName } from '../clinic-days/referrals.ts';

/** A rarer combination of specialists is not worth a pathway, which makes every solve slower. */
const COMMON_SHARE = 0.02;

/**
 * A clinic with a pathway, as yet without patients, for each common combination of specialists that the
 * scheduler recorded and the clinic lacks. One that the clinic has no room for is left out.
 */
export function withRecordedPathways(clinic: Clinic, days: DayCounts[]): Clinic {
  const model = expandClinic(clinic);
  const counts = days.flatMap((day) => Object.entries(day));
  const patientsIn = (some: typeof counts) => sum(some.map(([, patients]) => patients));
  let widened = clinic;
  for (const [id, own] of Map.groupBy(counts, ([key]) => key)) {
    const ids = combinedIn(id);
    const disciplines = model.disciplines.filter((each) => ids.includes(each.id)).map(({ name }) => name);
    const isNew = disciplines.length === ids.length && !model.pathways.some((known) => known.id === id);
    if (!isNew || patientsIn(own) < COMMON_SHARE * patientsIn(counts)) continue;
    const pathway = {
      id,
      name: pathwayName(model, id, 'en'),
      disciplines,
      ...(!clinic.tumourTypes && { share: 0 }),
    };
    const pathways = [...(widened.pathways ?? []), pathway];
    widened = clinicSchema.safeParse({ ...clinicFile(widened), pathways }).data ?? widened;
  }
  return widened;
}
