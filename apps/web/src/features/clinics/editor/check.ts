import {
  type Clinic,
  InputError,
  type InputIssue,
  LIMITS,
  parseClinic,
} from '@clinic-blueprint/solver/clinic';
import { inWords } from '@clinic-blueprint/solver/messages';
import { formatPercent, type Issue, language } from '@/lib';
import { t } from '../nl.ts';
import { toFile } from './to-file.ts';
import type { ClinicDraft } from './types.ts';

const text = (value: unknown) => (typeof value === 'number' ? value : String(value));

/** The schema speaks of a file's keys and of probabilities; the form has labels and percentages. */
function forTheForm(issue: InputIssue): string {
  const { path, code = '', params = {} } = issue;
  const total = formatPercent(Number(params.total), 2);
  switch (code) {
    case 'clinic.sharesSum':
    case 'clinic.allSharesSum':
    case 'clinic.probabilitiesSum':
      return t('the shares add up to {total}, but must add up to 100%', { total });
    case 'clinic.referralsSum':
      return t('the referrals add up to {total}, but must add up to 100%', { total });
    case 'clinic.lengthOffGrid':
      return t('must be a multiple of the time step, {step} minutes. Change it, or choose a smaller step', {
        step: text(params.slotMinutes),
      });
    case 'clinic.timeOffGrid':
      return t('{time} does not fit time steps of {step} minutes. Change it, or choose a smaller step', {
        time: text(params.time),
        step: text(params.slotMinutes),
      });
    case 'clinic.minRegularTooHigh':
      return t('at most {most} regular patients fit in the hours, around the pinned places', {
        most: Number(params.places) - Number(params.held),
      });
    case 'clinic.pathwayOfOne':
      return t('choose a second specialist, or none. Patients who see one are the share of that discipline');
  }
  if (!code.startsWith('field.')) return inWords(issue, language);

  const [section, key] = [path[0], path.findLast((part) => typeof part === 'string')];
  if (key === 'share' || key === 'probability' || key === 'noShow' || path[2] === 'referrals')
    return t('must be a percentage from 0 to 100');
  if (key === 'cv') return t('must be a percentage from 0 to {max}', { max: LIMITS.spread * 100 });
  if (key === 'hours') return t('give a start and an end, such as 13:00 and 17:00');
  if (key === 'weekdays') return t('tick at least one day');
  if (key === 'demand') return t('give an average, or the share of days for each count');
  if (section === 'pathways' && key === 'disciplines')
    return t('choose a discipline that the clinic has, and that has a name');
  return inWords(issue, language);
}

/** The clinic that a draft describes, or else what is wrong with it. */
export function checkDraft(draft: ClinicDraft): { clinic?: Clinic; issues: Issue[] } {
  try {
    return { clinic: parseClinic(toFile(draft)), issues: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { issues: error.issues.map((issue) => ({ path: issue.path, message: forTheForm(issue) })) };
  }
}
