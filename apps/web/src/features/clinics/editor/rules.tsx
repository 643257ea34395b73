import { Card, Details, disciplineColour, ErrorText, FieldGroup, NumberField, Row } from '@/ui';
import { type Entry, labelOf, type SectionProps, slotsOf, total, withRow } from './draft.ts';
import { SlotGrid } from './slot-grid.tsx';

const KINDS = { fixedRegular: 'Places fixed as regular', fixedHeld: 'Places fixed as held' } as const;

function FixedPlaces({
  kind,
  draft,
  update,
  errorAt,
  errorWithin,
}: SectionProps & { kind: keyof typeof KINDS }) {
  const { disciplines } = draft;
  const columns = disciplines.map((discipline, s) => ({
    key: discipline.key,
    label: labelOf(discipline, s),
    colour: disciplineColour(s),
    counts: Array.from({ length: slotsOf(draft) + 1 }, (_, slot) => discipline[kind][slot]),
    isInvalid: (slot: number) => Boolean(errorAt('disciplines', s, kind, slot)),
    onChange: (counts: Entry[]) =>
      update({ disciplines: withRow(disciplines, discipline.key, { [kind]: counts }) }),
  }));
  const error = disciplines.map((_, s) => errorWithin('disciplines', s, kind)).find(Boolean);
  const fixed = total(columns.flatMap(({ counts }) => counts));
  return (
    <Details summary={`${KINDS[kind]} (${fixed || 'none'})`} open={Boolean(error)}>
      <SlotGrid
        label={KINDS[kind]}
        unit={KINDS[kind]}
        draft={draft}
        columns={columns}
        from={kind === 'fixedHeld' ? 1 : 0}
      />
      <ErrorText>{error}</ErrorText>
    </Details>
  );
}

export function Rules(props: SectionProps) {
  const { draft, update, errorAt } = props;
  return (
    <Card title="Rules" description="Optional. Every solve keeps to them.">
      <FieldGroup
        label="Least number of regular patients per clinic day"
        description="For production agreements. Leave empty where there is none."
      >
        <Row gap={4} align="start">
          {draft.disciplines.map((discipline, s) => (
            <NumberField
              key={discipline.key}
              label={labelOf(discipline, s)}
              width={160}
              value={discipline.minRegular}
              error={errorAt('disciplines', s, 'minRegular')}
              onChange={(minRegular) =>
                update({ disciplines: withRow(draft.disciplines, discipline.key, { minRegular }) })
              }
            />
          ))}
        </Row>
      </FieldGroup>
      <FixedPlaces {...props} kind="fixedRegular" />
      <FixedPlaces {...props} kind="fixedHeld" />
    </Card>
  );
}
