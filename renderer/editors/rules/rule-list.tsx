// biome-ignore-all lint/a11y: a table cannot hold rows that are placed absolutely, and the grid takes the keys for them.
// The list of rules. Only the rows in sight exist, so 10,000 cost no more than ten.
import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, useEffect, useEffectEvent, useId, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { KINDS } from './kinds';
import { entriesOf, idsOf, type Row, type View } from './rows';
import type { RuleBook } from './rule-book';
import { GroupCells, RuleCells } from './rule-row';
import type { RuleStats } from './stats';
import { useRowDrag } from './use-row-drag';

const ROW_HEIGHT = 46;
const JUMPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

interface RuleListProps {
  book: RuleBook;
  rows: Row[];
  stats: ReadonlyMap<string, RuleStats> | undefined;
  view: View;
  onView(view: View): void;
  onRemove(): void;
}

type Modifiers = Partial<Pick<KeyboardEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>>;

const inGroup = (row: Row) => 'entry' in row && row.inGroup;

export function RuleList({ book, rows, stats, view, onView, onRemove }: RuleListProps) {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const selectedIds = useStore(book.store, (state) => state.selected);
  const selected = useMemo(() => new Set(selectedIds), [selectedIds]);
  /** The keys of the row that the keyboard is on, and of the one where a range starts. */
  const [cursor, setCursor] = useState({ at: '', anchor: '' });
  const dragProps = useRowDrag((row, side) => book.move(selectedIds, idsOf(row)[0]!, side));
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  });
  const at = rows.findIndex(({ key }) => key === cursor.at);
  const isSelected = (row: Row) => entriesOf(row).every(({ rule }) => selected.has(rule.id));
  const canMove = view.order !== 'costly';

  // A selection made elsewhere, by undo or by a link, is brought into sight.
  const follow = useEffectEvent(([only, ...more]: string[]) => {
    if (!only || more.length > 0 || only === cursor.at) return;
    const row = rows.find((each) => idsOf(each).includes(only));
    if (row && 'group' in row && !row.open) fold(row.group, false);
    setCursor({ at: only, anchor: only });
  });
  useEffect(() => follow(selectedIds), [selectedIds]);
  useEffect(() => {
    if (at >= 0) virtualizer.scrollToIndex(at);
  }, [at, virtualizer]);

  function choose(index: number, { shiftKey, ctrlKey, metaKey }: Modifiers = {}) {
    const to = Math.max(0, Math.min(rows.length - 1, index));
    const row = rows[to]!;
    const anchor = shiftKey ? rows.findIndex(({ key }) => key === cursor.anchor) : -1;
    setCursor({ at: row.key, anchor: anchor < 0 ? row.key : cursor.anchor });
    if (anchor >= 0) {
      const range = rows.slice(Math.min(anchor, to), Math.max(anchor, to) + 1);
      book.select(range.flatMap((each) => ('group' in each && each.open && each !== row ? [] : idsOf(each))));
    } else if (ctrlKey || metaKey) {
      const own = new Set(idsOf(row));
      book.select(isSelected(row) ? selectedIds.filter((other) => !own.has(other)) : [...selectedIds, ...own]);
    } else book.select(idsOf(row));
  }

  function fold(group: string, folded: boolean) {
    const names = new Set(view.folded);
    names[folded ? 'add' : 'delete'](group);
    onView({ ...view, folded: names });
  }

  /** In the grouped view a rule stays in its group, and a rule with none steps over a whole group. */
  function nudge(step: number) {
    const from = rows[at];
    if (!from || !canMove) return;
    const ahead = step > 0 ? rows.slice(at + 1) : rows.slice(0, at).reverse();
    const next = ahead.find((row) => !isSelected(row) && (inGroup(from) || !inGroup(row)));
    if (next && inGroup(next) === inGroup(from)) book.move(selectedIds, idsOf(next)[0]!, step > 0 ? 'after' : 'before');
  }

  function actionFor({ key, altKey, shiftKey, ctrlKey, metaKey }: KeyboardEvent): (() => void) | undefined {
    const row = rows[at];
    const jump = JUMPS[key];
    if (altKey) return jump === 1 || jump === -1 ? () => nudge(jump) : undefined;
    if (jump) return () => choose(at + jump, { shiftKey });
    if (ctrlKey || metaKey)
      return { a: () => book.select(rows.flatMap(idsOf)), d: () => book.duplicate(selectedIds) }[key.toLowerCase()];
    if (!row) return undefined;
    if (key === 'Delete' || key === 'Backspace') return onRemove;
    if (key === ' ')
      return () => book.changeAll(selectedIds, { enabled: !entriesOf(row).some(({ rule }) => rule.enabled) });
    if (key === 'Enter')
      return () => document.querySelector<HTMLElement>('.rule-detail :is(input, select, button):enabled')?.focus();
    return 'group' in row && (key === 'ArrowLeft' || key === 'ArrowRight')
      ? () => fold(row.group, key === 'ArrowLeft')
      : undefined;
  }

  const items = virtualizer.getVirtualItems();
  return (
    <div
      ref={scroller}
      className="rule-list"
      role="grid"
      tabIndex={0}
      aria-label={KINDS[book.kind].title}
      aria-description="Space switches a rule on or off, Alt with an arrow moves it, and Enter goes to its form."
      aria-multiselectable
      aria-rowcount={rows.length}
      aria-activedescendant={items.some(({ index }) => index === at) ? `${id}-${at}` : undefined}
      // A click on a row's switch must leave the keys with the list.
      onFocus={({ target, currentTarget }) => target !== currentTarget && currentTarget.focus()}
      onKeyDown={(event) => {
        const action = actionFor(event);
        if (action) event.preventDefault();
        action?.();
      }}
    >
      <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const row = rows[index]!;
          return (
            <div
              key={row.key}
              id={`${id}-${index}`}
              role="row"
              className="rule-row"
              style={{ height: ROW_HEIGHT, top: start }}
              aria-rowindex={index + 1}
              aria-selected={isSelected(row)}
              data-cursor={index === at || undefined}
              onClick={(event) => !(event.target as Element).closest('button') && choose(index, event)}
              draggable={canMove}
              {...dragProps(row, () => isSelected(row) || choose(index))}
            >
              {'entry' in row ? (
                <RuleCells book={book} row={row} stats={stats?.get(row.key) ?? row.entry} />
              ) : (
                <GroupCells book={book} row={row} onFold={(folded) => fold(row.group, folded)} />
              )}
            </div>
          );
        })}
      </div>
    </div>
  );
}
