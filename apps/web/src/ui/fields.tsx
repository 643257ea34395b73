import { CalendarDays } from 'lucide-react';
import { type ReactNode, type Ref, useState } from 'react';
import {
  TextField as AriaTextField,
  type TextFieldProps as AriaTextFieldProps,
  FieldError,
  Input,
  Label,
  Text,
  TextArea,
} from 'react-aria-components';
import { formatDigitsDate, locale, parseDate, parseNumber, parseTime } from '@/lib';
import styles from './fields.module.css';
import { t } from './nl.ts';
import { cx } from './style.ts';

export interface FieldProps {
  label: string;
  /** For a field in a table or a toolbar: only screen readers get the label. */
  hideLabel?: boolean;
  description?: ReactNode;
  error?: string;
  /** In pixels. Without it the field fills its place. */
  width?: number;
}

export interface TextFieldProps extends FieldProps, Omit<AriaTextFieldProps, 'children' | 'className'> {
  placeholder?: string;
  /** Makes it a text area. */
  rows?: number;
  /** Shown inside the field, after the value. */
  unit?: string;
  min?: string;
  max?: string;
  list?: string;
  inputRef?: Ref<HTMLInputElement>;
}

/** Text of any `type`: also `date` (as `2027-03-01`), `time`, `email` and `password`. */
export function TextField(props: TextFieldProps) {
  return props.type === 'date' ? <DateField {...props} /> : <Field {...props} />;
}

function Field({ button, ...props }: TextFieldProps & { button?: ReactNode }) {
  const { label, hideLabel, description, error, width, placeholder, rows, unit, ...rest } = props;
  const { min, max, list, inputRef, ...field } = rest;
  return (
    <AriaTextField
      {...field}
      validationBehavior="aria"
      isInvalid={Boolean(error) || field.isInvalid}
      className={styles.field}
      style={{ width }}
    >
      <Label className={hideLabel ? 'visually-hidden' : styles.label}>
        {label}
        {unit && <span className="visually-hidden"> ({unit})</span>}
      </Label>
      <div className={styles.control} style={{ '--unit-length': unit?.length }}>
        {rows ? (
          <TextArea className={cx(styles.input, styles.area)} {...{ rows, placeholder }} />
        ) : (
          <Input className={styles.input} ref={inputRef} {...{ placeholder, min, max, list }} />
        )}
        {button}
        {unit && (
          <span aria-hidden className={styles.unit}>
            {unit}
          </span>
        )}
      </div>
      {description && (
        <Text slot="description" className={styles.description}>
          {description}
        </Text>
      )}
      {error && <FieldError className={styles.error}>{error}</FieldError>}
    </AriaTextField>
  );
}

/**
 * A date typed in the page's language; the browser's own field would follow the browser's. That field lies unseen
 * over the icon, to lend its calendar. The value is empty while the text is no date.
 */
function DateField({ value: given, defaultValue = '', min, max, error, ...props }: TextFieldProps) {
  const [own, setOwn] = useState(defaultValue);
  const value = given ?? own;
  function change(date: string) {
    setOwn(date);
    props.onChange?.(date);
  }
  const [typed, setTyped] = useState<{ text: string; over: string; isLeft: boolean }>();
  const typedDate = typed && (parseDate(typed.text) ?? '');
  // Half a date stays while the page keeps its last whole one, and gives way when the page sets another.
  const stands = typed !== undefined && (typedDate === value || (typedDate === '' && typed.over === value));
  const isUnreadable = stands && typed.isLeft && typedDate === '';
  const calendar = !props.isDisabled && (
    <span className={styles.calendar}>
      <CalendarDays aria-hidden />
      <input
        type="date"
        aria-hidden
        tabIndex={-1}
        {...{ value, min, max }}
        onClick={({ currentTarget }) => currentTarget.showPicker()}
        onChange={({ target }) => {
          setTyped(undefined);
          change(target.value);
        }}
      />
    </span>
  );
  return (
    <Field
      autoComplete="off"
      placeholder={t('dd/mm/yyyy')}
      {...props}
      type="text"
      button={calendar}
      error={isUnreadable ? t('Give a date such as 31/12/2027') : error}
      value={stands ? typed.text : formatDigitsDate(value)}
      onChange={(text) => {
        setTyped({ text, over: value, isLeft: false });
        change(parseDate(text) ?? '');
      }}
      onBlur={() =>
        setTyped(stands && typed.text.trim() && !typedDate ? { ...typed, isLeft: true } : undefined)
      }
    />
  );
}

interface NumberFieldProps extends Omit<TextFieldProps, 'value' | 'defaultValue' | 'onChange' | 'type'> {
  /** `undefined` while the field is empty, NaN while it holds something other than a number. */
  value: number | undefined;
  onChange: (value: number | undefined) => void;
}

const read = (text: string) => (text.trim() === '' ? undefined : parseNumber(text));

/** Reports each keystroke, takes a decimal comma, and never rewrites what was typed. */
export function NumberField({ value, onChange, ...props }: NumberFieldProps) {
  const [typed, setTyped] = useState('');
  const given =
    value === undefined || Number.isNaN(value)
      ? ''
      : value.toLocaleString(locale, {
          useGrouping: false,
          maximumSignificantDigits: Number.isInteger(value) ? 21 : 6,
        });
  return (
    <TextField
      inputMode="decimal"
      autoComplete="off"
      {...props}
      value={Object.is(read(typed), value) ? typed : given}
      onChange={(text) => {
        setTyped(text);
        onChange(read(text));
      }}
    />
  );
}

/** A time on the 24-hour clock, as text. It is tidied when the field is left: `9.30` becomes `09:30`. */
export function ClockField(props: TextFieldProps & { value: string; onChange: (text: string) => void }) {
  function tidy() {
    const time = parseTime(props.value);
    if (time && time !== props.value) props.onChange(time);
  }
  return <TextField inputMode="decimal" autoComplete="off" width={68} {...props} onBlur={tidy} />;
}

/** An error that belongs to a group of fields. */
export function ErrorText({ children }: { children: ReactNode }) {
  return children ? (
    <p role="alert" className={styles.error}>
      {children}
    </p>
  ) : null;
}

/** A form that submits on Enter, with its fields stacked. */
export function Form({ onSubmit, children }: { onSubmit: () => unknown; children: ReactNode }) {
  return (
    <form
      noValidate
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        // React would pass the submit of a dialog's form on to a form around the dialog.
        event.stopPropagation();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}
