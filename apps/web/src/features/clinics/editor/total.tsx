import { PROBABILITY_TOLERANCE } from '@clinic-blueprint/solver/clinic';
import { formatNumber } from '@/lib';
import { Badge } from '@/ui';
import { t } from '../nl.ts';
import { total } from './rows.ts';
import type { Entry } from './types.ts';

/** The running total of percentages that must add up to 100. */
export function Total({ of }: { of: Entry[] }) {
  const percent = Number(total(of).toFixed(4));
  const whole = Math.abs(percent - 100) <= PROBABILITY_TOLERANCE * 100;
  return (
    <Badge tone={whole ? 'success' : 'warning'}>
      {whole
        ? t('Total {percent}%', { percent: formatNumber(percent, 1) })
        : t('{percent}% of 100%', { percent: formatNumber(percent, 1) })}
    </Badge>
  );
}
