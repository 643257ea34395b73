import type { Weekday } from '@clinic-blueprint/solver/clinic';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { UsageError } from '../failure.ts';
import { dateFlag } from '../input/flags.ts';
import type { HistoryFlags } from '../input/history.ts';
import { addTableFlags } from '../input/table-flags.ts';
import { print, printJson } from '../text.ts';

interface Flags extends HistoryFlags {
  clinic?: string;
  output?: string;
  json?: boolean;
}

/** Not the solver's list, whose import would slow the start of every command. */
const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;

function weekdayFlag(text: string, chosen: Weekday[] = []): Weekday[] {
  const named = text
    .toLowerCase()
    .split(/ *, */)
    .flatMap((word) => {
      const days = WEEKDAYS.filter((day) => word === 'all' || (word.length >= 2 && day.startsWith(word)));
      if (days.length === 0) throw new InvalidArgumentError('Give a weekday, such as tuesday, or all.');
      return days;
    });
  return [...chosen, ...named];
}

export function register(program: Command): void {
  const command = program
    .command('estimate')
    .summary('estimate shares and demand from a history export')
    .description(
      'Estimate discipline shares, pathways, tumour types with their referrals, and patients per clinic day from a history export.',
    )
    .argument('<history>', 'a table (CSV, xlsx, xls or ods) with Date, Discipline and optionally Tumour type')
    .option('--from <date>', 'the first date to count', dateFlag)
    .option('--to <date>', 'the last date to count', dateFlag)
    .option(
      '--weekday <day>',
      'a weekday to count, or "all" (default: the clinic\'s); repeatable',
      weekdayFlag,
    )
    .option('--all-sheets', 'read every sheet that has such a table')
    .addOption(
      new Option(
        '--merged-rows <choice>',
        'whether rows with one merged date and discipline are one patient',
      ).choices(['one', 'each']),
    )
    .option('--skip-unusable', 'list the rows that cannot be used, and go on without them');
  addTableFlags(command, ['date', 'discipline', 'tumourType', 'reference', 'count', 'status'])
    .option('--clinic <file>', 'a clinic file: accept only its disciplines and weekdays, and compare with it')
    .option('-o, --output <file>', 'write that clinic with the estimated shares and demand')
    .option('--json', 'print one JSON value')
    .action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  if (flags.output !== undefined && flags.clinic === undefined) {
    throw new UsageError('--output: needs --clinic, the clinic file to put the estimate in');
  }
  const [
    { estimateFrom, withHistory, writeClinicFile },
    { readClinic },
    { readHistoryFile },
    { inFile },
    { save },
  ] = await Promise.all([
    import('@clinic-blueprint/files'),
    import('../input/files.ts'),
    import('../input/history.ts'),
    import('../input/blame.ts'),
    import('../output/save.ts'),
  ]);
  const clinic = flags.clinic === undefined ? undefined : await readClinic(flags.clinic);
  const reading = await readHistoryFile(path, flags, clinic);
  const { counts, unusable, unusableCount, leftOut, warnings, weekdays } = reading;
  const unusedColumns = reading.table.columns.flatMap(({ used, heading }) => (used ? [] : heading || []));

  if (clinic && flags.output !== undefined) {
    await save(writeClinicFile(await inFile(path, () => withHistory(clinic, counts))), flags.output);
    if (flags.output === '-') return;
  }
  if (flags.json) {
    return printJson({
      ...estimateFrom(counts),
      counts,
      unusableCount,
      unusable,
      leftOut,
      weekdays,
      unusedColumns,
      warnings,
    });
  }
  const { historyReport } = await import('../output/history-report.ts');
  print(...historyReport(counts, unusedColumns));
}
