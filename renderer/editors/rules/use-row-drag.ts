import { type DragEvent, useState } from 'react';
import type { Row } from './rows';

type Side = 'before' | 'after';

const DRAG_TYPE = 'application/x-kiln-rules';

const carriesRules = ({ dataTransfer }: DragEvent) => dataTransfer.types.includes(DRAG_TYPE);

function sideOf({ clientY, currentTarget }: DragEvent): Side {
  const { top, height } = currentTarget.getBoundingClientRect();
  return clientY < top + height / 2 ? 'before' : 'after';
}

/** Gives the props that let a row be dragged, and others be dropped before or after it. */
export function useRowDrag(onDrop: (target: Row, side: Side) => void) {
  const [drop, setDrop] = useState<{ key: string; side: Side }>();
  return (row: Row, onPickUp: () => void) => ({
    'data-drop': drop?.key === row.key ? drop.side : undefined,
    onDragStart({ dataTransfer }: DragEvent) {
      onPickUp();
      dataTransfer.setData(DRAG_TYPE, row.key);
      dataTransfer.effectAllowed = 'move';
    },
    onDragOver(event: DragEvent) {
      if (!carriesRules(event)) return;
      event.preventDefault();
      setDrop({ key: row.key, side: sideOf(event) });
    },
    onDrop(event: DragEvent) {
      if (carriesRules(event)) onDrop(row, sideOf(event));
      setDrop(undefined);
    },
    onDragEnd: () => setDrop(undefined),
  });
}
