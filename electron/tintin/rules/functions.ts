import { textOf } from '../data/table';
import { Body } from '../run/body';
import { exec } from '../run/execution';
import { splitItems } from '../syntax/arguments';
import type { Tintin } from '../tintin';
import { type Definition, PlainList } from './definitions';

interface ScriptFunction extends Definition {
  body?: Body;
}

export const RESULT = { word: 'result', path: ['result'] };

export class Functions extends PlainList<ScriptFunction> {
  constructor(private readonly tt: Tintin) {
    super();
  }

  /** Gives what #return or the function's commands left in `result`. */
  call(definition: ScriptFunction, argumentText: string): string {
    const { tt } = this;
    const { current, origin, typed, canWait } = exec;
    definition.body ??= new Body(definition.args[1]!);
    if (definition.shots > 0 && --definition.shots === 0) this.remove(definition.args[0]!);
    tt.messages.debug('function', definition.args[1]!);
    exec.current = tt;
    exec.origin = definition.origin ?? origin;
    exec.typed = exec.canWait = false;
    exec.enterScope();
    const captures = splitItems(argumentText);
    captures.unshift(argumentText);
    definition.body.run(captures);
    const result = tt.variables.get(RESULT);
    exec.leaveScope();
    exec.current = current;
    exec.origin = origin;
    exec.typed = typed;
    exec.canWait = canWait;
    return result === undefined ? '$result' : textOf(result);
  }
}
