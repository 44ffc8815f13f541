// A world's logs, for the viewer: one is open in a line store of its own, and all can be searched.
import type { LogHit, SearchQuery } from '../../../shared/protocol/output';
import { stripAnsi } from '../../../shared/text/styled-line';
import { LineStore } from '../../session/line-store';
import type { Session } from '../../session/session';
import { LineMatcher } from './line-matcher';
import { findLogs, logBlocks } from './log-files';

const MOST_OPEN_LINES = 1_000_000;
const MOST_HITS = 300;
const CONTEXT = { before: 16, after: 80 };

export class LogShelf {
  private opened: { name: string; store: Promise<LineStore> } | undefined;
  private searches = 0;

  constructor(private readonly session: Session) {}

  /** Only a name that `findLogs` gives is opened, so this is no way to read other files. */
  open(name: string): Promise<LineStore> {
    if (this.opened?.name !== name) {
      const log = findLogs(this.session).find((each) => each.name === name);
      if (!log) throw new Error(`The log ${name} is no longer there.`);
      this.opened = { name, store: readIntoStore(log.path) };
    }
    return this.opened.store;
  }

  close(): void {
    this.opened = undefined;
    this.searches++;
  }

  async search(query: SearchQuery): Promise<{ count: number; hits: LogHit[] } | null> {
    const ticket = ++this.searches;
    const matcher = new LineMatcher(query);
    const hits: LogHit[] = [];
    let count = 0;
    for (const { name, path } of findLogs(this.session)) {
      let latest: { line: number; text: string }[] = [];
      let start = 0;
      for await (const block of logBlocks(path)) {
        start = await matcher.scan({ start, text: stripAnsi(block) }, 0, (line, text) => {
          count++;
          latest.push({ line, text });
        });
        latest = latest.slice(Math.max(0, latest.length - (MOST_HITS - hits.length)));
        if (ticket !== this.searches) return null;
      }
      for (const { line, text } of latest.reverse())
        hits.push({ log: name, line, ...excerpt(text, matcher.marks(text)) });
    }
    return { count, hits };
  }
}

async function readIntoStore(path: string): Promise<LineStore> {
  const store = new LineStore(MOST_OPEN_LINES);
  for await (const block of logBlocks(path)) {
    for (const ansi of block.split('\n')) store.append(ansi, 0, 'server');
  }
  return store;
}

function excerpt(text: string, [start = 0, end = 0]: number[]): Pick<LogHit, 'before' | 'match' | 'after'> {
  const before = start > CONTEXT.before ? `…${text.slice(start - CONTEXT.before, start)}` : text.slice(0, start);
  return {
    before,
    match: text.slice(start, Math.min(end, start + CONTEXT.after)),
    after: text.slice(end, end + CONTEXT.after),
  };
}
