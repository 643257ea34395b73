import type { Clinic, Estimate, Measures, Simulation, SimulationSettings } from '@clinic-blueprint/solver';
import { type Command, Option } from 'commander';
import { countFlag, jsonOption, numberFlag } from '../input/flags.ts';
import { count, decimal, minutes, percent, print, printJson } from '../text.ts';

type Flags = Partial<SimulationSettings> & { json?: boolean };

/** Commander would read `--no-show` as the negation of a `--show`. */
class NoShowOption extends Option {
  constructor() {
    super('--no-show <p>', 'chance that a regular patient does not come (default: the clinic’s, or 0)');
    this.negate = false;
    this.argParser(numberFlag);
  }
}

export function register(program: Command): void {
  program
    .command('simulate')
    .summary('stress-test a blueprint with varying consultations and no-shows')
    .description(
      'Play clinic days in continuous time, with consultations of varying length and regular patients who do not come.',
    )
    .argument('<clinic>', 'clinic file (JSON)')
    .argument('<blueprint>', 'the output of solve --json, or an exported workbook or CSV file')
    .option(
      '--duration-cv <x>',
      'coefficient of variation of consultation lengths (default: the clinic’s, or 0)',
      numberFlag,
    )
    .addOption(new NoShowOption())
    .option('--days <n>', 'clinic days to play (default: 10000)', countFlag)
    .option('--seed <n>', 'the same seed gives the same days (default: 1)', numberFlag)
    .addOption(jsonOption())
    .action(run);
}

async function run(clinicPath: string, blueprintPath: string, { json, ...flags }: Flags): Promise<void> {
  const [solver, { inFlags }, { readBlueprint, readClinic }] = await Promise.all([
    import('@clinic-blueprint/solver'),
    import('../input/blame.ts'),
    import('../input/files.ts'),
  ]);
  await inFlags(() => solver.parseSimulationSettings(flags));
  const clinic = await readClinic(clinicPath);
  const blueprint = await readBlueprint(blueprintPath, clinic);
  const { expected } = solver.evaluate(clinic, blueprint);
  const onProgress = process.stderr.isTTY ? showProgress : undefined;
  const simulation = solver.simulate(clinic, blueprint, { ...flags, onProgress });
  if (json) printJson({ ...simulation, expected });
  else await report(clinic, simulation, expected);
}

function showProgress(share: number): void {
  process.stderr.write(share < 1 ? `\rPlaying days: ${percent(share, 0)}` : '\r\x1b[K');
}

async function report(clinic: Clinic, simulation: Simulation, expected: Measures): Promise<void> {
  const { isClassic } = await import('@clinic-blueprint/solver/clinic');
  const { table } = await import('../output/table.ts');
  const { days, seed, durationCv, noShow, intervals, returns, peakWaitingRoom: peak } = simulation;
  const row = (label: string, { mean, low, high }: Estimate, undisturbed: number) => [
    label,
    minutes(clinic, mean),
    `${minutes(clinic, low)} to ${minutes(clinic, high)}`,
    minutes(clinic, undisturbed),
  ];
  const lengths = isClassic(clinic)
    ? `Consultations last ${clinic.slotMinutes} minutes, give or take ${minutes(clinic, durationCv)}.`
    : `Consultations vary by ${percent(durationCv, 0)} of their length, and each clinician keeps to their own patients.`;
  print(
    `${clinic.name}: ${count(days)} days, seed ${seed}\n${lengths} ${percent(noShow)} of regular patients do not come.`,
    table(
      ['Minutes per clinic day', 'Mean', '95% interval', 'Undisturbed'],
      [
        row('Walk-ins waiting', intervals.waiting, expected.waiting),
        row('Overtime', intervals.overtime, expected.overtime),
        row('Idle time', intervals.idle, expected.idle),
        row('Regular patients waiting', simulation.regularWaiting, 0),
        row(
          isClassic(clinic) ? 'Waiting for an NP' : 'Of walk-ins’ waiting, for an NP',
          simulation.npWaiting,
          0,
        ),
      ],
    ),
    table(
      ['Discipline', 'Walk-ins waiting', 'Overtime', 'Idle time'],
      simulation.disciplines.map(({ name, waiting, overtime, idle }) => [
        name,
        ...[waiting, overtime, idle].map((slots) => minutes(clinic, slots)),
      ]),
    ),
    returns !== undefined &&
      `${decimal(returns.mean, 2)} consultations a day move to another day (${decimal(returns.low, 2)} to ${decimal(returns.high, 2)}).`,
    `At its fullest the waiting room holds ${decimal(peak.mean, 1)} patients on average (${decimal(peak.low, 1)} to ${decimal(peak.high, 1)}), at most ${peak.p90} on nine days in ten, and ${peak.max} on the worst day.`,
  );
}
