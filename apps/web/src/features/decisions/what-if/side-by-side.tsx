import {
  type BlueprintAgenda,
  type Clinic,
  expandClinic,
  meanPatients,
  regularAppointments,
} from '@clinic-blueprint/solver/clinic';
import { referenceHeading } from '@/features/blueprints/standing.tsx';
import type { FiguresFragment } from '@/generated/graphql.ts';
import { formatChange, formatDateTime, formatMinutes, formatNumber } from '@/lib';
import {
  AgendaGrid,
  Card,
  Columns,
  compactPixels,
  leadingCost,
  leadingFigures,
  Notice,
  Table,
  Text,
  weightedMinutes,
  withSampleNote,
} from '@/ui';
import { t } from '../nl.ts';
import type { Study } from '../study.tsx';
import { staffChanges } from './staff-changes.ts';

const CARD_PADDING = 34;

/** A clinic with a blueprint: the one in use, or one that is solved for it. */
interface Case {
  label: string;
  definition: Clinic;
  meanPostponed: number | undefined;
  result: { agenda: BlueprintAgenda; evaluation: FiguresFragment } | null;
}

const atWork = (people: { hours: unknown[] }[]) => people.filter(({ hours }) => hours.length > 0).length;

function figuresOf({ definition: clinic, meanPostponed, result }: Case) {
  const { nps, disciplines } = expandClinic(clinic);
  return {
    nps: atWork(nps),
    clinicians: atWork(disciplines.flatMap(({ clinicians }) => clinicians)),
    patients: meanPatients(clinic),
    postponed: meanPostponed,
    ...(result && {
      ...leadingFigures(clinic, result.evaluation),
      total: weightedMinutes(clinic, leadingCost(result.evaluation)),
      appointments: regularAppointments(result),
    }),
  };
}

interface Figure {
  key: Exclude<keyof ReturnType<typeof figuresOf>, 'isRealistic' | 'isP90Sampled'>;
  label: string;
  minutes?: boolean;
  /** The sign of a change for the better, where there is one. */
  better?: 1 | -1;
  /** Left out when no case has any. */
  optional?: boolean;
}

const FIGURES: Figure[] = [
  { key: 'nps', label: t('NPs') },
  { key: 'clinicians', label: t('Clinicians') },
  { key: 'patients', label: t('Patients seen') },
  { key: 'postponed', label: t('Patients without an NP place'), better: -1 },
  { key: 'waitPerPatient', label: t('Wait per patient'), minutes: true, better: -1 },
  { key: 'waitP90', label: t('Nine in ten wait at most'), minutes: true, better: -1 },
  { key: 'regularWait', label: t('Regular patients wait'), minutes: true, better: -1, optional: true },
  { key: 'overtime', label: t('Overtime'), minutes: true, better: -1 },
  { key: 'idle', label: t('Idle time'), minutes: true, better: -1 },
  { key: 'returns', label: t('Consultations moved to another day'), better: -1, optional: true },
  { key: 'total', label: t('All lost time, weighted'), minutes: true, better: -1 },
  { key: 'appointments', label: t('Regular appointments'), better: 1 },
];

function casesOf({ solves, comparison }: Study): { inUse: Case[]; solved: Case[] } {
  const solved = solves.map((solve, i) => ({
    ...solve,
    label: i === 0 ? t('No change, solved anew') : (solve.label ?? ''),
  }));
  if (!comparison?.fits) return { inUse: [], solved };
  const label = referenceHeading(comparison);
  return {
    inUse: [
      {
        label,
        definition: comparison.definition,
        meanPostponed: solves[0]?.meanPostponed,
        result: comparison,
      },
    ],
    solved,
  };
}

