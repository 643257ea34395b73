import { type Clinic, clinicFile, freezeClinic, parseClinic } from '@clinic-blueprint/solver/clinic';
import { LRUCache } from 'lru-cache';
import { type Stored, stored } from '../runtime/stored.ts';

/** Nearly every request reads clinics. They are kept by their whole text, so none can be out of date. */
const parsed = new LRUCache<string, Clinic>({
  max: 2000,
  maxSize: 4_000_000,
  sizeCalculation: (_, text) => text.length,
  memoMethod: (text) => freezeClinic(parseClinic(JSON.parse(text))),
});

const file = stored('clinic', (data) => parsed.memo(JSON.stringify(data)));

/** A clinic is stored as its file, without the counts that are derived from named staff. */
export const storedClinic: Stored<Clinic> = {
  ...file,
  write: (clinic) => file.write(clinicFile(clinic) as Clinic),
};
