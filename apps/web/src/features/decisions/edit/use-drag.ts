import { type PointerEvent, type RefObject, useRef, useState } from 'react';
import { type Block, spotAt } from '@/ui';
import type { Move, Spot } from './rearrange.ts';

/** Less than this many pixels is a click. */
const THRESHOLD = 5;

/**
 * Drags a place with a mouse or a pen; a finger scrolls, and uses the place's menu. The agenda listens, not the
 * place, because the preview redraws the place in another column while it is held.
 */
export function useDrag(
  agenda: RefObject<HTMLElement | null>,
  moveTo: (block: Block, to: Spot) => Move | undefined,
  onDrop: (move: Move) => void,
) {
  const held = useRef<{ block: Block; x: number; y: number; offset: number }>(undefined);
  const [drag, setDrag] = useState<{ preview?: Move }>();
  const spotOf = ({ clientX, clientY }: PointerEvent) =>
    agenda.current ? spotAt(agenda.current, clientX, clientY) : undefined;

  function cancel() {
    held.current = undefined;
    setDrag(undefined);
  }

  function grab(block: Block, event: PointerEvent) {
    const spot = spotOf(event);
    if (event.pointerType === 'touch' || event.button !== 0 || !spot) return;
    held.current = { block, x: event.clientX, y: event.clientY, offset: spot.time - block.start };
  }

  function onPointerMove(event: PointerEvent) {
    if (!held.current) return;
    if (event.buttons === 0) return cancel();
    const { block, x, y, offset } = held.current;
    if (!drag && Math.hypot(event.clientX - x, event.clientY - y) < THRESHOLD) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const spot = spotOf(event);
    setDrag({ preview: spot && moveTo(block, { column: spot.column, start: spot.time - offset }) });
  }

  function onPointerUp() {
    if (drag?.preview) onDrop(drag.preview);
    cancel();
  }

  return {
    isDragging: drag !== undefined,
    preview: drag?.preview,
    grab,
    cancel,
    listeners: { onPointerMove, onPointerUp, onPointerCancel: cancel },
  };
}
