import { type Clinic, InputError, type InputIssue, parseClinic } from '@clinic-blueprint/solver/clinic';
import { type ClinicDraft, toInput, toPercent } from './draft.ts';

/** The schema speaks of a file's keys and of probabilities; the form has labels and percentages. */
function reword({ path, message }: InputIssue): InputIssue {
  const isPercentage = path.some((key) => key === 'share' || key === 'probability' || key === 'referrals');
  const total = /^the (\w+) sum to ([\d.]+),/.exec(message);
  if (total) {
    return {
      path,
      message: `the ${total[1]} add up to ${toPercent(Number(total[2]))}%, but must add up to 100%`,
    };
  }
  if (isPercentage) return { path, message: 'must be a percentage from 0 to 100' };
  if (path.join('.') === 'calendar.weekdays') return { path, message: 'tick at least one day' };
  if (path.join('.') === 'demand')
    return { path, message: 'give an average, or the share of days for each count' };
  return {
    path,
    message: message
      .replace(/ \((fixedRegular|fixedHeld|minRegular)\)/g, '')
      .replace(/, or a list of them.*/, ''),
  };
}

/** The clinic that a draft describes, or else what is wrong with it. */
export function checkDraft(draft: ClinicDraft): { clinic?: Clinic; issues: InputIssue[] } {
  try {
    return { clinic: parseClinic(toInput(draft)), issues: [] };
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues.map(reword) };
    throw error;
  }
}
