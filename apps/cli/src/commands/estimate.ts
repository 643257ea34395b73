import { type Command, Option } from 'commander';
import { UsageError } from '../failure.ts';
import type { HistoryFlags } from '../input/history.ts';
import { addTableFlags } from '../input/table-flags.ts';
import { print, printJson } from '../output/text.ts';

interface Flags extends HistoryFlags {
  clinic?: string;
  output?: string;
  json?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command('estimate')
    .summary('estimate shares and demand from a history export')
    .description(
      'Estimate discipline shares, tumour types with their referrals, and patients per clinic day from a history with one row per patient.',
    )
    .argument('<history>', 'a table (CSV, TSV or xlsx) with Date, Discipline and optionally Tumour type')
    .addOption(
      new Option('--date-order <order>', 'how to read 03/04/2026, where the column does not show it').choices(
        ['day-first', 'month-first'],
      ),
    )
    .option('--skip-unusable', 'list the rows that cannot be used, and go on without them');
  addTableFlags(command, ['date', 'discipline', 'tumourType'])
    .option('--clinic <file>', "a clinic file: accept only this clinic's disciplines")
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
  const { counts, unusable, unusableCount } = await readHistoryFile(path, flags, clinic);

  if (clinic && flags.output !== undefined) {
    await save(writeClinicFile(await inFile(path, () => withHistory(clinic, counts))), flags.output);
    if (flags.output === '-') return;
  }
  if (flags.json) return printJson({ ...estimateFrom(counts), counts, unusableCount, unusable });
  const { historyReport } = await import('../output/history-report.ts');
  print(...historyReport(counts));
}
