import type { Command } from 'commander';
import type { DayFlags } from '../input/day.ts';
import { dateFlag, jsonOption } from '../input/flags.ts';
import { addPatientListFlags } from '../input/table-flags.ts';
import { print, printJson, warn } from '../text.ts';

export function register(program: Command): void {
  const command = program
    .command('plan')
    .summary('give each patient of a clinic day an NP, their specialists and the times')
    .description(
      'Give each patient of a clinic day an NP, their specialists and the times, at the least cost. ' +
        'With more patients than places, the last on the list are postponed unless they are urgent.',
    )
    .argument('<clinic>', 'a clinic file (JSON)')
    .argument('<blueprint>', 'a blueprint file (JSON), such as the output of solve --json')
    .argument('<patients>', 'a table with Reference, Discipline and optionally Urgent')
    .option('--changes <file>', "absences, freed regular places and patients' wishes (JSON)")
    .option('--previous <file>', 'the output of an earlier plan --json, to move as few patients as possible')
    .option('--date <date>', 'the day to plan, where the table has a column of dates', dateFlag)
    .addOption(jsonOption());
  addPatientListFlags(command).action(run);
}

async function run(
  clinicPath: string,
  blueprintPath: string,
  patientsPath: string,
  flags: DayFlags & { json?: boolean },
): Promise<void> {
  const [{ planDay }, { readBlueprint, readClinic }, { readDay }] = await Promise.all([
    import('@clinic-blueprint/solver'),
    import('../input/files.ts'),
    import('../input/day.ts'),
  ]);
  const clinic = await readClinic(clinicPath);
  const blueprint = await readBlueprint(blueprintPath, clinic);
  const { day, warnings } = await readDay(patientsPath, clinic, blueprint, flags);
  const plan = await planDay(clinic, blueprint, day);

  for (const { message } of plan.conflicts) warn(message);
  if (flags.json) return printJson({ ...plan, warnings });
  const { dayReport } = await import('../output/day-report.ts');
  print(...dayReport(clinic, plan));
}
