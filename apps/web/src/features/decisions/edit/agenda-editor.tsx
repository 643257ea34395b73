import {
  type BlueprintAgenda,
  type BlueprintInput,
  type Clinic,
  clockTime,
  columnsOf,
  expandClinic,
  fromColumns,
} from '@clinic-blueprint/solver/clinic';
import { Ellipsis, Lock } from 'lucide-react';
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { AgendaGrid, type Block, blocksOf, cx, KIND_NAMES, Menu, spotAt, Text } from '@/ui';
import { actionsOn, keyOf } from './actions.ts';
import styles from './edit.module.css';
import { t } from './nl.ts';
import { type Board, type Move, movePlace, type Spot, sameSpot } from './rearrange.ts';
import { useDrag } from './use-drag.ts';

interface AgendaEditorProps {
  clinic: Clinic;
  agenda: BlueprintAgenda;
  before?: BlueprintInput;
  locks: Spot[];
  onChange: (agenda: BlueprintAgenda) => void;
  /** Locks a place, or unlocks it. */
  onLock?: (spot: Spot) => void;
  note: (block: Block) => ReactNode;
}

const covering = (blocks: Block[] = [], time: number) =>
  blocks.find(({ end }) => end > time) ?? blocks.at(-1);

/** The block that an arrow key leads to. */
function neighbour(blocks: Block[][], { column, start }: Block, key: string): Block | undefined {
  if (key === 'ArrowUp') return blocks[column]?.findLast((other) => other.start < start);
  if (key === 'ArrowDown') return blocks[column]?.find((other) => other.start > start);
  const beyond =
    key === 'ArrowLeft'
      ? blocks.slice(0, column).reverse()
      : key === 'ArrowRight'
        ? blocks.slice(column + 1)
        : [];
  return covering(
    beyond.find((own) => own.length > 0),
    start,
  );
}

function describe({ columns, to, lost }: Move): string {
  const block = covering(blocksOf(columns)[to.column], to.start);
  if (!block) return '';
  return t(
    '{name}, {time}: {kind}.{lost, plural, =0 {} one { One place had to make way.} other { # places had to make way.}}',
    { name: block.clinician, time: clockTime(to.start), kind: KIND_NAMES[block.kind].toLowerCase(), lost },
  );
}

