/** A best effort to tell a name or a date of birth from a patient number, in English and Dutch. */

type Finding = 'name' | 'birthDate' | 'perhapsName' | 'perhapsBirthDate';

/** Words that label a number, as in `Patient 12`. */
const LABELS =
  /\b(pati[eë]nt(nummer|nr)?|pat|ref(erence|erentie)?|mrn|case|casus|number|nummer|nr|no|id|test)\b\.?/giu;
const WORD = String.raw`\p{Lu}[\p{Ll}'’]+`;
const PARTICLES = "(?:(?:van|de[nr]?|te[nr]?|het|el|al|von|le|la|['’]t) )*";

const NAMES = [
  // Words and nothing else: "jan jansen".
  /^(?=.*\p{L}{3})\p{L}[\p{L}'’-]*(?:[., ]+['’]?\p{L}[\p{L}'’-]*)+\.?$/u,
  // Beside a number: "Jan de Vries 123", "Jansen, A 123", "Jansen A. 123", "A. Jansen 123".
  new RegExp(`${WORD},? ${PARTICLES}${WORD}`, 'u'),
  /\p{L}{3}(, ?\p{Lu}(?![\p{L}\d])|,? \p{Lu}\.)/u,
  new RegExp(String.raw`(?<![\p{L}\d])\p{Lu}\. ?${PARTICLES}\p{Lu}\p{L}{2}`, 'u'),
  /\b(mr|mrs|ms|miss|dhr|mw|mevr|mevrouw|meneer)\b\.? \p{L}/iu,
  /\w@[\w-]+\.\p{L}{2}/u,
];
const PERHAPS_NAME = /\p{Lu}\p{Ll}{2}|\p{L}{5}|^\p{L}{3,}$|\p{Lo}{2}/u;

const DAY = '(?:0?[1-9]|[12]\\d|3[01])';
const MONTH = '(?:0?[1-9]|1[0-2])';
const YEAR = '(?:19|20)\\d\\d';
const MONTH_NAME = '(?:jan|feb|ma[ary]|mrt|apr|mei|ju[nl]|aug|sep|o[ck]t|nov|dec)[a-z]*';
const DAY_AND_MONTH = `(?:${DAY}[-/. ]${MONTH}|${MONTH}[-/. ]${DAY})`;

const DATES = [
  new RegExp(`(?<!\\d)${DAY_AND_MONTH}[-/. ]${YEAR}(?!\\d)`),
  // A date of this century with more after it is more often a serial number: 2027-03-02-01.
  new RegExp(`(?<!\\d)19\\d\\d[-/.]${MONTH}[-/.]${DAY}(?!\\d)|^${YEAR}[-/.]\\d\\d[-/.]\\d\\d$`),
  new RegExp(`(?<!\\d)${DAY}[-/. ]*${MONTH_NAME}[-/., ]*\\d\\d|\\b${MONTH_NAME}\\.? ${DAY},? ${YEAR}`, 'i'),
  new RegExp(`(?<![\\d/-])(?:${DAY}[-/]${MONTH}|${MONTH}[-/]${DAY})[-/]\\d\\d(?![\\d/-])`),
];
const PERHAPS_DATE = new RegExp(
  `^(?:19\\d\\d(?=\\d{4}$)${MONTH}${DAY}|(?=\\d{8}$)${DAY}${MONTH}19\\d\\d|${DAY_AND_MONTH}[. ]\\d\\d)$`,
);

export function personalDetail(reference: string): Finding | undefined {
  const text = reference.replace(LABELS, '').trim();
  if (NAMES.some((name) => name.test(text))) return 'name';
  if (DATES.some((date) => date.test(text))) return 'birthDate';
  if (PERHAPS_NAME.test(text)) return 'perhapsName';
  return PERHAPS_DATE.test(text) ? 'perhapsBirthDate' : undefined;
}
