import { graphql } from '@/generated';
import type { DriftWarningFragment } from '@/generated/graphql.ts';
import { formatDate, formatMinutes, formatNumber, href } from '@/lib';
import { LinkButton, Notice } from '@/ui';
import { t } from './nl.ts';

graphql(`
  fragment DriftWarning on DriftFlag { savingMinutes days recordedPatients yearOld inForceSince }
`);

/** Warns that the recorded clinic days no longer look like the patients in the set-up. */
export function DriftNotice({
  clinicId,
  flag,
}: {
  clinicId: string;
  flag: DriftWarningFragment | null | undefined;
}) {
  if (!flag) return null;
  const { savingMinutes, days, recordedPatients, inForceSince } = flag;
  const link = (
    <LinkButton size="small" href={href('/clinic/drift', { id: clinicId })}>
      {t('See the drift')}
    </LinkButton>
  );
  if (savingMinutes === null) {
    return (
      <Notice action={link}>
        {t(
          'The blueprint has been in force since {date}. Check that the patients in the set-up still match.',
          { date: formatDate(inForceSince) },
        )}
      </Notice>
    );
  }
  return (
    <Notice tone="warning" title={t('The recorded clinic days differ from the set-up')} action={link}>
      {t(
        'The last {days} clinic days had {patients} patients on average. A blueprint for those patients would save {saving} a day.',
        {
          days: days ?? 0,
          patients: formatNumber(recordedPatients ?? 0, 1),
          saving: formatMinutes(savingMinutes),
        },
      )}
    </Notice>
  );
}