/** The agenda, with places that can be switched, moved, given away and removed, by pointer and by keyboard. */
export function AgendaEditor({ clinic, agenda, before, locks, onChange, onLock, note }: AgendaEditorProps) {
  const root = useRef<HTMLDivElement>(null);
  const [current, setCurrent] = useState<Spot & { takesFocus?: boolean }>({ column: 0, start: 0 });
  const [said, setSaid] = useState('');
  const columns = columnsOf(clinic, { agenda });
  const blocks = blocksOf(columns);
  const board: Board = {
    clinic: expandClinic(clinic),
    columns,
    kept: [...locks, ...blocks.flat().filter(({ pinned }) => pinned)],
  };
  const drag = useDrag(root, (block, to) => movePlace(board, block, to), apply);
  const tabStop = covering(blocks[current.column], current.start) ?? blocks.flat()[0];
  const isLocked = (block: Block) => locks.some((lock) => sameSpot(lock, block));
  const canLock = (block: Block) => onLock !== undefined && block.kind !== 'buffer' && !block.pinned;

  // A moved place is a new element, so the focus has to follow it.
  useLayoutEffect(() => {
    if (!current.takesFocus) return;
    const focus = () => root.current?.querySelector<HTMLElement>('[data-current]')?.focus();
    focus();
    // A menu holds on to the focus until it has closed.
    const frame = requestAnimationFrame(focus);
    return () => cancelAnimationFrame(frame);
  }, [current]);

  function apply(move: Move | undefined) {
    setSaid(
      move
        ? describe(move)
        : t('That is not possible here: check the hours, and the locked and pinned places.'),
    );
    if (!move) return;
    onChange(fromColumns(clinic, move.columns).agenda);
    setCurrent({ column: move.to.column, start: move.to.start, takesFocus: true });
  }

  /** In a buffer a place is added under the pointer; a click that a key made has no pointer. */
  function onClick(block: Block, { detail, clientX, clientY }: MouseEvent) {
    const pointed =
      detail > 0 && block.kind === 'buffer' && root.current
        ? spotAt(root.current, clientX, clientY)
        : undefined;
    const steps = pointed ? Math.max(0, Math.floor((pointed.time - block.start) / clinic.slotMinutes)) : 0;
    apply(actionsOn(board, { ...block, start: block.start + steps * clinic.slotMinutes })[0]?.move());
  }

  function onKeyDown(block: Block, event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = keyOf(event);
    const action = actionsOn(board, block).find((own) => own.key === key);
    const next = neighbour(blocks, block, key);
    if (action || key.includes('Arrow')) event.preventDefault();
    if (action) apply(action.move());
    else if (next) setCurrent({ column: next.column, start: next.start, takesFocus: true });
    else if (key === 'l' && canLock(block)) onLock?.(block);
    else if (key === 'Escape') drag.cancel();
  }

  const menuOf = (block: Block) => [
    ...actionsOn(board, block).map(({ label, move }) => {
      const made = move();
      return made !== undefined && { label, onAction: () => apply(made) };
    }),
    canLock(block) && { label: isLocked(block) ? t('Unlock') : t('Lock'), onAction: () => onLock?.(block) },
  ];

  function renderBlock(block: Block, face: ReactNode) {
    const isCurrent = tabStop !== undefined && sameSpot(block, tabStop);
    const isFixed = block.pinned || isLocked(block);
    const options = t('Options for {name}, {time}', { name: block.clinician, time: clockTime(block.start) });
    return (
      <>
        <button
          type="button"
          className={cx(styles.place, drag.preview && sameSpot(block, drag.preview.to) && styles.dragged)}
          data-current={isCurrent || undefined}
          tabIndex={isCurrent ? 0 : -1}
          aria-disabled={isFixed}
          onFocus={() => isCurrent || setCurrent({ column: block.column, start: block.start })}
          onClick={(event) => onClick(block, event)}
          onKeyDown={(event) => onKeyDown(block, event)}
          onPointerDown={(event) => isFixed || block.kind === 'buffer' || drag.grab(block, event)}
        >
          <span className="visually-hidden">{block.clinician}, </span>
          {face}
          <span className={styles.note}>
            {isLocked(block) ? (
              <Lock role="img" aria-label={t('locked')} />
            ) : (
              !isFixed && !drag.isDragging && note(block)
            )}
          </span>
        </button>
        {!block.pinned && (
          <Menu
            label={options}
            entries={() => menuOf(block)}
            trigger={
              <AriaButton className={styles.options} aria-label={options} excludeFromTabOrder={!isCurrent}>
                <Ellipsis aria-hidden />
              </AriaButton>
            }
          />
        )}
      </>
    );
  }

  return (
    <div ref={root} className={cx(styles.editor, drag.isDragging && styles.dragging)} {...drag.listeners}>
      <AgendaGrid
        clinic={clinic}
        blueprint={{ agenda: drag.preview ? fromColumns(clinic, drag.preview.columns).agenda : agenda }}
        before={before}
        renderBlock={renderBlock}
      />
      <p role="status" className={styles.said}>
        {drag.preview ? describe(drag.preview) : said}
      </p>
      <Text small>
        {t.rich(
          'Click a place to switch it between regular and held, or a buffer to add a place. Drag a place to move it, also to a colleague. With the keyboard: arrows choose, <key>Shift</key> with an arrow moves, <key>H</key> holds, <key>R</key> makes regular, <key>Delete</key> makes a buffer and <key>L</key> locks.',
          { key: (name) => <kbd>{name}</kbd> },
        )}
      </Text>
    </div>
  );
}
