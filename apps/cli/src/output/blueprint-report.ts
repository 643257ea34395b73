import {
  type Blueprint,
  type Clinic,
  type Evaluation,
  type Measures,
  meanPatients,
  perSlot,
  slotTime,
  sum,
  toHeld,
} from '@clinic-blueprint/solver/clinic';
import { table } from './table.ts';
import { count, decimal, minutes, percent } from './text.ts';

type Assessed = Blueprint & Evaluation & { baseline: Measures; saving: number };

/** A blueprint and its measures for people, as paragraphs. */
export function blueprintReport(clinic: Clinic, result: Assessed): string[] {
  return [clinic.name, agenda(clinic, result), measures(clinic, result), comparison(clinic, result)];
}

function agenda(clinic: Clinic, blueprint: Blueprint): string {
  const columns = clinic.disciplines.map(({ name, clinicians }) => {
    const regular = blueprint.regular[name] ?? [];
    return perSlot(clinicians, clinic.slots + 1).map((present, t) => {
      const booked = regular[t] ?? 0;
      return [...'R'.repeat(booked), ...'·'.repeat(present - booked)].join(' ');
    });
  });
  const slots = Array.from({ length: clinic.slots + 1 }, (_, t) => [
    slotTime(clinic, t + 1),
    ...columns.map((cells) => cells[t] ?? ''),
  ]);
  const drawn = table(['Time', ...clinic.disciplines.map(({ name }) => name)], slots);
  return `${drawn}\nOne mark per clinician: R may be booked for a regular patient, · is held for a walk-in.`;
}

function measures(clinic: Clinic, result: Assessed): string {
  const held = toHeld(clinic, result).map(sum);
  const regular = clinic.disciplines.map(({ name }) => sum(result.regular[name] ?? []));
  const cells = ({ waiting, overtime, idle, cost }: Measures) => [
    ...[waiting, overtime, idle].map((slots) => minutes(clinic, slots)),
    decimal(cost, 3),
  ];
  const drawn = table(
    ['Per clinic day', 'Regular', 'Held', 'Waiting', 'Overtime', 'Idle', 'Cost'],
    [
      ...result.disciplines.map((own, s) => [own.name, regular[s] ?? 0, held[s] ?? 0, ...cells(own)]),
      ['Total', sum(regular), sum(held), ...cells(result.expected)],
      ['Average-day blueprint', '', '', ...cells(result.baseline)],
    ],
  );
  const { waiting, overtime, idle } = clinic.weights;
  const basis = result.sampled
    ? `estimated from a sample of ${count(result.scenarios)} scenarios (standard error of the cost ${decimal(result.standardError, 3)})`
    : `exact over all ${count(result.scenarios)} ${result.scenarios === 1 ? 'scenario' : 'scenarios'}`;
  return [
    drawn,
    `Waiting, overtime and idle time are expected minutes, ${basis}.`,
    `Cost counts slots: ${waiting} × waiting + ${overtime} × overtime + ${idle} × idle.`,
  ].join('\n');
}

function comparison(clinic: Clinic, { expected, baseline, saving }: Assessed): string {
  const patients = meanPatients(clinic);
  const wait = ({ waiting }: Measures) => minutes(clinic, waiting / patients);
  const change =
    Math.abs(expected.cost - baseline.cost) < 1e-9
      ? 'the same as'
      : baseline.cost === 0
        ? 'more than'
        : `${percent(Math.abs(saving))} ${saving > 0 ? 'less' : 'more'} than`;
  const cost = `This blueprint costs ${change} one made for the average day, with its held places spread evenly.`;
  if (patients === 0) return cost;
  return `${cost}\nA patient waits ${wait(expected)} minutes on average, against ${wait(baseline)}.`;
}
