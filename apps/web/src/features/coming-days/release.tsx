import type { VariablesOf } from '@graphql-typed-document-node/core';
import { useState } from 'react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import type { ReleaseAdviceQueryVariables } from '@/generated/graphql';
import { type Action, useAction, useData } from '@/lib';
import {
  Button,
  Card,
  Details,
  FailureNotice,
  Form,
  Loaded,
  NumberField,
  Row,
  Stack,
  Text,
  toast,
} from '@/ui';
import { CHANGE_PLACES, type ComingDay, toInput } from './day.ts';
import { t } from './nl.ts';
import { Outlooks } from './outlooks.tsx';
import { PlaceChangeList } from './template-changes.tsx';

const RELEASE_ADVICE = graphql(`
  query ReleaseAdvice(
    $clinicId: ID!
    $date: Date!
    $patients: Int!
    $lateAdditions: Float
    $tumourTypes: [ListedTumourTypeInput!]
  ) {
    releaseAdvice(
      clinicId: $clinicId
      date: $date
      patients: $patients
      lateAdditions: $lateAdditions
      tumourTypes: $tumourTypes
    ) {
      ...PlaceChangeParts
      before { ...OutlookParts }
      after { ...OutlookParts }
      overtimeChanceBefore
      overtimeChanceAfter
    }
  }
`);

const SET_BOARD_LIST = graphql(`
  mutation SetBoardList($clinicId: ID!, $date: Date!, $patients: Int) {
    setBoardList(clinicId: $clinicId, date: $date, patients: $patients) {
      __typename
      ... on Error { message }
    }
  }
`);

interface AdviceProps {
  question: ReleaseAdviceQueryVariables;
  /** For a viewer who may change places. The card shows its failure, since new advice may then replace this. */
  accept?: Action<VariablesOf<typeof CHANGE_PLACES>, unknown>;
}

function Advice({ question, accept }: AdviceProps) {
  const query = useData(RELEASE_ADVICE, question, { background: true });
  const { clinicId, date } = question;
  return (
    <Loaded query={query}>
      {({ releaseAdvice: advice }) => {
        const count = advice.removed.length;
        if (count === 0)
          return <Text>{t('Keep the held places that are left: giving one back would not pay.')}</Text>;
        async function submit() {
          if (await accept?.run({ clinicId, date, reason: 'RELEASE', ...toInput(advice) })) {
            toast(t('Changed the places of this date'));
          }
        }
        return (
          <>
            <Outlooks
              label={t('Give held places back')}
              lines={[
                {
                  ...advice.before,
                  name: t('Keeping all held places'),
                  overtimeChance: advice.overtimeChanceBefore,
                },
                {
                  ...advice.after,
                  name: t('With the changes below'),
                  overtimeChance: advice.overtimeChanceAfter,
                },
              ]}
            />
            <Text small>{t('Four in five places that are given back are taken to be booked in time.')}</Text>
            <PlaceChangeList label={t('Places to give back')} changes={advice} />
            {accept && (
              <Row>
                <Button variant="primary" isPending={accept.pending} onPress={submit}>
                  {t('Give back {count, plural, one {# place} other {# places}}', { count })}
                </Button>
              </Row>
            )}
          </>
        );
      }}
    </Loaded>
  );
}

const isCount = (value: number | undefined): value is number =>
  value !== undefined && Number.isInteger(value) && value >= 0;

export function Release({ day, canChange }: { day: ComingDay; canChange: boolean }) {
  const { id: clinicId, definition } = useClinic();
  const { date } = day;
  const setList = useAction(SET_BOARD_LIST);
  const accept = useAction(CHANGE_PLACES);
  const [patients, setPatients] = useState(day.patients ?? undefined);
  const [lateAdditions, setLateAdditions] = useState<number>();
  const [known, setKnown] = useState(new Map<string, number | undefined>());
  const [question, setQuestion] = useState<ReleaseAdviceQueryVariables>();
  const [tried, setTried] = useState(false);
  const kinds = definition.tumourTypes ?? [...definition.disciplines, ...(definition.pathways ?? [])];
  const errorIf = (wrong: boolean) => (tried && wrong ? t('Give a number of patients.') : undefined);
  const isWrong = (count: number | undefined) => count !== undefined && !isCount(count);
  const lateIsWrong = lateAdditions !== undefined && !(lateAdditions >= 0);
  const tumourTypes = [...known].flatMap(([name, count]) => (count ? [{ name, patients: count }] : []));
  const entered = { clinicId, date, patients, lateAdditions, tumourTypes };
  // Advice for another list than the form shows must not be followed by mistake.
  const isAsked = JSON.stringify(question) === JSON.stringify(entered);

  // Follows a list that a colleague has saved.
  const [saved, setSaved] = useState(day.patients);
  if (saved !== day.patients) {
    setSaved(day.patients);
    if (day.patients !== question?.patients) setPatients(day.patients ?? undefined);
  }

  async function submit() {
    setTried(true);
    accept.reset();
    if (!isCount(patients) || lateIsWrong || [...known.values()].some(isWrong)) return;
    if (canChange && patients !== day.patients && !(await setList.run({ clinicId, date, patients }))) return;
    setQuestion({ ...entered, patients });
  }

  return (
    <Card
      title={t('Give held places back')}
      description={t(
        'If the board’s list is short, the desk can still book regular patients in held places.',
      )}
    >
      <Stack>
        <Form onSubmit={submit}>
          <Row align="start">
            <NumberField
              label={t('Patients on the board’s list')}
              width={220}
              value={patients}
              onChange={setPatients}
              error={errorIf(!isCount(patients))}
            />
            <NumberField
              label={t('Late additions to expect')}
              width={220}
              value={lateAdditions}
              onChange={setLateAdditions}
              error={errorIf(lateIsWrong)}
            />
          </Row>
          <Details summary={t('What is known of these patients')}>
            <Row align="start">
              {kinds.map(({ name }) => (
                <NumberField
                  key={name}
                  label={name}
                  width={160}
                  value={known.get(name)}
                  onChange={(count) => setKnown(new Map(known).set(name, count))}
                  error={errorIf(isWrong(known.get(name)))}
                />
              ))}
            </Row>
          </Details>
          <FailureNotice failure={setList.failure} />
          <Row>
            <Button type="submit" isPending={setList.pending}>
              {t('See what can be given back')}
            </Button>
          </Row>
        </Form>
        <FailureNotice failure={accept.failure} />
        {question && isAsked && <Advice question={question} accept={canChange ? accept : undefined} />}
      </Stack>
    </Card>
  );
}
