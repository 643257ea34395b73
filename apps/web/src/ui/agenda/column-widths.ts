import { type ExpandedClinic, sum } from '@clinic-blueprint/solver/clinic';

/** In rem: a letter of a clinician's name and of a discipline's, and the room around a column and before a discipline. */
const NAME_LETTER = 0.34;
const HEADING_LETTER = 0.39;
const GAP = 0.35;
const TIME_AXIS = 2.5;
const COMPACT_COLUMN = 3.2;
const REM_PIXELS = 16;
/** A longer word in a name is broken over two lines. */
const LONGEST_WORD = 20;

const widthOf = (name: string, letter: number) =>
  Math.min(LONGEST_WORD, Math.max(...name.split(/\s/).map(({ length }) => length))) * letter + GAP;

/** Where room is short, "Surgery 2" under the heading "Surgery" shows as "2". */
export const shortName = (name: string, discipline: string): string =>
  name.startsWith(`${discipline} `) ? name.slice(discipline.length + 1) : name;

/** In rem, the least width of each column at which no word above it is broken. */
export function compactWidths({ disciplines }: ExpandedClinic): number[] {
  return disciplines.flatMap(({ name, clinicians }) =>
    clinicians.map((clinician, i) => {
      const own = widthOf(shortName(clinician.name, name), NAME_LETTER);
      const heading = widthOf(name, HEADING_LETTER) / clinicians.length;
      return Math.max(COMPACT_COLUMN, own, heading) + (i === 0 ? GAP : 0);
    }),
  );
}

/** In rem, the one width that suits every column, with names in full. */
export const evenWidth = (clinic: ExpandedClinic, least: number): number =>
  Math.max(
    least,
    ...compactWidths(clinic),
    ...clinic.disciplines.flatMap(({ clinicians }) =>
      clinicians.map(({ name }) => widthOf(name, NAME_LETTER) + GAP),
    ),
  );

/** The pixels that a compact agenda needs, so that a page sets two side by side only where both fit. */
export const compactPixels = (clinic: ExpandedClinic): number =>
  Math.ceil((TIME_AXIS + sum(compactWidths(clinic))) * REM_PIXELS);
