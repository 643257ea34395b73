import type { Message } from '@clinic-blueprint/solver/messages';
import type { Field } from '../choices.ts';
import { checkReference } from '../references/index.ts';
import { headingKey } from '../text/names.ts';
import { clockTimeIn, isDate } from './dates.ts';
import { say } from './messages.ts';
import { countIn, isUrgent, meansNothing, saysAbsent } from './words.ts';

/** How to know the column of a field. Patterns see a heading in lower case, with letters and digits only. */
export interface FieldRule<Name extends string = Field> {
  field: Name;
  label: Message;
  /** From most to least specific. Two columns that first match the same pattern are a tie. */
  headings: RegExp[];
  /** Headings that count as a guess, and only if the values fit. */
  weak?: RegExp;
  /** A field whose presence rules out the weak headings: beside a reference, "Count" counts something else. */
  weakUnless?: Field;
  /** Headings that are about something else, such as the date of the referral. */
  veto?: RegExp;
  /** Headings of columns that are read together with the first, such as a second discipline. */
  further?: RegExp;
  /** Whether a column's distinct values suit the field. */
  fits?(values: string[]): boolean;
}

const LONGEST_HEADING = 60;

/** With and without what stands in brackets: `Date (referral)` is a date, and it is about the referral. */
export function headingKeys(heading: string): string[] {
  if (heading === '' || heading.length > LONGEST_HEADING) return [];
  return [...new Set([headingKey(heading.replace(/[()[\]]/g, ' ')), headingKey(heading)])];
}

export const matches = (pattern: RegExp | undefined, keys: string[]) =>
  keys.some((key) => pattern?.test(key));

/** 0 for the most specific heading, `headings.length` for a weak one, and undefined for any other. */
export function rankOf({ headings, weak, veto }: FieldRule<string>, keys: string[]): number | undefined {
  if (matches(veto, keys)) return undefined;
  const rank = [...headings, weak].findIndex((pattern) => matches(pattern, keys));
  return rank < 0 ? undefined : rank;
}

export const mostly = (test: (value: string) => boolean) => (values: string[]) =>
  values.filter(test).length > values.length / 2;

/** Has a digit, unlike a name, but is not a date or a clock time. */
export const looksLikeReference = (text: string) =>
  /\d/.test(text) && !/^\d+[-/.]\d+[-/.]\d+ |^\d\d?:\d\d/.test(text) && !checkReference(text).fault;

/** 1, 2, 3 and so on. */
export const areRowNumbers = (values: string[]) =>
  values.every(
    (value, i) =>
      /^\d{1,3}\.?$/.test(value) && Number.parseInt(value, 10) === Number.parseInt(values[0] ?? '', 10) + i,
  );

const both = (one: string, other: string) => new RegExp(`^(?=.*(${one}))(?=.*(${other}))\\D*$`);
const rule = (field: Field, parts: Omit<FieldRule, 'field' | 'label'>): FieldRule => ({
  field,
  label: say('label', { field }),
  ...parts,
});

const DATE = 'date|datum|day$|dag$|dt$';
const MEETING =
  'mdo|mdt|mtm|mdm|board|meeting|bespr[eo]|discuss|overleg|visit|appointment|appt|afspraak|bezoek|consult|gesprek';
const SPECIALTY = 'disciplines?|specialis(?:men?|ms?)|speciali?t(?:y|ies)';
const NUMBER = 'number|nummer|nr|no|num|id|code';
const TUMOUR = 'tumou?r|cancer|kanker';
const ABSENCE =
  /^(is)?(cancell?ed|geannuleerd|afgezegd|vervallen|noshow|nietverschenen|didnotattend)(yn|jn)?$/;
export const PRESENCE = /^(attended|arrived|verschenen|(op)?gekomen|aanwezig|doorgegaan)(yn|jn)?$/;
/** A column that is filled only for those who did not come, such as "Cancellation reason". */
export const ABSENCE_DETAIL = both('cancel|annul|noshow', 'reason|reden|date|datum');
const STATUS =
  /^((appointment|appt|visit|booking|attendance|encounter|afspraak|consult|bezoek|agenda)?status(afspraak|consult|bezoek)?|attendance|opkomst)$/;
const STATUS_OR_FLAG = new RegExp(
  [STATUS, ABSENCE, PRESENCE, ABSENCE_DETAIL].map(({ source }) => source).join('|'),
);

