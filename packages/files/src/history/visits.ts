import type { Message } from '@clinic-blueprint/solver/messages';
import type { Rename } from '../choices.ts';
import { describeColumn } from '../table/columns.ts';
import {
  combine,
  destinationOf,
  isBlankReferral,
  nameFault,
  nameOfCombination,
  type Referral,
  type ReferralOptions,
  referralCells,
  referralReader,
  sayAssumed,
  type UnknownName,
} from '../table/referrals.ts';
import { meansNothing } from '../table/words.ts';
import { memoise } from '../text/names.ts';
import { commonSpelling, ranked, tally, type Visit } from './counts.ts';
import { byPatient, type Entry, type SetAside } from './entries.ts';
import { say } from './messages.ts';
import { ownNames } from './own-names.ts';

export interface Visits {
  visits: Visit[];
  warnings: Message[];
  unknownDisciplines: UnknownName[];
  /** Without a clinic: each name in the file, and the abbreviations that were read as another. */
  names: UnknownName[];
  assumed: Rename[];
}

type Referred = Entry & { referral: Referral; tumourType: string };

/** Gives each referral the name of its discipline or pathway, which is the same whatever the order of the rows. */
function namer(referrals: Referral[], { disciplines = [], pathways }: ReferralOptions) {
  const words = referrals.flatMap(({ name, disciplines }) => (name && disciplines.length === 0 ? name : []));
  const spelling = commonSpelling(tally(words));
  const nobody = ranked(tally(words.map(spelling)))[0]?.name;
  return (referral: Referral): Pick<Visit, 'name' | 'disciplines'> => {
    const known = destinationOf(referral, pathways);
    if (known !== undefined) return { name: known, disciplines: referral.disciplines };
    const sorted = disciplines.filter((name) => referral.disciplines.includes(name));
    return { name: (sorted.length === 0 && nobody) || nameOfCombination(sorted), disciplines: sorted };
  };
}

/** Reads whom each patient saw. A patient's rows on one date become one visit. */
export function visitsOf(entries: Entry[], options: ReferralOptions, aside: SetAside): Visits {
  const isBlank = memoise(isBlankReferral);
  const cells = entries.map(({ report, row }) => referralCells(report, row, isBlank));
  const own = options.disciplines ? undefined : ownNames(cells.flat(), options.renames);
  const assumed = own?.assumed ?? [];
  const disciplines = own?.disciplines ?? options.disciplines;
  const reader = referralReader({
    ...options,
    disciplines,
    renames: [...assumed, ...(options.renames ?? [])],
  });
  const readType = memoise((text) => nameFault('tumourType', text) ?? (meansNothing(text) ? '' : text));

  const referred: Referred[] = [];
  for (const [i, entry] of entries.entries()) {
    const written = cells[i] ?? [];
    const referral = entry.patients === 0 ? { disciplines: [] } : reader.read(written);
    const tumourType = readType(entry.report.cell(entry.row, 'tumourType'));
    if ('code' in referral) aside.refuse(entry, referral);
    else if (typeof tumourType !== 'string') aside.refuse(entry, tumourType);
    else referred.push({ ...entry, referral, tumourType });
  }

  const name = namer(
    referred.map(({ referral }) => referral),
    { ...options, disciplines },
  );
  const spelling = commonSpelling(tally(referred.map(({ tumourType }) => tumourType)));
  const patients = byPatient(referred);
  const visits = patients.flatMap((rows): Visit[] => {
    const [first] = rows;
    const referral = rows.length === 1 ? first.referral : combine(rows.map((row) => row.referral));
    if ('code' in referral) {
      for (const row of rows) aside.refuse(row, referral);
      return [];
    }
    const tumourType = spelling(rows.find((row) => row.tumourType)?.tumourType ?? '');
    return [{ date: first.date, patients: first.patients, tumourType, ...name(referral) }];
  });

  const warnings = assumed.map(sayAssumed);
  const repeated = patients.filter((rows) => rows.length > 1);
  const column = repeated[0]?.[0].report.fields.get('reference')?.[0];
  if (column) warnings.push(say('repeated', { patients: repeated.length, column: describeColumn(column) }));
  return {
    visits,
    warnings,
    unknownDisciplines: reader.unknown(),
    names: own?.written.slice(0, 50) ?? [],
    assumed,
  };
}
