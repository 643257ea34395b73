import type { Command } from 'commander';
import { jsonOption } from '../input/flags.ts';
import { print, printJson, warn } from '../text.ts';

export function register(program: Command): void {
  program
    .command('evaluate')
    .summary("give a blueprint's expected waiting, overtime and idle time")
    .description("Give a blueprint's expected waiting, overtime and idle time, in total and per discipline.")
    .argument('<clinic>', 'a clinic file (JSON)')
    .argument('<blueprint>', 'the output of solve --json, or an exported workbook or CSV file')
    .addOption(jsonOption())
    .action(run);
}

async function run(clinicPath: string, blueprintPath: string, { json }: { json?: boolean }): Promise<void> {
  const { averageBlueprint, columnsOf, evaluate, formatIssue, fromColumns, ruleBreaches } = await import(
    '@clinic-blueprint/solver'
  );
  const { readBlueprint, readClinic } = await import('../input/files.ts');
  const clinic = await readClinic(clinicPath);
  const blueprint = await readBlueprint(blueprintPath, clinic);

  const breaches = ruleBreaches(clinic, blueprint);
  for (const breach of breaches) warn(`${blueprintPath}: ${formatIssue(breach)}`);

  const evaluation = evaluate(clinic, blueprint);
  const { expected: baseline, returns: baselineReturns } = evaluate(
    clinic,
    averageBlueprint(clinic, 'spread'),
  );
  const saving = baseline.cost > 0 ? 1 - evaluation.expected.cost / baseline.cost : 0;
  const result = {
    ...fromColumns(clinic, columnsOf(clinic, blueprint)),
    ...evaluation,
    baseline,
    baselineReturns,
    saving,
    breaches,
  };

  if (json) return printJson(result);
  const { blueprintReport } = await import('../output/blueprint-report.ts');
  print(...blueprintReport(clinic, result));
}
