import { formatDate, formatMinutes, formatNumber, today } from '@/lib';
import { Card, Choice, Details, Framed, NumberField, Row, Table, TextField } from '@/ui';
import { t } from '../nl.ts';
import { MeasuredOffer } from './measured.tsx';
import { disciplineLabel, withRow } from './rows.ts';
import type { Entry, LengthDraft, SectionProps, VariationDraft } from './types.ts';
import { PUBLISHED_VARIATION } from './typical.ts';

const CHOICES = [
  {
    value: 'real',
    label: t('Plan for real days'),
    description: t('Consultations run short or long, and some regular patients stay away.'),
  },
  {
    value: 'punctual',
    label: t('Assume that every consultation runs on time'),
    description: t('The figures will then look much better than real days are.'),
  },
] as const;

const EXAMPLE_MINUTES = 30;
/** Of the standard normal distribution. */
const NINETIETH_PERCENTILE = 1.2816;

/** What a spread means for a lognormal length. */
function describeSpread(percent: Entry): string | undefined {
  if (percent === undefined || !(percent >= 0)) return undefined;
  const sigma = Math.sqrt(Math.log(1 + (percent / 100) ** 2));
  const [low = '', high = ''] = [-1, 1].map((sign) =>
    formatNumber(EXAMPLE_MINUTES * Math.exp(sign * NINETIETH_PERCENTILE * sigma - sigma ** 2 / 2)),
  );
  return t('8 in 10 consultations of {minutes} minutes then take {low} to {high}.', {
    minutes: EXAMPLE_MINUTES,
    low,
    high,
  });
}

/** Each kind of consultation, with its path in the clinic file and a way to change it. */
function kindsOf({ draft, update }: SectionProps) {
  const { talk, disciplines } = draft;
  return [
    {
      key: 'talk',
      label: t('NP’s talk'),
      length: talk,
      path: ['npVariation'],
      change: (changes: Partial<LengthDraft>) => update({ talk: { ...talk, ...changes } }),
    },
    ...disciplines.flatMap((discipline, s) =>
      (['walkIn', 'regular'] as const).map((kind) => ({
        key: `${discipline.key} ${kind}`,
        label: t('{name}, {kind, select, walkIn {walk-in} other {regular}}', {
          name: disciplineLabel(discipline, s),
          kind,
        }),
        length: discipline[kind],
        path: ['disciplines', s, `${kind}Variation`],
        change: (changes: Partial<LengthDraft>) =>
          update({
            disciplines: withRow(disciplines, discipline.key, {
              [kind]: { ...discipline[kind], ...changes },
            }),
          }),
      })),
    ),
  ];
}

function PerKind(props: SectionProps) {
  const { draft, errorAt } = props;
  const kinds = kindsOf(props);
  const shown = (entry: Entry) => (entry === undefined || Number.isNaN(entry) ? '' : formatNumber(entry, 1));
  return (
    <Details
      summary={t('Per kind of consultation')}
      open={kinds.some(({ length }) => length.mean !== undefined || length.spread !== undefined)}
    >
      <Framed>
        <Table
          label={t('Real lengths')}
          rows={kinds}
          rowKey={({ key }) => key}
          columns={[
            { header: t('Consultation'), cell: ({ label }) => label },
            {
              header: t('Booked'),
              cell: ({ length }) => (length.booked ? formatMinutes(length.booked) : ''),
            },
            {
              header: t('Real average'),
              cell: ({ label, length, path, change }) => (
                <NumberField
                  hideLabel
                  label={t('Real average of {name}', { name: label })}
                  unit="min"
                  width={100}
                  placeholder={shown(length.booked)}
                  value={length.mean}
                  error={errorAt(...path, 'meanMinutes')}
                  onChange={(mean) => change({ mean })}
                />
              ),
            },
            {
              header: t('Own spread'),
              cell: ({ label, length, path, change }) => (
                <NumberField
                  hideLabel
                  label={t('Spread of {name}', { name: label })}
                  unit="%"
                  width={100}
                  placeholder={shown(draft.variation.spread)}
                  value={length.spread}
                  error={errorAt(...path, 'cv')}
                  onChange={(spread) => change({ spread })}
                />
              ),
            },
          ]}
        />
      </Framed>
    </Details>
  );
}

/** The section appears after the page has loaded, too late for the browser to follow a link to it. */
function showIfLinked(section: HTMLElement | null): void {
  if (section && location.hash === `#${section.id}`) section.scrollIntoView();
}

export function Variation(props: SectionProps) {
  const { draft, update, errorAt } = props;
  const { variation } = draft;
  const change = (changes: Partial<VariationDraft>) => update({ variation: { ...variation, ...changes } });
  // Figures of the planner's own must not go on under the name of the studies.
  const assume = (figures: Partial<VariationDraft>) =>
    change({
      ...figures,
      asOf: today(),
      source: variation.source === PUBLISHED_VARIATION.source ? '' : variation.source,
    });
  return (
    <div id="variation" ref={showIfLinked}>
      <Card
        title={t('Real days')}
        description={t(
          'These are assumptions. A manager sees them, with their source, beside each proposal.',
        )}
      >
        <Choice
          hideLabel
          label={t('Real days')}
          options={CHOICES}
          value={draft.varies ? 'real' : 'punctual'}
          onChange={(choice) => update({ varies: choice === 'real' })}
        />
        <MeasuredOffer {...props} />
        {draft.varies && (
          <>
            <Row gap={4} align="start">
              <NumberField
                label={t('Spread of lengths')}
                description={describeSpread(variation.spread)}
                unit="%"
                width={340}
                value={variation.spread}
                error={errorAt('variation', 'cv')}
                onChange={(spread) => assume({ spread })}
              />
              <NumberField
                label={t('Regular patients who stay away')}
                unit="%"
                width={240}
                value={variation.noShow}
                error={errorAt('variation', 'noShow')}
                onChange={(noShow) => assume({ noShow })}
              />
            </Row>
            <TextField
              label={t('Source of these figures')}
              description={variation.asOf && t('Set on {date}.', { date: formatDate(variation.asOf) })}
              width={700}
              value={variation.source}
              error={errorAt('variation', 'source')}
              onChange={(source) => change({ source })}
            />
            <PerKind {...props} />
          </>
        )}
      </Card>
    </div>
  );
}
