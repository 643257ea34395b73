import { punctualWait } from '@clinic-blueprint/solver';
import {
  type Blueprint,
  type Clinic,
  columnsOf,
  type Evaluation,
  expandClinic,
  type Measures,
  meanPatients,
  OVERTIME_GRACE_MINUTES,
  type PlaceKind,
  type Realistic,
  type SolveResult,
  sum,
} from '@clinic-blueprint/solver/clinic';
import { count, decimal, minutes, percent } from '../text.ts';
import { agendaTable } from './agenda-table.ts';
import { table } from './table.ts';

type Assessed = Blueprint & Evaluation & Pick<SolveResult, 'baseline' | 'baselineReturns'>;

/** A blueprint and its measures for people, as paragraphs. Where consultations vary in length, those figures lead. */
export function blueprintReport(clinic: Clinic, result: Assessed): string[] {
  return [
    clinic.name,
    agendaTable(clinic, result),
    ...(result.realistic ? [realDays(clinic, result.realistic)] : []),
    plannedDays(clinic, result),
    comparison(clinic, result),
    ...postponements(clinic),
  ];
}

function realDays(clinic: Clinic, realistic: Realistic): string {
  const { walkInWait, regularWait, overtimeChance, npWaiting, returns, interval, days } = realistic;
  const cells = ({
    waiting,
    regularWaiting,
    overtime,
    idle,
    cost,
  }: Measures & { regularWaiting: number }) => [
    ...[waiting, regularWaiting, overtime, idle].map((slots) => minutes(clinic, slots)),
    decimal(cost, 3),
  ];
  const drawn = table(
    ['Minutes a day', 'Walk-ins wait', 'Regular patients wait', 'Overtime', 'Idle', 'Cost'],
    [
      ['With the NPs', minutes(clinic, npWaiting), '', '', '', ''],
      ...realistic.disciplines.map((own) => [own.name, ...cells(own)]),
      ['Total', ...cells(realistic)],
    ],
  );
  const wait = ({ mean, p90 }: Realistic['walkInWait']) =>
    `waits ${minutes(clinic, mean)} minutes on average, and one in ten more than ${minutes(clinic, p90)}`;
  return [
    'When consultations vary in length and some regular patients stay away:',
    drawn,
    `A walk-in ${wait(walkInWait)}.`,
    `A regular patient ${wait(regularWait)}.`,
    `On ${percent(overtimeChance, 0)} of days someone has more than ${OVERTIME_GRACE_MINUTES} minutes of overtime.`,
    ...(returns > 0 ? [`${decimal(returns, 2)} consultations a day move to another day.`] : []),
    `Means of ${count(days)} simulated days. With 95% confidence the cost is ${decimal(interval.low, 3)} to ${decimal(interval.high, 3)}.`,
  ].join('\n');
}

function plannedDays(clinic: Clinic, result: Assessed): string {
  const columns = columnsOf(clinic, result);
  const places = (kind: PlaceKind) =>
    clinic.disciplines.map(
      (_, s) =>
        columns
          .flatMap((own) => (own.discipline === s ? own.places : []))
          .filter((place) => place.kind === kind).length,
    );
  const [regular, held] = [places('regular'), places('held')];
  const mayReturn = result.returns !== undefined;
  const cells = ({ waiting, overtime, idle, cost }: Measures, returns = 0) => [
    ...[waiting, overtime, idle].map((slots) => minutes(clinic, slots)),
    ...(mayReturn ? [decimal(returns, 2)] : []),
    decimal(cost, 3),
  ];
  const drawn = table(
    [
      'Per clinic day',
      'Regular',
      'Held',
      'Waiting',
      'Overtime',
      'Idle',
      ...(mayReturn ? ['Returns'] : []),
      'Cost',
    ],
    [
      ...result.disciplines.map((own, s) => [
        own.name,
        regular[s] ?? 0,
        held[s] ?? 0,
        ...cells(own, own.returns),
      ]),
      ['Total', sum(regular), sum(held), ...cells(result.expected, result.returns)],
      ['Average-day blueprint', '', '', ...cells(result.baseline, result.baselineReturns)],
    ],
  );
  const { waiting, overtime, idle } = clinic.weights;
  const returns = `A return is a consultation that moves to another day. It costs as much as ${expandClinic(clinic).returnMinutes} minutes of waiting.`;
  return [
    'Expected if every consultation runs on time:',
    drawn,
    `Waiting, overtime and idle time are expected minutes, ${basis(result)}.`,
    `Cost counts slots of ${clinic.slotMinutes} minutes: ${waiting} × waiting + ${overtime} × overtime + ${idle} × idle.`,
    ...(mayReturn ? [returns] : []),
  ].join('\n');
}

function basis({ sampled, scenarios, standardError }: Evaluation): string {
  if (sampled) {
    return `estimated from a sample of ${count(scenarios)} scenarios (standard error of the cost ${decimal(standardError, 3)})`;
  }
  if (scenarios > 1e9) return 'exact over every scenario';
  return `exact over all ${count(scenarios)} ${scenarios === 1 ? 'scenario' : 'scenarios'}`;
}

function nineInTen(clinic: Clinic, blueprint: Blueprint): string {
  const { p90, sampled } = punctualWait(clinic, blueprint);
  const wait = p90 === 0 ? 'do not wait at all' : `wait at most ${minutes(clinic, p90)} minutes`;
  return `Nine in ten ${wait}${sampled ? ', in a sample of days' : ''}.`;
}

function comparison(clinic: Clinic, result: Assessed): string {
  const { expected, returns = 0, baseline, baselineReturns = 0 } = result;
  const patients = meanPatients(clinic);
  const wait = ({ waiting }: Measures) => minutes(clinic, waiting / patients);
  const saving = 1 - expected.cost / baseline.cost;
  const change =
    Math.abs(expected.cost - baseline.cost) < 1e-9
      ? 'the same as'
      : baseline.cost === 0
        ? 'more than'
        : `${percent(Math.abs(saving))} ${saving > 0 ? 'less' : 'more'} than`;
  const cost = `If every consultation runs on time, this blueprint costs ${change} one made for the average day, with its held places spread evenly.`;
  if (patients === 0) return cost;
  return [
    cost,
    `A patient waits ${wait(expected)} minutes on average, against ${wait(baseline)}.`,
    nineInTen(clinic, result),
    ...(returns + baselineReturns > 0
      ? [
          `${decimal(returns, 2)} consultations a day move to another day, against ${decimal(baselineReturns, 2)}.`,
        ]
      : []),
  ].join('\n');
}

/** The patients for whom no NP place is left, if the clinic's demand has any. */
function postponements(clinic: Clinic): string[] {
  const places = expandClinic(clinic).npPlaces.length;
  const demand = clinic.demand ?? [];
  const beyond = sum(demand.map(({ patients, probability }) => probability * Math.max(0, patients - places)));
  if (beyond === 0) return [];
  const mean = beyond / sum(demand.map(({ probability }) => probability));
  return [
    `${decimal(mean, 2)} patients a day find no NP place and are postponed. They are in none of these figures.`,
  ];
}
