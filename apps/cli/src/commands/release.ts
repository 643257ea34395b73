import type { Clinic, Release, ReleaseRequest } from '@clinic-blueprint/solver';
import { type Command, InvalidArgumentError } from 'commander';
import { countFlag, jsonOption, numberFlag } from '../input/flags.ts';
import { decimal, minutes, percent, print, printJson } from '../text.ts';

type Flags = Omit<ReleaseRequest, 'away'> & { json?: boolean };

/** Gathers flags such as `Pancreas=3`. */
function typeCount(text: string, before: Record<string, number> = {}): Record<string, number> {
  const [, name, count] = text.match(/^\s*(.+?)\s*=\s*(\d+)\s*$/) ?? [];
  if (!name) throw new InvalidArgumentError('Give a name and a count, such as Pancreas=3.');
  return { ...before, [name]: Number(count) + (Object.hasOwn(before, name) ? (before[name] ?? 0) : 0) };
}

export function register(program: Command): void {
  program
    .command('release')
    .summary("say which held places to give back, once the length of the board's list is known")
    .description(
      'Say which held places the booking desk can have back for one clinic day, and what that gains and risks.',
    )
    .argument('<clinic>', 'clinic file (JSON)')
    .argument('<blueprint>', 'the output of solve --json, or an exported workbook or CSV file')
    .requiredOption('--patients <n>', "patients on the board's list", countFlag)
    .option('--fill <p>', 'chance that a released place is booked (default: 0.8)', numberFlag)
    .option('--tumour-types <name=count...>', 'how many of those patients have a tumour type', typeCount)
    .option('--late-additions <mean>', 'mean number of patients who are still added (default: 0)', numberFlag)
    .addOption(jsonOption())
    .action(run);
}

async function run(clinicPath: string, blueprintPath: string, { json, ...request }: Flags): Promise<void> {
  const [{ release }, { inFlags }, { readBlueprint, readClinic }] = await Promise.all([
    import('@clinic-blueprint/solver'),
    import('../input/blame.ts'),
    import('../input/files.ts'),
  ]);
  const clinic = await readClinic(clinicPath);
  const blueprint = await readBlueprint(blueprintPath, clinic);
  const result = await inFlags(() => release(clinic, blueprint, request));
  if (json) printJson(result);
  else await report(clinic, request.patients, result);
}

async function report(clinic: Clinic, patients: number, result: Release): Promise<void> {
  const { expandClinic, OVERTIME_GRACE_MINUTES } = await import('@clinic-blueprint/solver/clinic');
  const { table } = await import('../output/table.ts');
  const { released, realistic, appointments, sampled } = result;
  const { before, after } = realistic ?? result;
  const both = (key: 'overtimeChance' | 'returns') => [
    realistic?.before[key] ?? result[key]?.before ?? 0,
    realistic?.after[key] ?? result[key]?.after ?? 0,
  ];
  const postponed = patients - expandClinic(clinic).npPlaces.length;
  const row = (label: string, key: keyof Release['before']) => [
    label,
    minutes(clinic, before[key]),
    minutes(clinic, after[key]),
  ];
  print(
    `${clinic.name}: ${patients} on the list`,
    released.length === 0
      ? 'Keep every held place: giving one back would cost more than it saves.'
      : table(
          ['Give back', 'Clinician', 'Discipline'],
          released.map(({ start, end, clinician, discipline }) => [`${start}-${end}`, clinician, discipline]),
        ),
    table(
      ['That day', 'All held', 'After release'],
      [
        [
          'Wait per walk-in, minutes',
          ...[before, after].map(({ waiting }) => minutes(clinic, waiting / (result.patients || 1))),
        ],
        row('Walk-ins waiting, minutes', 'waiting'),
        ...(realistic
          ? [
              [
                'Regular patients waiting, minutes',
                minutes(clinic, realistic.before.regularWaiting),
                minutes(clinic, realistic.after.regularWaiting),
              ],
            ]
          : []),
        row('Overtime, minutes', 'overtime'),
        row('Idle time, minutes', 'idle'),
        ['Chance of overtime', ...both('overtimeChance').map((chance) => percent(chance))],
        ...(result.returns
          ? [['Consultations on another day', ...both('returns').map((count) => decimal(count, 2))]]
          : []),
        ['More regular patients', '', decimal(appointments, 1)],
      ],
    ),
    realistic
      ? `These are means of simulated days on which consultations vary in length. The chance is that of over ${OVERTIME_GRACE_MINUTES} minutes of overtime.`
      : `These are ${sampled ? 'estimated ' : ''}means, if every consultation runs on time.`,
    postponed > 0 &&
      `No NP place is left for ${postponed} of the list. They are postponed, and in none of these figures.`,
  );
}
