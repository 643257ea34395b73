import { expandClinic } from '@clinic-blueprint/solver/clinic';
import { formatMinutes, formatPercent, today } from '@/lib';
import { Button, Notice } from '@/ui';
import { t } from '../nl.ts';
import type { ClinicDraft, LengthDraft, Measured, SectionProps } from './types.ts';

/** The draft's variation as the marks have it. No-shows are not marked, so they stay as they are. */
export function withMeasured(
  draft: ClinicDraft,
  { measuredVariation, measuredLengths }: Measured,
): ClinicDraft {
  if (!measuredVariation) return draft;
  const measure = (length: LengthDraft, discipline: string | null | undefined): LengthDraft => {
    const own = measuredLengths.find((kind) => kind.discipline === discipline);
    return own
      ? { ...length, mean: Math.round(own.meanMinutes * 10) / 10, spread: Math.round(own.cv * 100) }
      : length;
  };
  const savedName = (id: string | undefined) =>
    expandClinic(draft.origin).disciplines.find((saved) => saved.id === id)?.name;
  return {
    ...draft,
    varies: true,
    talk: measure(draft.talk, null),
    disciplines: draft.disciplines.map((discipline) => ({
      ...discipline,
      walkIn: measure(discipline.walkIn, savedName(discipline.id)),
    })),
    variation: {
      ...draft.variation,
      spread: Math.round(measuredVariation.cv * 100),
      source: t('Lengths measured on {count, number} consultations in this clinic; no-shows assumed', {
        count: measuredVariation.count,
      }),
      asOf: today(),
    },
  };
}

const figuresOf = ({ varies, talk, disciplines, variation }: ClinicDraft) =>
  JSON.stringify([
    varies,
    variation.spread,
    [talk, ...disciplines.map(({ walkIn }) => walkIn)].map(({ mean, spread }) => [mean, spread]),
  ]);

/** Offers the lengths that were measured on clinic days, while the form has others. */
export function MeasuredOffer({ draft, measured, update }: SectionProps) {
  if (!measured?.measuredVariation) return null;
  const taken = withMeasured(draft, measured);
  if (figuresOf(taken) === figuresOf(draft)) return null;
  return (
    <Notice
      title={t('Your clinic days have measured {count, number} consultations', {
        count: measured.measuredVariation.count,
      })}
      action={<Button onPress={() => update(taken)}>{t('Use the measured values')}</Button>}
    >
      <ul>
        {measured.measuredLengths.map(({ discipline, meanMinutes, cv }) => (
          <li key={discipline}>
            {t('{name}: {mean} on average, with a spread of {spread}', {
              name: discipline ?? t('NP’s talk'),
              mean: formatMinutes(meanMinutes),
              spread: formatPercent(cv),
            })}
          </li>
        ))}
        <li>
          {t('Consultations that were not measured get the same spread as these: {spread}', {
            spread: formatPercent(measured.measuredVariation.cv),
          })}
        </li>
      </ul>
    </Notice>
  );
}
