import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { formatList, formatNumber, useAction, useData } from '@/lib';
import { Button, Card, FailureNotice, Loaded, Notice, Row, Stack, Text, toast } from '@/ui';
import { CHANGE_PLACES, type ComingDay, toInput } from './day.ts';
import { t } from './nl.ts';
import { Outlooks } from './outlooks.tsx';
import { PlaceChangeList } from './template-changes.tsx';

const LEAVE_EFFECT = graphql(`
  query LeaveEffect($clinicId: ID!, $date: Date!) {
    leaveEffect(clinicId: $clinicId, date: $date) {
      usual { ...OutlookParts }
      away { ...OutlookParts }
      postponed
      repair { ...PlaceChangeParts outlook { ...OutlookParts } }
    }
  }
`);

function Rebookings({ toRebook }: Pick<ComingDay, 'toRebook'>) {
  return [...new Set(toRebook.map(({ name }) => name))].map((name) => {
    const own = toRebook.filter((each) => each.name === name);
    const title = own.every(({ certain }) => certain)
      ? t('Rebook the patients of {name}', { name })
      : t('Rebook any patients in these regular places of {name}', { name });
    return (
      <Notice key={name} tone="warning" title={title}>
        {formatList(own.map(({ start }) => start).sort())}
      </Notice>
    );
  });
}

/** What the day's leave does, and the changes that would make up for it. */
export function LeaveEffect({ day: { date, toRebook }, canChange }: { day: ComingDay; canChange: boolean }) {
  const { id: clinicId } = useClinic();
  const query = useData(LEAVE_EFFECT, { clinicId, date }, { background: true });
  const accept = useAction(CHANGE_PLACES);
  return (
    <Card title={t('What the leave does')}>
      <Stack>
        <Rebookings toRebook={toRebook} />
        <Loaded query={query}>
          {({ leaveEffect }) => {
            if (!leaveEffect) return null;
            const { usual, away, postponed, repair } = leaveEffect;
            async function submit() {
              if (repair && (await accept.run({ clinicId, date, reason: 'REPAIR', ...toInput(repair) }))) {
                toast(t('Changed the places of this date'));
              }
            }
            return (
              <>
                <Outlooks
                  label={t('What the leave does')}
                  lines={[
                    { ...usual, name: t('If nobody were away') },
                    { ...away, name: t('With the leave') },
                    ...(repair ? [{ ...repair.outlook, name: t('With the changes below') }] : []),
                  ]}
                />
                {postponed >= 0.05 && (
                  <Notice tone="warning">
                    {t('On average, {count} patients find no place with an NP.', {
                      count: formatNumber(postponed, 1),
                    })}
                  </Notice>
                )}
                {repair ? (
                  <PlaceChangeList label={t('Proposed changes')} changes={repair} />
                ) : (
                  <Text>{t('No further change of places was found that helps.')}</Text>
                )}
                <FailureNotice failure={accept.failure} />
                {repair && canChange && (
                  <Row>
                    <Button variant="primary" isPending={accept.pending} onPress={submit}>
                      {t('Accept for this date')}
                    </Button>
                  </Row>
                )}
              </>
            );
          }}
        </Loaded>
      </Stack>
    </Card>
  );
}
