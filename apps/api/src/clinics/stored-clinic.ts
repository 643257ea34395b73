import { type Clinic, clinicFile, parseClinic } from '@clinic-blueprint/solver/clinic';
import { type Stored, stored } from '../runtime/stored.ts';

const file = stored('clinic', parseClinic);

/** A clinic is stored as its file, without the counts that are derived from named staff. */
export const storedClinic: Stored<Clinic> = {
  ...file,
  write: (clinic) => file.write(clinicFile(clinic) as Clinic),
};
