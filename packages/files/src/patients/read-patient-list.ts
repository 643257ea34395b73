import { type Clinic, calendarOf, InputError, LIMITS } from '@clinic-blueprint/solver/clinic';
import { inWords, type Message } from '@clinic-blueprint/solver/messages';
import type { Field, Rename, TableOptions } from '../choices.ts';
import { checkReference } from '../references/index.ts';
import type { TableShape } from '../table/assign-columns.ts';
import { describeColumn } from '../table/columns.ts';
import { areRowNumbers, looksLikeReference, matches, mostly, RULES } from '../table/fields.ts';
import { leftOutBecause, type Obstacle, worded } from '../table/findings.ts';
import { say as sayTable } from '../table/messages.ts';
import { previewOf, type TablePreview } from '../table/preview.ts';
import { readTable } from '../table/read-table.ts';
import {
  destinationOf,
  nameOfCombination,
  type ReferralOptions,
  referralReader,
  sayAssumed,
  type UnknownName,
  usableRenames,
} from '../table/referrals.ts';
import { type Report, readReport } from '../table/report.ts';
import type { TableInput } from '../table/source.ts';
import { completions, nameFinder } from '../text/names.ts';
import { guessColumns, splitTypedLines } from './guess-columns.ts';
import { type DayOptions, isNearDay, listDates } from './list-dates.ts';
import { say } from './messages.ts';
import { joinRepeats, patientIn, type Reader, type RowOptions } from './rows.ts';

export interface PatientListOptions extends TableOptions, ReferralOptions, DayOptions, RowOptions {
  disciplines: readonly string[];
  /** Whether patients are given their NP time before the board, so that a column of times is looked for. */
  hasNpTimes?: boolean;
  /** The renames of the last history import. They count unless `renames` is given. */
  earlierRenames?: readonly Rename[];
}

export interface PatientRow {
  row: number;
  reference: string;
  /** The clinic's discipline or pathway, else a name for the combination, or as written when it is unknown. */
  discipline: string;
  /** Whom the patient sees, in the order written. Empty for no specialist, and when that is not known. */
  disciplines: string[];
  tumourType: string | null;
  urgent: boolean;
  npTime: string | null;
  /** Why the row cannot be used. It never repeats the reference. */
  problem: string | null;
  problemCode: string | null;
  /** Whether the problem is that the patient is not for this day, which needs no correcting. */
  leftOut: boolean;
}

export interface PatientList {
  table: TablePreview;
  /** What has to be chosen first. `rows` is then empty. */
  obstacle: Obstacle | null;
  /** The text of the obstacle. */
  missing: string | null;
  warnings: Message[];
  rows: PatientRow[];
  unknownDisciplines: UnknownName[];
}

/** What a list is read against. */
export function listOptionsOf(clinic: Clinic) {
  return {
    disciplines: clinic.disciplines.map(({ name }) => name),
    pathways: clinic.pathways,
    tumourTypes: clinic.tumourTypes?.map(({ name }) => name),
    hasNpTimes: clinic.npTimes === 'before-board',
    timeZone: calendarOf(clinic).timeZone,
  };
}

function shapeOf(options: PatientListOptions, reader: Reader): TableShape<Field> {
  const { referencePattern: pattern, disciplines, tumourTypes = [] } = options;
  const reference = pattern ? (text: string) => !checkReference(text, pattern).fault : looksLikeReference;
  const findTumourType = nameFinder(tumourTypes);
  const hasTimes = options.hasNpTimes || options.columns?.npTime;
  return {
    required: [
      {
        ...RULES.reference,
        fits: (values) => mostly(reference)(values) && !areRowNumbers(values),
      },
      RULES.discipline,
    ],
    optional: [
      RULES.tumourType,
      RULES.urgent,
      { ...RULES.date, weak: undefined },
      RULES.status,
      ...(hasTimes ? [RULES.npTime] : []),
    ],
    withoutHeader: splitTypedLines,
    guess: guessColumns({
      reference,
      date: (text) => isNearDay(text, options.date),
      discipline: reader.knows,
      shortDiscipline: (text) => completions(text, disciplines).length === 1,
      tumourType: (text) => findTumourType(text) !== undefined,
    }),
  };
}

/** Says so when the references are missing because the list has names in their place. */
function obstacleOf({ obstacle, columns }: Report<Field>): Obstacle | null {
  if (obstacle?.code !== 'table.missing' || obstacle.params.field !== 'reference') return obstacle;
  const column = columns.find(
    ({ keys, values }) => values.length > 0 && matches(/^(patient|client)$|name|naam/, keys),
  );
  const isPersonal = column && !mostly(looksLikeReference)(column.values);
  return isPersonal
    ? { kind: 'column', ...say('onlyNames', { field: 'reference', column: describeColumn(column) }) }
    : obstacle;
}

/** Reads a day's patients from a file or pasted text, with or without a header. Faults are flagged per row. */
export function readPatientList(input: TableInput, options: PatientListOptions): PatientList {
  const { language = 'en', pathways } = options;
  const reader = referralReader(
    { ...options, renames: options.renames ?? usableRenames(options.earlierRenames, options) },
    true,
  );
  const table = readTable(input, shapeOf(options, reader), options);
  if (table.rows.length > LIMITS.patients) {
    throw InputError.at([], say('tooLong', { rows: table.rows.length, limit: LIMITS.patients }));
  }

  const report = readReport(table, options);
  const dates = listDates(report, options);
  const obstacle = obstacleOf(report) ?? dates.obstacle;
  const warnings = [...report.warnings];
  const read = (obstacle ? [] : report.rows).map((row) => {
    const reason = report.leftOut.get(row);
    const patient = patientIn(
      report,
      row,
      reason ? leftOutBecause(reason) : dates.otherDays.get(row),
      reader,
      options,
    );
    return { ...patient, problem: patient.problem ?? dates.faults.get(row) };
  });
  const patients = joinRepeats(read, warnings);
  warnings.push(
    ...reader.assumed().map(sayAssumed),
    ...patients.flatMap(({ row, doubt, problem }) =>
      doubt && !problem ? sayTable('inRow', { row, cause: doubt }) : [],
    ),
  );

  return {
    table: previewOf(table, warnings, language),
    obstacle: obstacle && worded(obstacle, language),
    missing: obstacle && inWords(obstacle, language),
    warnings: warnings.map((warning) => worded(warning, language)),
    rows: patients.map(({ referral, written, problem, doubt: _, ...patient }) => ({
      ...patient,
      discipline: referral
        ? (destinationOf(referral, pathways) ?? nameOfCombination(referral.disciplines))
        : written,
      disciplines: referral?.disciplines ?? [],
      problem: problem ? inWords(problem, language) : null,
      problemCode: problem?.code ?? null,
    })),
    unknownDisciplines: reader.unknown(),
  };
}

/** A warning for each row that is not for this day. */
export function sayLeftOut({ rows }: PatientList): Message[] {
  return rows.flatMap(({ row, leftOut, problem }) =>
    leftOut ? say('leftOut', { row, cause: problem }) : [],
  );
}