export const RULES = {
  date: rule('date', {
    headings: [
      both(DATE, 'clinic(?!al)|poli|spreekuur'),
      new RegExp(`${both(DATE, MEETING).source}|^(${MEETING}|seen|gezien|komt)(ed|ken)?(on|op|van)$`),
      /^(date|datum)((and|en)?(time|tijd))?$/,
    ],
    weak: new RegExp(`${DATE}|^(mdo|mdt|mtm|start|begin|when|wanneer|afspraak|appointment)$`),
    veto: /birth|geb(oorte|dat)|dob$|referr|verwij|verwez|aanmeld|aanvra|request|receiv|ontvang|order|diagnos|biop|death|overl[ei]j?d|creat|aanma|aangemaakt|booked|booking|print|export|update|modif|mutat|wijzig|invoer|entry|regist|operat|surgery|^ok|admi[st]|opname|discharge|ontslag|cancel|annul|next|volgend|previous|vorig|^eind|^end/,
    fits: mostly(isDate),
  }),
  discipline: rule('discipline', {
    headings: [
      new RegExp(
        `^(referredto|referralto|(door)?verwezennaar|verwijzingnaar|(gaat)?naar)(${SPECIALTY})?$|${both(SPECIALTY, 'treat|behandel|vervolg|followup|next|receiving|onward|destination|referredto|uitvoer').source}`,
      ),
      new RegExp(`^(first|eerste|main|hoofd)?(${SPECIALTY})(1|name|naam|omschrijving)?$`),
      /^vakgroep$/,
    ],
    weak: new RegExp(`^\\D*(${SPECIALTY})\\D*1?$|^(pathway|zorgpad|vervolg|followup|department|afdeling)$`),
    veto: /referrer|referring|referred(by|from)|verwijze[rn]|verwezen(door|van)|aanvra|request|inzend|instu|origin|source|herkomst|second|tweede|third|derde/,
    further: new RegExp(
      `^(vervolg)?(${SPECIALTY})[23]$|^(second|tweede|third|derde|2nd|2e|3rd|3e)(${SPECIALTY})$`,
    ),
    fits: mostly((value) => /\p{L}/u.test(value)),
  }),
  tumourType: rule('tumourType', {
    headings: [
      new RegExp(`^(primary)?(${TUMOUR})(type|soort)$|^(type|soort)(of)?(${TUMOUR})$`),
      new RegExp(`^(${TUMOUR})(group|groep|stream|category|categorie)$`),
      new RegExp(`^(${TUMOUR})(site|location|lo[ck]alisatie|locatie)?$|^primary(site|tumou?r)$`),
    ],
  }),
  reference: rule('reference', {
    headings: [
      new RegExp(
        `^(patient(en)?|pat|pt|hospital|hosp|ziekenhuis|zis|epd|hix|dossier|medicalrecord)(${NUMBER}|ref|reference|referentie)$|^(mrn|mdn|pid)$`,
      ),
      /^(reference|referentie|ref|kenmerk)(number|nummer|nr|no)?$/,
    ],
    weak: new RegExp(
      `^(patient|client|pseudoniem|pseudonym|(case|casus|client|nhs|study|studie)?(${NUMBER}))$`,
    ),
    veto: /birth|geboorte|phone|tel|mobi|bsn|burgerservice|^age$|leeftijd|postcode|zip|room|kamer|icd|dbc|diagnos|stad?[ig]|tnm|^(name|naam)$/,
    fits: (values) => mostly(looksLikeReference)(values) && !areRowNumbers(values),
  }),
  count: rule('count', {
    headings: [
      /^(number|no|nr|count|total|totaal|n)(of)?(new)?(patients|pts)$|^aantal(nieuwe)?(patienten|pat|pt)$|^patientcount$/,
    ],
    weak: /^(n|count|aantal|total|totaal|(new)?patients|(nieuwe)?patienten|freq|frequency|frequentie|qty|volume|(countof|sumof|aantalvan|somvan).*|(aantal|numberof|noof)?(verwijzingen|referrals|cases|patients|patienten|bezoeken|visits|attendances)(seen|gezien|discussed|besproken)?)$/,
    weakUnless: 'reference',
    fits: mostly((value) => countIn(value) !== undefined || meansNothing(value)),
  }),
  status: rule('status', {
    headings: [STATUS_OR_FLAG],
    weak: /status|state$|outcome|result|uitkomst|afhandeling|toestand/,
    veto: /marital|burgerlijk|receptor|her2|mutat|dna|who|ecog|performance/,
    further: STATUS_OR_FLAG,
    fits: (values) => values.some(saysAbsent),
  }),
  urgent: rule('urgent', {
    headings: [/^(is)?(urgent|spoed)(yn|jn)?$/, /^(urgency|urgentie)$/],
    weak: /urgen|spoed|prio|cito|fasttrack|expedit|versneld|voorrang/,
    fits: (values) => values.every((value) => isUrgent(value) !== undefined),
  }),
  npTime: rule('npTime', {
    headings: [
      /^((np|vs|nurse|verpleegkundigspecialist)(time|tijd|tijdstip)|(time|tijd|tijdstip)(with|bij)?(np|vs|verpleegkundigspecialist))$/,
      /^(appointment|afspraak|start|begin|aanvangs)?(time|tijd|tijdstip)(afspraak)?$|^aanvang$/,
    ],
    weak: /time|tijd|date|datum|afspraak|appointment|start/,
    veto: /mdo|mdt|board|birth|geboorte|creat|aanma|^eind|^end/,
    fits: mostly((value) => clockTimeIn(value) !== undefined),
  }),
} satisfies Record<Field, FieldRule>;
