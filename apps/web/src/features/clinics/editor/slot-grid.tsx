import { slotTime } from '@clinic-blueprint/solver/clinic';
import { cx, moveFocusInTable, Scroller } from '@/ui';
import { type ClinicDraft, type Entry, slotsOf } from './draft.ts';
import styles from './editor.module.css';

export interface SlotColumn {
  key: string | number;
  label: string;
  colour: string;
  /** One per slot in which this column works. */
  counts: Entry[];
  onChange: (counts: Entry[]) => void;
  isInvalid: (slot: number) => boolean;
}

interface CountProps {
  label: string;
  value: Entry;
  placeholder?: string;
  isInvalid?: boolean;
  onChange: (count: Entry) => void;
}

function Count({ label, value, placeholder, isInvalid, onChange }: CountProps) {
  return (
    <input
      className={cx(styles.count, Boolean(value) && styles.filled)}
      inputMode="numeric"
      autoComplete="off"
      maxLength={2}
      aria-label={label}
      aria-invalid={isInvalid}
      placeholder={placeholder}
      value={value ?? ''}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => {
        if (/^\d*$/.test(target.value)) onChange(target.value === '' ? undefined : Number(target.value));
      }}
    />
  );
}

/** The clock time of a slot, from 0, or its number while the draft's times cannot be read. */
export function slotLabel({ start, slotMinutes }: ClinicDraft, slot: number): string {
  return start && slotMinutes && Number.isInteger(slotMinutes) && slotMinutes > 0
    ? slotTime({ start, slotMinutes }, slot + 1)
    : `Slot ${slot + 1}`;
}

interface SlotGridProps {
  label: string;
  draft: ClinicDraft;
  columns: SlotColumn[];
  /** What the counts are, where the column's label does not say. */
  unit?: string;
  /** Adds a first row that sets a whole column. */
  allSlots?: boolean;
  /** Leaves out the slots before this one. */
  from?: number;
}

/** Counts to type in, laid out as the agenda is: time down the side. */
export function SlotGrid({ label, draft, columns, unit, allSlots, from = 0 }: SlotGridProps) {
  const slots = Array.from({ length: slotsOf(draft) + 1 }, (_, slot) => slot).slice(from);
  return (
    <Scroller>
      <table
        aria-label={label}
        className={styles.slots}
        style={{ '--columns': columns.length }}
        onKeyDown={moveFocusInTable}
      >
        <thead>
          <tr>
            <th scope="col" className={styles.time}>
              <span className="visually-hidden">Time</span>
            </th>
            {columns.map(({ key, label, colour }) => (
              <th key={key} scope="col" className={styles.column} style={{ '--colour': colour }}>
                <div>{label}</div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {allSlots && (
            <tr className={styles.all}>
              <th scope="row" className={styles.time}>
                All slots
              </th>
              {columns.map(({ key, label, counts, onChange }) => {
                const uniform = counts.every((count) => count === counts[0]);
                return (
                  <td key={key} style={{ '--colour': 'white' }}>
                    <Count
                      label={`${label}, all slots`}
                      value={uniform ? counts[0] : undefined}
                      placeholder={uniform ? '0' : 'varies'}
                      onChange={(count) => onChange(counts.map(() => count))}
                    />
                  </td>
                );
              })}
            </tr>
          )}
          {slots.map((slot) => (
            <tr key={slot}>
              <th scope="row" className={styles.time}>
                {slotLabel(draft, slot)}
              </th>
              {columns.map(({ key, label, colour, counts, onChange, isInvalid }) => (
                <td key={key} style={{ '--colour': colour }}>
                  {slot < counts.length && (
                    <Count
                      label={[unit, label, slotLabel(draft, slot)].filter(Boolean).join(', ')}
                      value={counts[slot]}
                      isInvalid={isInvalid(slot)}
                      onChange={(count) => onChange(counts.with(slot, count))}
                    />
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
