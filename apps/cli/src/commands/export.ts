import { type Command, InvalidArgumentError, Option } from 'commander';
import { dateFlag } from '../input/flags.ts';
import { addPatientListFlags } from '../input/table-flags.ts';

type Exports = typeof import('../output/exports.ts');

/** Loads the writers only when one is asked for. */
const lazily =
  <Name extends keyof Exports>(name: Name) =>
  async (...args: Parameters<Exports[Name]>) =>
    Reflect.apply((await import('../output/exports.ts'))[name], undefined, args);

function changeFlag(text: string, changes: { from: string; path: string }[] = []) {
  const [, from, path] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!from || !path) throw new InvalidArgumentError('Write it as 2027-06-01=summer.json.');
  return [...changes, { from: dateFlag(from), path }];
}

const formatOption = () =>
  new Option('--format <format>', 'default: by the extension of --output, or else xlsx').choices([
    'xlsx',
    'csv',
  ]);

export function register(program: Command): void {
  const parent = program
    .command('export')
    .summary('write a workbook, CSV, iCalendar, FHIR or a clinic file')
    .description('Write a blueprint, a day plan or a clinic in a form that people or other systems read.');

  const ofClinic = (name: string, description: string) =>
    parent
      .command(name)
      .description(description)
      .argument('<clinic>', 'a clinic file (JSON)')
      .option('-o, --output <path>', 'a file, a folder, or - for standard output (default: this folder)');
  const ofBlueprint = (name: string, description: string) =>
    ofClinic(name, description)
      .argument('<blueprint>', 'a blueprint file (JSON), or an exported workbook or CSV')
      .addOption(
        new Option('--language <language>', 'of the text, and so of a CSV’s separator').choices(['en', 'nl']),
      );
  const dated = (name: string, description: string) =>
    ofBlueprint(name, description)
      .requiredOption('--from <date>', 'the first date', dateFlag)
      .requiredOption('--to <date>', 'the last date', dateFlag)
      .option(
        '--change <date=blueprint>',
        'another blueprint, in force from that date; repeatable',
        changeFlag,
      )
      .option('--clinician <name>', 'only this clinician, such as "Surgeon A" or "Surgery 1"')
      .option('--withdraw', 'list the places of closed dates as withdrawn, to correct an earlier import')
      .option('--key <text>', "what the ids are made from (default: the clinic's name)");

  ofBlueprint('blueprint', 'the agenda grid, which can be edited and read back')
    .addOption(formatOption())
    .action(lazily('exportBlueprint'));
  addPatientListFlags(
    ofBlueprint('plan', "the day plan for a day's patients")
      .argument('<patients>', 'a table with Reference and Discipline')
      .option('--date <date>', 'the date to put on the plan; rows with another date are left out', dateFlag)
      .addOption(formatOption()),
  ).action(lazily('exportPlan'));
  dated('ical', 'iCalendar: into a folder a file per clinician, or else all in one').action(
    lazily('exportCalendars'),
  );
  const batchOption = (flags: string, description: string) =>
    new Option(flags, description).implies({ batches: true });
  dated('fhir', 'FHIR R4 Schedule and Slot resources')
    .option('--batches', 'Bundles, one to a line, that overwrite nothing (default: one Bundle that does)')
    .addOption(
      batchOption('--size <entries>', 'the most entries in a Bundle (default: 50)').argParser(Number),
    )
    .addOption(batchOption('--since <blueprint>', 'only what differs from this blueprint'))
    .addOption(batchOption('--atomic', 'make each Bundle a transaction'))
    .action(lazily('exportFhir'));
  ofClinic('clinic', 'the clinic file, checked and with its defaults filled in').action(
    lazily('exportClinic'),
  );
}
