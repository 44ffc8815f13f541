import type { LineRange, OutputLine } from '../../../shared/protocol/output';
import { stripAnsi } from '../../../shared/text/styled-line';
import type { LineStore } from '../../session/line-store';

/** The plain text of a line. That at the store's end is the unfinished one. */
export function textOf(store: LineStore, number: number): string {
  return number === store.end ? stripAnsi(store.tail) : (store.get(number)?.text ?? '');
}

/** As many of the asked lines as the store has. A start before its first line moves up to that. */
export function lineRange(store: LineStore, fresh: number, count: number, from = store.end - count): LineRange {
  const { first, end, tail } = store;
  const start = Math.min(end, Math.max(first, from));
  const stop = Math.min(end, start + count);
  const lines: OutputLine[] = [];
  for (let number = start; number < stop; number++) {
    const { ansi, time, kind } = store.get(number)!;
    lines.push({ ansi, time, kind });
  }
  return { first, end, tail, fresh, start, lines };
}
