import { LIMITS } from '@clinic-blueprint/solver/clinic';
import { Plus, Trash2 } from 'lucide-react';
import { Button, Card, Checkbox, disciplineColour, NumberField, Row, TextField } from '@/ui';
import { t } from '../nl.ts';
import styles from './editor.module.css';
import { PersonFields } from './person.tsx';
import { clinicianLabel, disciplineLabel, newKey, withoutRow, withRow } from './rows.ts';
import { numberedName } from './to-file.ts';
import type { ClinicianDraft, DisciplineDraft, SectionProps } from './types.ts';

/** Works the hours of a colleague, until the planner says otherwise. */
const newClinician = (like: ClinicianDraft | undefined): ClinicianDraft => ({
  key: newKey(),
  name: '',
  hours: like?.hours.length ? like.hours : [{ from: '', until: '' }],
  practitioner: '',
});

/** Clinicians who are only numbered after their discipline take its new name too. */
const renamed = (discipline: DisciplineDraft, name: string): Partial<DisciplineDraft> => ({
  name,
  staff: discipline.staff.map((clinician, i) =>
    clinician.name === numberedName(discipline, i)
      ? { ...clinician, name: numberedName({ name }, i) }
      : clinician,
  ),
});

function DisciplineFields({
  discipline,
  s,
  draft,
  update,
  errorAt,
}: SectionProps & { discipline: DisciplineDraft; s: number }) {
  const { key, staff, walkIn, regular } = discipline;
  const label = disciplineLabel(discipline, s);
  const change = (changes: Partial<DisciplineDraft>) =>
    update({ disciplines: withRow(draft.disciplines, key, changes) });
  return (
    <fieldset aria-label={label} className={styles.discipline} style={{ '--colour': disciplineColour(s) }}>
      <Row gap={4} align="start">
        <TextField
          label={t('Discipline')}
          width={260}
          value={discipline.name}
          error={errorAt('disciplines', s, 'name')}
          onChange={(name) => change(renamed(discipline, name))}
        />
        <NumberField
          label={t('A walk-in takes')}
          unit="min"
          width={200}
          value={walkIn.booked}
          error={errorAt('disciplines', s, 'walkInMinutes')}
          onChange={(booked) => change({ walkIn: { ...walkIn, booked } })}
        />
        <NumberField
          label={t('A regular patient takes')}
          unit="min"
          width={200}
          value={regular.booked}
          error={errorAt('disciplines', s, 'regularMinutes')}
          onChange={(booked) => change({ regular: { ...regular, booked } })}
        />
      </Row>
      <ul className={styles.people}>
        {staff.map((clinician, i) => {
          const edit = (changes: Partial<ClinicianDraft>) =>
            change({ staff: withRow(staff, clinician.key, changes) });
          const { staysLate = false, takesWalkIns = true } = clinician;
          const name = clinicianLabel(clinician, i);
          return (
            <PersonFields
              key={clinician.key}
              person={clinician}
              label={name}
              nameLabel={t('Name of clinician {number}', { number: i + 1 })}
              step={draft.slotMinutes}
              errorAt={(...path) => errorAt('disciplines', s, 'staff', i, ...path)}
              onChange={edit}
              onRemove={
                staff.length > 1 ? () => change({ staff: withoutRow(staff, clinician.key) }) : undefined
              }
            >
              <fieldset aria-label={name}>
                <Checkbox
                  label={t('Takes walk-ins')}
                  isSelected={takesWalkIns}
                  onChange={(takesWalkIns) => edit({ takesWalkIns })}
                />
                <Checkbox
                  label={t('Stays late')}
                  isSelected={staysLate && takesWalkIns}
                  isDisabled={!takesWalkIns}
                  onChange={(staysLate) => edit({ staysLate })}
                />
              </fieldset>
            </PersonFields>
          );
        })}
      </ul>
      <Row justify="space-between">
        <Button
          icon={Plus}
          isDisabled={staff.length >= LIMITS.clinicians}
          onPress={() => change({ staff: [...staff, newClinician(staff.at(-1))] })}
        >
          {t('Add clinician')}
        </Button>
        <Button
          variant="ghost"
          icon={Trash2}
          isDisabled={draft.disciplines.length === 1}
          onPress={() => update({ disciplines: withoutRow(draft.disciplines, key) })}
        >
          {t('Remove {name}', { name: label })}
        </Button>
      </Row>
    </fieldset>
  );
}

export function Disciplines(props: SectionProps) {
  const { disciplines } = props.draft;

  function add() {
    const last = disciplines.at(-1);
    const length = (booked: number | undefined) => ({ booked, mean: undefined, spread: undefined });
    const staff = [{ ...newClinician(last?.staff[0]), staysLate: true }];
    const blank = { key: newKey(), name: '', share: undefined, minRegular: undefined, staff };
    props.update({
      disciplines: [
        ...disciplines,
        { ...blank, walkIn: length(last?.walkIn.booked), regular: length(last?.regular.booked) },
      ],
    });
  }

  return (
    <Card
      title={t('Specialists')}
      description={t(
        'Someone who stays late sees walk-ins after the clinic closes. Where nobody does, a walk-in without a place returns on another day.',
      )}
    >
      {disciplines.map((discipline, s) => (
        <DisciplineFields key={discipline.key} {...props} discipline={discipline} s={s} />
      ))}
      <Row>
        <Button icon={Plus} isDisabled={disciplines.length >= LIMITS.disciplines} onPress={add}>
          {t('Add discipline')}
        </Button>
      </Row>
    </Card>
  );
}
