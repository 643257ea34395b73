import { Plus, Trash2 } from 'lucide-react';
import {
  Button,
  Card,
  ClockField,
  Details,
  ErrorText,
  FieldGroup,
  KIND_NAMES,
  NumberField,
  Row,
  Select,
  TextField,
} from '@/ui';
import { t } from '../nl.ts';
import { clinicianLabel, disciplineLabel, newKey, withoutRow, withRow } from './rows.ts';
import { pinsOf } from './to-file.ts';
import type { ClinicDraft, PinDraft, SectionProps } from './types.ts';

const KINDS = (['regular', 'held'] as const).map((value) => ({ value, label: KIND_NAMES[value] }));

/** Every clinician, with their path in the clinic file. */
const cliniciansOf = ({ disciplines }: ClinicDraft) =>
  disciplines.flatMap((discipline, s) =>
    discipline.staff.map((clinician, i) => ({
      discipline,
      clinician,
      label: clinicianLabel(clinician, i),
      path: ['disciplines', s, 'staff', i],
    })),
  );

function PinnedPlaces({ draft, update, errorWithin }: SectionProps) {
  const clinicians = cliniciansOf(draft);
  const options = clinicians.map(({ clinician, label }) => ({ value: clinician.key, label }));
  // The pins of someone who was removed went with them.
  const pins = draft.pins.flatMap((pin) => {
    const owner = clinicians.find(({ clinician }) => clinician.key === pin.clinician);
    return owner
      ? { ...pin, error: errorWithin(...owner.path, 'fixed', pinsOf(draft, owner.clinician).indexOf(pin)) }
      : [];
  });
  const change = (key: string, changes: Partial<PinDraft>) =>
    update({ pins: withRow(draft.pins, key, changes) });
  const add = () =>
    update({
      pins: [
        ...draft.pins,
        {
          key: newKey(),
          clinician: pins.at(-1)?.clinician ?? options[0]?.value ?? '',
          start: '',
          kind: 'regular',
        },
      ],
    });
  return (
    <FieldGroup label={t('Pinned places')} description={t('Places that every blueprint has.')}>
      {pins.map(({ key, clinician, start, kind, error }, i) => {
        const number = i + 1;
        return (
          <Row key={key}>
            <Select
              hideLabel
              label={t('Clinician of pinned place {number}', { number })}
              width={200}
              options={options}
              value={clinician}
              onChange={(clinician) => change(key, { clinician })}
            />
            <ClockField
              hideLabel
              label={t('Time of pinned place {number}', { number })}
              placeholder="14:00"
              value={start}
              isInvalid={Boolean(error)}
              onChange={(start) => change(key, { start })}
            />
            <Select
              hideLabel
              label={t('Kind of pinned place {number}', { number })}
              width={140}
              options={KINDS}
              value={kind}
              onChange={(kind) => change(key, { kind })}
            />
            <Button
              variant="ghost"
              icon={Trash2}
              aria-label={t('Remove pinned place {number}', { number })}
              onPress={() => update({ pins: withoutRow(draft.pins, key) })}
            />
            <ErrorText>{error}</ErrorText>
          </Row>
        );
      })}
      <Row>
        <Button icon={Plus} onPress={add}>
          {t('Pin a place')}
        </Button>
      </Row>
    </FieldGroup>
  );
}

function Practitioners({ draft, update, errorAt }: SectionProps) {
  const clinicians = cliniciansOf(draft).map((own) => ({
    ...own,
    error: errorAt(...own.path, 'practitioner'),
  }));
  return (
    <Details
      summary={t('Clinicians in the hospital’s own system (FHIR)')}
      open={clinicians.some(({ error }) => error)}
    >
      <FieldGroup
        label={t('FHIR references')}
        description={t('The FHIR export links each agenda to this record. Your IT department knows them.')}
      >
        <Row gap={4} align="start">
          {clinicians.map(({ discipline, clinician, label, error }) => (
            <TextField
              key={clinician.key}
              label={label}
              placeholder={t('Such as Practitioner/123')}
              width={220}
              value={clinician.practitioner}
              error={error}
              onChange={(practitioner) =>
                update({
                  disciplines: withRow(draft.disciplines, discipline.key, {
                    staff: withRow(discipline.staff, clinician.key, { practitioner }),
                  }),
                })
              }
            />
          ))}
        </Row>
      </FieldGroup>
    </Details>
  );
}

export function Rules(props: SectionProps) {
  const { draft, update, errorAt } = props;
  return (
    <Card title={t('Rules')} description={t('Optional. Every solve keeps to them.')}>
      <FieldGroup
        label={t('Least number of regular patients per clinic day')}
        description={t('For production agreements. Leave empty where there is none.')}
      >
        <Row gap={4} align="start">
          {draft.disciplines.map((discipline, s) => (
            <NumberField
              key={discipline.key}
              label={disciplineLabel(discipline, s)}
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
      <PinnedPlaces {...props} />
      <Practitioners {...props} />
    </Card>
  );
}
