// #ticker and #delay.
import type { Commands } from '../command';
import { numberOf } from '../math/evaluate';
import { keysMatching, newDefinition } from '../rules/definitions';
import { Args } from '../run/args';
import { checkNamed, definer, remover, resultOr, showDefinitions } from './defining';

/** TinTin++'s pace for a ticker whose interval comes to nothing, as an undefined variable does. */
const FALLBACK_SECONDS = '0.1';

function interval(args: Args): string {
  const seconds = resultOr(args, '60');
  return Number(seconds) > 0 ? seconds : FALLBACK_SECONDS;
}

let lastDelay = 0;

export const timerCommands: Commands = {
  ticker: definer('ticker', (args) => [args.word(), args.raw('rest'), interval(args)], checkNamed),
  delay: {
    run(tt, args) {
      const first = args.word();
      const body = args.raw('rest');
      if (body === '') showDefinitions(tt, 'delay', first);
      else {
        const named = !args.done;
        // Delays that are named by a number never replace each other.
        const name = named && !/^[\d.]+$/.test(first) ? first : `${named ? first : 'delay'} (${++lastDelay})`;
        const definition = newDefinition(tt, [name, body, named ? args.result('rest') : String(numberOf(first))]);
        tt.lists.get('delay')!.add(named ? definition : { ...definition, className: '' });
      }
    },
    check: checkNamed,
  },
  undelay: {
    run(tt, args) {
      const list = tt.lists.get('delay')!;
      for (const name of args.all('rest')) {
        for (const key of keysMatching(list, /^[\d.]+$/.test(name) ? `${name} (%d)` : name)) list.remove(key);
      }
    },
  },
  unticker: {
    run(tt, args) {
      // TinTin++ keeps named delays among its tickers.
      const name = args.remaining;
      remover('ticker').run(tt, args);
      const delays = tt.lists.get('delay')!;
      for (const key of keysMatching(delays, Args.of(tt, name).rest())) if (!/ \(\d+\)$/.test(key)) delays.remove(key);
    },
  },
};
