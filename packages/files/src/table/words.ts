/** What the values in hospital reports mean, in English and Dutch. */
import { nameKey } from '../text/names.ts';

const NOTHING =
  /^([-–—?._/ ]*|null|nil|nan|none|geen|\\n|n[./]? ?a|n\.? ?v\.? ?t|niet van toepassing|not applicable|blanks?|empty|leeg|missing|ontbreekt|undefined|unknown|(nog )?onbekend|n\. ?b|n\.?n\.?b|tb[acd]|no (value|data)|geen (waarde|gegevens)|not (yet )?(recorded|known|specified|stated|available)|(nog )?niet (bekend|ingevuld|geregistreerd|vastgelegd))$/;

/** Whether a cell says that there is no value, as `NULL`, `-` and `(leeg)` do. */
export const meansNothing = (text: string) => NOTHING.test(nameKey(text).replace(/^[(<[](.*)[)>\]]$/, '$1'));

const NO_SPECIALIST =
  /^(none|nobody|geen|niemand|(no|geen|zonder|without) (further |verdere? )?(specialist|specialisme|discipline|doctor|arts|follow[- ]?up|vervolg\w*|referral|(door)?verwijzing|consult\w*|appointment|afspraak)( (needed|required|nodig))?|(np|nurse) only|(alleen|only) (vs|np|verpleegkundig specialist))$/;

export const meansNoSpecialist = (text: string) => NO_SPECIALIST.test(nameKey(text));

const YES = /^(y|yes|j|ja|x|-?1|true|waar|✓|✔)$/;
const NO = /^(n|no|nee|0|false|onwaar)$/;

export function yesOrNo(text: string): boolean | undefined {
  if (YES.test(nameKey(text))) return true;
  return NO.test(nameKey(text)) || meansNothing(text) ? false : undefined;
}

const URGENT =
  /^(!+|(very |zeer |semi[- ]?)?(urgent|spoed)!*|met spoed|cito|asap|z\.?s\.?m|acute|acuut|emergency|high|hoog|hoge)$/;
const ROUTINE =
  /^((not?|non|niet|geen)[- ]?(urgent|spoed)|normal|normaal|routine|regular|regulier|standard|standaard|gewoon|elective|electief|low|laag|medium|gemiddeld)$/;

export const saysUrgent = (text: string) => URGENT.test(nameKey(text));

/** Undefined for a value that means neither. */
export function isUrgent(text: string): boolean | undefined {
  if (saysUrgent(text)) return true;
  return ROUTINE.test(nameKey(text)) ? false : yesOrNo(text);
}

export type Attendance = 'attended' | 'cancelled' | 'noShow';

const STATUS_WORDS: [Attendance, RegExp][] = [
  ['attended', /^(not|niet) (cancel|geannuleerd|afgezegd)/],
  [
    'noShow',
    /no[- _]?show|^dna$|(did ?n.?t|did not|not|failed to) (attend|show|come|arrive|seen|brought)|niet[- _]?(op)?(verschenen|gekomen|komen|aanwezig|geweest)|^(absent|afwezig|missed|verzuim\w*|wegblijver)$/,
  ],
  [
    'cancelled',
    /cancel|^canc$|annul|afgezegd|afzegging|afgemeld|afgebeld|vervallen|geschrapt|verwijderd|verplaatst|verzet\b|niet doorgegaan|resched|rebooked|deleted|withdrawn|^void|in[- ]error/,
  ],
  [
    'attended',
    /^(complete|attended|arrived|seen|done|finished|fulfilled|kept|present|check|booked|scheduled|planned|confirmed|active|open|closed|ok$|voldaan|voltooid|afgerond|afgehandeld|uitgevoerd|verschenen|(op)?gekomen|doorgegaan|geweest|gezien|gereed|gerealiseerd|aanwezig|aangemeld|(in)?gepland|geboekt|bevestigd|definitief|actief|besproken)/,
  ],
];

/** What a status says about a patient's visit. Undefined for words that are not known. */
export function attendanceOf(status: string): Attendance | undefined {
  const key = nameKey(status.slice(0, 200));
  return STATUS_WORDS.find(([, words]) => words.test(key))?.[0];
}

export const saysAbsent = (status: string) => (attendanceOf(status) ?? 'attended') !== 'attended';

const TOTAL = '(?:(?:sub|grand|eind|dag|week|maand)[- ]?)?(?:totaa?l|totals|totalen)';
const BARE_TOTAL = new RegExp(`^(?:${TOTAL}|sum|som):?$`, 'i');
const TOTAL_WITH_NUMBER = new RegExp(
  `^(?:${TOTAL}|count|aantal)(?: \\p{L}+)*[ :=(]+\\d+\\)?(?: pati\\p{L}+)?$`,
  'iu',
);
const TOTAL_OF_GROUP = new RegExp(`^${TOTAL}\\b|\\b${TOTAL}:?$`, 'i');

/** Whether a cell in the place of a discipline stands for all of them. */
export const meansAll = (text: string) =>
  /^\(?(alle?|overall|samen)( (disciplines|specialismen|speciali?ties))?\)?$/i.test(text);

const ROW_COUNT = /^\(?\d+ (rows?|rij(en)?|records?)( \w+)?\)?\.?$/i;

/** How surely a cell labels a total. "Total" alone may be a kind of resection, and so may "Total gastrectomy". */
export function totalLabel(text: string): 'withNumber' | 'bare' | 'ofGroup' | undefined {
  if (ROW_COUNT.test(text)) return 'withNumber';
  if (text.length > 80 || !/tota|s[uo]m|count|aantal/i.test(text)) return undefined;
  if (TOTAL_WITH_NUMBER.test(text)) return 'withNumber';
  if (BARE_TOTAL.test(text)) return 'bare';
  return TOTAL_OF_GROUP.test(text) ? 'ofGroup' : undefined;
}

/** A number as a report may write it: `9`, `9,0` or `9.0e+00`. */
export function numberIn(text: string): number | undefined {
  const plain = text.normalize('NFKC');
  // Three digits after a comma or a point may be thousands.
  return /^\d+([.,](\d{1,2}|\d{4,}|\d+(?=e)))?(e\+?\d+)?$/i.test(plain)
    ? Number(plain.replace(',', '.'))
    : undefined;
}

/** A whole number of patients. */
export function countIn(text: string): number | undefined {
  const number = numberIn(text) ?? Number.NaN;
  return Number.isInteger(number) && number < 10_000 ? number : undefined;
}
