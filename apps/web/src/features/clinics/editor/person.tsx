import { clockMinutes, clockTime, LIMITS } from '@clinic-blueprint/solver/clinic';
import { Coffee, Plus, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { parseTime } from '@/lib';
import { Button, ClockField, ErrorText, TextField } from '@/ui';
import { t } from '../nl.ts';
import styles from './editor.module.css';
import type { Entry, HoursDraft, PersonDraft } from './types.ts';

const BREAK_MINUTES = 30;

/** Splits the last stretch around a break in its middle. Where that cannot be done, an empty stretch is added. */
function withBreak(hours: HoursDraft[], step: Entry): HoursDraft[] {
  const last = hours.at(-1);
  const [from = 0, until = 0] = [last?.from, last?.until].map((typed) =>
    clockMinutes(parseTime(typed ?? '') ?? 'NaN'),
  );
  if (last && step) {
    const length = Math.ceil(BREAK_MINUTES / step) * step;
    const start = from + Math.floor((until - from - length) / 2 / step) * step;
    if (start > from)
      return [
        ...hours.slice(0, -1),
        { ...last, until: clockTime(start) },
        { ...last, from: clockTime(start + length) },
      ];
  }
  return [...hours, { from: '', until: '' }];
}

interface PersonFieldsProps {
  person: PersonDraft;
  /** What they are called in the labels of their fields. */
  label: string;
  nameLabel: string;
  step: Entry;
  errorAt: (...path: (string | number)[]) => string | undefined;
  onChange: (changes: Partial<PersonDraft>) => void;
  onRemove?: () => void;
  children?: ReactNode;
}

/** One person's name and hours, on one line where there is room. */
export function PersonFields({
  person,
  label,
  nameLabel,
  step,
  errorAt,
  onChange,
  onRemove,
  children,
}: PersonFieldsProps) {
  const { hours } = person;
  const stretches = hours.map((stretch, k) => ({ ...stretch, k, error: errorAt('hours', k) }));
  const change = (k: number, changes: Partial<HoursDraft>) =>
    onChange({ hours: hours.map((stretch, j) => (j === k ? { ...stretch, ...changes } : stretch)) });
  const called = (k: number) =>
    k === 0 ? label : t('{name}, after break {number}', { name: label, number: k });
  return (
    <li className={styles.person}>
      <TextField
        hideLabel
        label={nameLabel}
        placeholder={t('Name')}
        width={180}
        value={person.name}
        error={errorAt('name') ?? errorAt('id')}
        onChange={(name) => onChange({ name })}
      />
      <div className={styles.hours}>
        {stretches.map(({ from, until, k, error }) => (
          <span key={k} className={styles.stretch}>
            <ClockField
              hideLabel
              label={t('{name}, from', { name: called(k) })}
              placeholder="13:00"
              value={from}
              isInvalid={Boolean(error)}
              onChange={(from) => change(k, { from })}
            />
            –
            <ClockField
              hideLabel
              label={t('{name}, until', { name: called(k) })}
              placeholder="17:00"
              value={until}
              isInvalid={Boolean(error)}
              onChange={(until) => change(k, { until })}
            />
            {hours.length > 1 && (
              <Button
                variant="ghost"
                size="small"
                icon={X}
                aria-label={t('Remove the hours of {name}', { name: called(k) })}
                onPress={() => onChange({ hours: hours.toSpliced(k, 1) })}
              />
            )}
          </span>
        ))}
        <Button
          variant="ghost"
          size="small"
          icon={hours.length > 0 ? Coffee : Plus}
          isDisabled={hours.length >= LIMITS.stretches}
          onPress={() => onChange({ hours: withBreak(hours, step) })}
        >
          {hours.length > 0 ? t('Add a break') : t('Add hours')}
          <span className="visually-hidden"> {t('for {name}', { name: label })}</span>
        </Button>
        <ErrorText>{errorAt('hours') ?? stretches.find(({ error }) => error)?.error}</ErrorText>
      </div>
      <div className={styles.choices}>
        {children}
        <Button
          variant="ghost"
          icon={Trash2}
          aria-label={t('Remove {name}', { name: label })}
          isDisabled={!onRemove}
          onPress={onRemove}
        />
      </div>
    </li>
  );
}
