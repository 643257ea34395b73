import { clockTime, toHours } from './clock.ts';
import { type ExpandedPerson, expandClinic } from './expand.ts';
import { clinicFile, isNamed } from './head-counts.ts';
import type { Clinic, ClinicFile, Clinician } from './types.ts';

const written = ({ id, name, hours }: ExpandedPerson) => ({
  ...(id === name ? {} : { id }),
  name,
  hours: hours.map(toHours),
});

/** The file of a clinic with its staff named. Counted staff keep their ids, and so their places in a blueprint. */
export function namedFile(clinic: Clinic): ClinicFile {
  if (isNamed(clinic)) return clinicFile(clinic);
  const { nps, disciplines } = expandClinic(clinic);
  return clinicFile({
    ...clinic,
    npStaff: nps.map(written),
    disciplines: clinic.disciplines.map(({ fixedRegular: _regular, fixedHeld: _held, ...discipline }, s) => ({
      ...discipline,
      staff: disciplines[s]!.clinicians.map((clinician): Clinician => {
        const fixed = clinician.fixed.map(({ start, kind }) => ({ start: clockTime(start), kind }));
        return {
          ...written(clinician),
          staysLate: clinician.staysLate,
          ...(fixed.length > 0 ? { fixed } : {}),
        };
      }),
    })),
  });
}
