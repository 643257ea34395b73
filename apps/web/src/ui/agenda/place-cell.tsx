import { Lock, LockOpen, Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { cx } from '../style.ts';
import styles from './agenda.module.css';
import type { Cell } from './cells.ts';
import type { Place } from './places.ts';

interface PlaceCellProps {
  /** Absent where the clinician is not in the clinic. */
  cell: Cell | undefined;
  name: string;
  compact: boolean;
  note: ReactNode;
  isTabStop: boolean;
  onFocus: (place: Place) => void;
  onToggle?: (place: Place) => void;
  onLock?: (place: Place) => void;
}

function Kind({ held, compact }: { held: boolean; compact: boolean }) {
  const word = held ? 'Held' : 'Regular';
  if (!compact) return word;
  return (
    <>
      <span aria-hidden>{word[0]}</span>
      <span className="visually-hidden">{word}</span>
    </>
  );
}

export function PlaceCell({
  cell,
  name,
  compact,
  note,
  isTabStop,
  onFocus,
  onToggle,
  onLock,
}: PlaceCellProps) {
  if (!cell) {
    return (
      <div className={styles.absent}>
        <span className="visually-hidden">Not in clinic</span>
      </div>
    );
  }
  const { place, fixed, locked, changed } = cell;
  const className = cx(styles.place, place.held ? styles.held : styles.regular, changed && styles.changed);
  const editable = Boolean(onToggle || onLock);
  const content = (
    <>
      <span className={styles.kind}>
        <Kind held={place.held} compact={compact} />
        {fixed && place.slot > 0 && <Pin role="img" aria-label="fixed by the clinic’s rules" />}
        {locked && <Lock role="img" aria-label="locked" className={cx(onLock && 'visually-hidden')} />}
      </span>
      {changed && <span className="visually-hidden">, changed</span>}
      {note && !fixed && <span className={styles.note}> {note}</span>}
    </>
  );
  if (!editable) return <div className={className}>{content}</div>;

  const LockIcon = locked ? Lock : LockOpen;
  return (
    <div className={styles.editable}>
      <button
        type="button"
        className={className}
        tabIndex={isTabStop ? 0 : -1}
        aria-disabled={fixed || locked || !onToggle}
        title={place.slot === 0 ? 'No walk-in has seen a nurse practitioner yet' : undefined}
        onFocus={() => onFocus(place)}
        onClick={() => !fixed && !locked && onToggle?.(place)}
        onKeyDown={({ key, ctrlKey, metaKey }) => {
          if (key.toLowerCase() === 'l' && !ctrlKey && !metaKey && !fixed) onLock?.(place);
        }}
      >
        <span className="visually-hidden">{name}: </span>
        {content}
      </button>
      {onLock && !fixed && (
        <button
          type="button"
          className={styles.lock}
          tabIndex={-1}
          aria-label={`Lock ${name}`}
          aria-pressed={locked}
          onClick={() => onLock(place)}
        >
          <LockIcon aria-hidden />
        </button>
      )}
    </div>
  );
}

export function Legend(shows: { compact: boolean; compared: boolean; toggles: boolean; locks: boolean }) {
  const sample = (held: boolean) => (
    <span className={cx(styles.place, styles.sample, held ? styles.held : styles.regular)}>
      <Kind held={held} compact={shows.compact} />
    </span>
  );
  return (
    <div className={styles.legend}>
      <span>{sample(false)} book a regular patient</span>
      <span>{sample(true)} keep free for a walk-in</span>
      {shows.compared && (
        <span>
          <span className={cx(styles.place, styles.sample, styles.changed)} /> changed
        </span>
      )}
      {shows.toggles && (
        <span className="no-print">
          Arrow keys move, <kbd>Space</kbd> toggles
          {shows.locks && (
            <>
              {' '}
              and <kbd>L</kbd> locks
            </>
          )}
        </span>
      )}
    </div>
  );
}
