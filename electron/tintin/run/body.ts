// The commands of a trigger, a function or a #regexp, with a slot for each argument.
import { cachedByText } from '../syntax/cache';
import { pasteArguments, replaceArguments, type Slots, slotMark, slotsIn } from '../syntax/slots';
import { exec, type Flow } from './execution';
import { Script, scriptOf } from './script';

/** A value with one of these in it could change how a body reads, so it is pasted in and the body parsed anew. */
const MEANINGFUL = new Uint8Array(128);
for (const mark of ';{}\\$@&*[]') MEANINGFUL[mark.charCodeAt(0)] = 1;

function isMeaningful(value = ''): boolean {
  for (let at = 0; at < value.length; at++) {
    const code = value.charCodeAt(at);
    if (code < 128 && MEANINGFUL[code] === 1) return true;
  }
  return false;
}

function withLevel(outer: Slots, level: number, values: Slots[number]): Slots {
  const slots = outer.slice();
  slots[level] = values;
  return slots;
}

/** Commands that take arguments: `%N` in a trigger or a function, `&N` in a #regexp. */
export class Body {
  private readonly level: number;
  private readonly numbers: number[] = [];
  readonly script: Script;

  constructor(
    readonly text: string,
    private readonly sign: '%' | '&' = '%',
  ) {
    this.level = sign === '%' ? 0 : Math.max(0, ...slotsIn(text).map(({ level }) => level)) + 1;
    const slotted = replaceArguments(text, sign, (number) => {
      this.numbers.push(number);
      return slotMark(this.level, number);
    });
    this.script = new Script(slotted);
  }

  get takesArguments(): boolean {
    return this.numbers.length > 0;
  }

  /** `inLoop` lets #break and #continue through. */
  run(values: readonly (string | undefined)[], inLoop = false): Flow {
    const outer = exec.slots;
    let { script } = this;
    for (const number of this.numbers) {
      if (!isMeaningful(values[number])) continue;
      script = scriptOf(pasteArguments(this.text, this.sign, values));
      break;
    }
    exec.slots =
      this.level === 0 ? [values] : this.level === 1 ? [outer[0], values] : withLevel(outer, this.level, values);
    const flow = inLoop ? script.run() : script.runWhole();
    exec.slots = outer;
    return flow;
  }
}

export const bodyOf = cachedByText((text) => new Body(text));
