import { ChevronDown } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import styles from './fields.module.css';
import { ErrorText, type FieldProps } from './fields.tsx';
import { cx } from './style.ts';

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
  description?: string;
}

interface ChoiceProps<Value extends string> extends FieldProps {
  options: readonly Option<Value>[];
  value: Value;
  onChange: (value: Value) => void;
  isDisabled?: boolean;
}

/** The browser's own list, which every tablet and screen reader handles best. */
export function Select<Value extends string>(props: ChoiceProps<Value>) {
  const { label, hideLabel, description, error, width, options, value, onChange, isDisabled } = props;
  const id = useId();
  return (
    <div className={styles.field} style={{ width }}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : styles.label}>
        {label}
      </label>
      <div className={styles.control}>
        <select
          id={id}
          className={cx(styles.input, styles.select)}
          value={value}
          disabled={isDisabled}
          aria-invalid={Boolean(error)}
          aria-describedby={error || description ? `${id}-help` : undefined}
          onChange={(event) => onChange(event.target.value as Value)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
        <ChevronDown aria-hidden className={styles.unit} />
      </div>
      {(error || description) && (
        <span id={`${id}-help`} className={error ? styles.error : styles.description}>
          {error ?? description}
        </span>
      )}
    </div>
  );
}

/** Radio buttons: side by side as a switch, or as a list when the options have descriptions. */
export function Choice<Value extends string>(props: ChoiceProps<Value>) {
  const { label, hideLabel, description, error, options, value, onChange, isDisabled } = props;
  const name = useId();
  const described = options.some((option) => option.description);
  return (
    <fieldset className={styles.field} disabled={isDisabled}>
      <legend className={hideLabel ? 'visually-hidden' : styles.label}>{label}</legend>
      <div className={described ? styles.options : styles.segments}>
        {options.map((option) => (
          <label key={option.value} className={described ? styles.check : styles.segment}>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            <span>
              {option.label}
              {option.description && <span className={styles.description}>{option.description}</span>}
            </span>
          </label>
        ))}
      </div>
      {description && <span className={styles.description}>{description}</span>}
      <ErrorText>{error}</ErrorText>
    </fieldset>
  );
}

interface CheckboxProps extends Pick<FieldProps, 'label' | 'hideLabel' | 'description'> {
  isSelected: boolean;
  onChange: (isSelected: boolean) => void;
  isDisabled?: boolean;
}

export function Checkbox({ label, hideLabel, description, isSelected, onChange, isDisabled }: CheckboxProps) {
  return (
    <label className={styles.check}>
      <input
        type="checkbox"
        checked={isSelected}
        disabled={isDisabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span className={cx(hideLabel && 'visually-hidden')}>
        {label}
        {description && <span className={styles.description}>{description}</span>}
      </span>
    </label>
  );
}

/** Names a group of checkboxes or fields. */
export function FieldGroup({ label, description, error, children }: FieldProps & { children: ReactNode }) {
  return (
    <fieldset className={styles.field}>
      <legend className={styles.label}>{label}</legend>
      {description && <span className={styles.description}>{description}</span>}
      {children}
      <ErrorText>{error}</ErrorText>
    </fieldset>
  );
}
