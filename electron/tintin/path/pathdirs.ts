import { unshield } from '../../../shared/text/shield';
import { COMPASS, compassToward, MAX_DIRECTION, opposite } from '../../mapper/directions';
import type { Commands } from '../command';
import { showDefinitions } from '../commands/defining';
import { isMath, numberOf } from '../math/evaluate';
import { keysMatching, newDefinition, PlainList } from '../rules/definitions';
import { ScriptError } from '../run/errors';
import type { Tintin } from '../tintin';

export interface Pathdir {
  name: string;
  reverse: string;
  direction: number;
}

/** The commands that count as moves, for paths and for the map. */
class Pathdirs extends PlainList {
  constructor() {
    super();
    this.addCompass();
  }

  addCompass(): void {
    for (const { name, direction } of COMPASS) {
      this.add({ args: [name, compassToward(opposite(direction))!.name, `${direction}`], className: '', shots: 0 });
    }
  }

  named(command: string): Pathdir | undefined {
    const [name, reverse, direction] = this.get(unshield(command))?.args ?? [];
    return name === undefined ? undefined : { name, reverse: reverse!, direction: Number(direction) };
  }

  directionOf(command: string): number {
    return this.named(command)?.direction ?? 0;
  }

  /** Empty for no direction, and for one that has no command. */
  nameOf(direction: number): string {
    const found = direction === 0 ? undefined : this.entries().find(({ args }) => Number(args[2]) === direction);
    return found?.args[0] ?? '';
  }
}

const lists = new WeakMap<Tintin, Pathdirs>();

export function pathdirsOf(tt: Tintin): Pathdirs {
  if (!lists.has(tt)) lists.set(tt, new Pathdirs());
  return lists.get(tt)!;
}

/** A new session has the directions of the start-up session, even if that has removed some. */
export function inheritPathdirs(tt: Tintin, parent: Tintin | undefined): void {
  const own = pathdirsOf(tt);
  if (!parent) own.addCompass();
  else for (const { name } of COMPASS) if (!pathdirsOf(parent).has(name)) own.remove(name);
}

function vectorOf(text: string): number {
  const vector = text === '' ? 0 : isMath(text) ? Math.trunc(numberOf(text)) : -1;
  if (vector >= 0 && vector <= MAX_DIRECTION) return vector;
  throw new ScriptError(`the vector {${text}} must be a sum of n 1, e 2, s 4, w 8, u 16 and d 32`);
}

export const pathdirCommands: Commands = {
  pathdir: {
    run(tt, args) {
      const [name, reverse, vector] = [args.word(), args.word(), args.word()];
      if (reverse === '') {
        showDefinitions(tt, 'pathdir', name);
        return;
      }
      pathdirsOf(tt).add(newDefinition(tt, [name, reverse, `${vectorOf(vector)}`]));
      tt.messages.confirm('pathdir', () => `{${name}} is a direction, and {${reverse}} is the way back.`);
    },
    check(checker) {
      checker.word();
      checker.word();
      checker.literal(checker.word(), vectorOf);
    },
  },
  unpathdir: {
    run(tt, args) {
      for (const pattern of args.all('rest')) {
        const keys = keysMatching(pathdirsOf(tt), pattern);
        for (const key of keys) pathdirsOf(tt).remove(key);
        tt.messages.confirm('pathdir', () => `Removed ${keys.length} directions that match {${pattern}}.`);
      }
    },
  },
};