export function SideBySide({ study }: { study: Study }) {
  const { inUse, solved } = casesOf(study);
  const cases = [...inUse, ...solved].map((each) => ({ ...each, figures: figuresOf(each) }));
  const base = cases[inUse.length]?.figures;
  const isP90Sampled = cases.some(({ figures }) => figures.isP90Sampled);
  const widest = Math.max(...cases.map(({ definition }) => compactPixels(expandClinic(definition))));
  const assumption = ({ definition }: Case) =>
    definition.variation ? t('on real days') : t('if every consultation runs on time');
  const assumptions = new Set(cases.map(assumption));
  const isVariant = (each: Case, i: number) =>
    i > inUse.length && assumption(each) === assumption(solved[0] ?? each);
  // Fewer patients lose less time, and the weighted total puts no price on those who are not seen.
  const seesFewer = ({ figures }: (typeof cases)[number]) =>
    (figures.appointments ?? Infinity) < (base?.appointments ?? 0);
  const description = [
    assumptions.size === 1
      ? t('Per clinic day, {assumption}.', { assumption: [...assumptions].join() })
      : t('Per clinic day.'),
    t(
      'Each variant has a blueprint that is solved for it, so differences are from the unchanged clinic, solved anew.',
    ),
    ...solved.flatMap(({ label, definition }) => {
      const changes = staffChanges(study.definition, definition);
      return changes.length > 0 ? `${label}: ${changes.join(' ')}` : [];
    }),
    t('Solved on {time}', { time: formatDateTime(study.createdAt) }),
  ];
  return (
    <>
      <Card flush title={t('Side by side')} description={`${description.join(' ')}.`}>
        <Table
          label={t('The clinic and its variants')}
          rows={FIGURES.filter(({ key, optional }) => !optional || cases.some(({ figures }) => figures[key]))}
          columns={[
            {
              header: t('Figure'),
              hideHeader: true,
              cell: ({ key, label }) => withSampleNote(label, key === 'waitP90' && isP90Sampled),
            },
            ...cases.map((each, i) => ({
              header: assumptions.size === 1 ? each.label : `${each.label} (${assumption(each)})`,
              numeric: true,
              cell: (figure: Figure) =>
                (!figure.optional || each.figures[figure.key] !== undefined) && (
                  <Value
                    figure={
                      figure.key === 'total' && seesFewer(each) ? { ...figure, better: undefined } : figure
                    }
                    value={each.figures[figure.key]}
                    base={isVariant(each, i) ? base?.[figure.key] : undefined}
                  />
                ),
            })),
          ]}
        />
      </Card>
      {cases.map(
        (each, i) =>
          isVariant(each, i) &&
          seesFewer(each) && (
            <Notice key={i}>
              {t(
                '{label} has {count, plural, one {# regular appointment} other {# regular appointments}} fewer a day. The weighted total does not count that.',
                { label: each.label, count: (base?.appointments ?? 0) - (each.figures.appointments ?? 0) },
              )}
            </Notice>
          ),
      )}
      <Columns min={Math.max(440, widest + CARD_PADDING)}>
        {cases.map(
          ({ label, definition, result }, i) =>
            result && (
              <Card key={i} title={label}>
                <AgendaGrid
                  compact
                  clinic={definition}
                  blueprint={result}
                  label={t('Agenda: {label}', { label })}
                />
              </Card>
            ),
        )}
      </Columns>
    </>
  );
}

function Value({
  figure: { minutes, better },
  value,
  base,
}: {
  figure: Figure;
  value?: number;
  base?: number;
}) {
  if (value === undefined) return <Text>{t('not solved')}</Text>;
  // Of the figures as they are shown, so that the row adds up.
  const shown = (exact: number) => Number(exact.toFixed(minutes && exact >= 10 ? 0 : 1));
  const difference = shown(value) - shown(base ?? value);
  const change = formatChange(difference, 1);
  const tone = better && (difference * better > 0 ? 'success' : 'warning');
  return (
    <>
      {minutes ? formatMinutes(value) : formatNumber(value, 1)}
      {change !== '0' && <Text small tone={tone}>{` (${change})`}</Text>}
    </>
  );
}
