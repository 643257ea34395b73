import { type Clinic, clinicFile } from '@clinic-blueprint/solver/clinic';
import { type OutputFile, outputFile } from './file.ts';

/** The clinic file, with its keys in the documented order and each list of counts on one line. */
export function writeClinicFile(clinic: Clinic): OutputFile {
  const { name, start, slotMinutes, slots, nursePractitioners, npMinutes, npStaff, disciplines, ...rest } =
    clinicFile(clinic);
  const ordered = {
    name,
    start,
    slotMinutes,
    slots,
    nursePractitioners,
    npMinutes,
    npStaff,
    disciplines,
    ...rest,
  };
  const json = JSON.stringify(ordered, null, 2).replace(
    /\[\n[\d\s,]+\]/g,
    (counts) => `[${counts.match(/\d+/g)?.join(', ')}]`,
  );
  return outputFile([name, 'clinic'], 'json', `${json}\n`);
}
