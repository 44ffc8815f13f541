import type { OutputSource, outputCalls } from '../../../shared/protocol/output';
import { wordsBeginning } from '../../../shared/text/words';
import type { LineStore } from '../../session/line-store';
import type { Session } from '../../session/session';
import type { Engine } from '../engine';
import type { Handlers } from '../handlers';
import { LineMatcher } from '../output/line-matcher';
import { lineRange, textOf } from '../output/line-range';
import { findLogs } from '../output/log-files';
import { LogShelf } from '../output/log-shelf';
import { Memory } from '../output/memory';
import { OutputFeed } from '../output/output-feed';
import { StoreSearch } from '../output/store-search';

/** How far back completion looks for words. */
const COMPLETION_LINES = 1000;

export function outputHandlers(engine: Engine): Handlers<typeof outputCalls> {
  const attached = new WeakMap<Session, { memory: Memory; feed: OutputFeed; logs: LogShelf }>();
  engine.eachSession((session) => {
    const memory = new Memory(session);
    const feed = new OutputFeed(session, session.output.store.end, (batch) => engine.publish('output.batch', batch));
    attached.set(session, { memory, feed, logs: new LogShelf(session) });
  });
  const partsOf = (sessionId: string) => attached.get(engine.session(sessionId))!;
  const gameStore = (sessionId: string) => engine.session(sessionId).output.store;
  const storeOf = ({ sessionId, log }: OutputSource) =>
    log === undefined ? gameStore(sessionId) : partsOf(sessionId).logs.open(log);

  return {
    'output.lines': ({ sessionId, log, count, start }) => {
      const { feed, logs } = partsOf(sessionId);
      // The game's own lines are answered at once, so that no later batch can overtake them.
      if (log === undefined) return lineRange(gameStore(sessionId), feed.fresh, count, start);
      return logs.open(log).then((store) => lineRange(store, 0, count, start));
    },
    'output.search': async ({ query, from, direction, ...source }) =>
      StoreSearch.for(await storeOf(source), query).find(from, direction),
    'output.marks': async ({ query, lines, ...source }) => {
      const store = await storeOf(source);
      const matcher = new LineMatcher(query);
      return lines.map((number) => matcher.marks(textOf(store, number)));
    },
    'output.clear': ({ sessionId }) => {
      engine.session(sessionId).output.clear();
      partsOf(sessionId).memory.save();
    },
    'output.words': ({ sessionId, prefix }) => {
      const { startedTintin, output } = engine.session(sessionId);
      const listed =
        startedTintin?.tabWords?.().filter((word) => word.toLowerCase().startsWith(prefix.toLowerCase())) ?? [];
      return [...listed, ...wordsBeginning(prefix, latestTexts(output.store))];
    },

    'history.list': ({ sessionId }) => partsOf(sessionId).memory.history,
    'history.add': ({ sessionId, command }) => partsOf(sessionId).memory.remember(command),
    'history.clear': ({ sessionId }) => {
      const { memory } = partsOf(sessionId);
      memory.history = [];
      memory.save();
      engine.publish('history.cleared', { sessionId });
    },

    'logs.list': ({ sessionId }) =>
      findLogs(engine.session(sessionId)).map(({ name, modified, bytes }) => ({ name, modified, bytes })),
    'logs.search': ({ sessionId, query }) => partsOf(sessionId).logs.search(query),
    'logs.close': ({ sessionId }) => partsOf(sessionId).logs.close(),
  };
}

function* latestTexts(store: LineStore): Generator<string> {
  const oldest = Math.max(store.first, store.end - COMPLETION_LINES);
  for (let number = store.end; number >= oldest; number--) yield textOf(store, number);
}
