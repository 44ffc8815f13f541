// Conditions and loops.
import type { Command, Commands } from '../command';
import { toNumber, toOperand } from '../math/evaluate';
import { withFirstCompared } from '../math/parse';
import { RESULT } from '../rules/functions';
import type { Args } from '../run/args';
import type { Body } from '../run/body';
import { ScriptError } from '../run/errors';
import { exec, Flow } from '../run/execution';
import type { Reading } from '../run/formula';
import { splitItems } from '../syntax/arguments';
import { characters } from '../syntax/escapes';
import { matchesWhole, patternOf } from '../syntax/pattern';
import type { Tintin } from '../tintin';

/** How a branch ended counts only if it leaves something. */
const taken = (flow: Flow) => (flow > Flow.Unmet ? flow : Flow.Met);

function branch(holds: boolean, args: Args): Flow {
  const script = args.script();
  if (holds) return taken(script.run());
  return args.done ? Flow.Unmet : taken(args.script().run());
}

/** Runs rounds until one gives undefined, or breaks. */
function loop(round: (index: number) => Flow | undefined): Flow {
  const { canWait, typed } = exec;
  exec.canWait = exec.typed = false;
  let flow: Flow | undefined = Flow.Next;
  for (let index = 0; flow !== undefined && flow !== Flow.Break && flow !== Flow.Return; index++) flow = round(index);
  exec.canWait = canWait;
  exec.typed = typed;
  return flow === Flow.Return ? flow : Flow.Next;
}

function overItems(tt: Tintin, args: Args, count: number, item: (index: number) => string): Flow {
  const name = args.variable();
  const script = args.script();
  if (name.path[0] === '' || script.text === '') throw new ScriptError('it needs a variable and commands');
  return loop((index) => {
    if (index >= count) return undefined;
    tt.variables.set(name, item(index));
    return script.run();
  });
}

/** TinTin++ writes `value ==` in front of a case, so of `"a" || "b"` only the first part is compared with the value. */
const fitsSwitch: Reading<boolean> = (expression, values, decimals) => {
  const { switchValue } = exec;
  if (switchValue === undefined || !expression) return false;
  const compared = withFirstCompared(expression, switchValue);
  if (compared) return toNumber(compared, values, decimals) !== 0;
  const value = toOperand(expression, values, decimals);
  return typeof switchValue === 'string' && typeof value === 'string'
    ? matchesWhole(switchValue, value)
    : switchValue === value;
};

/** A case that has run leaves its switch. */
const endCase = (flow: Flow) => (flow > Flow.Break && flow !== Flow.Wait ? flow : Flow.Break);

/** For a command of so many words and then blocks. */
function shaped(words: number, blocks = 1): Pick<Command, 'check' | 'shape'> {
  return {
    shape: { words, blocks },
    check(checker) {
      for (let word = 0; word < words; word++) checker.name();
      for (let block = 0; block < blocks; block++) checker.body();
    },
  };
}

const condition: Command = { run: (_, args) => branch(args.number() !== 0, args), ...shaped(1, 2) };

/** The commands of a match have locals of their own, and #return ends only them. Its value is kept for a function. */
function runMatched(tt: Tintin, body: Body, captures: string[]): Flow {
  exec.enterScope();
  const flow = body.run(captures);
  const result = flow === Flow.Return ? tt.variables.get(RESULT) : undefined;
  exec.leaveScope();
  if (result) tt.variables.setLocal(RESULT, result);
  return flow === Flow.Wait ? flow : Flow.Met;
}

export const flowCommands: Commands = {
  if: condition,
  elseif: { ...condition, shape: { words: 1, blocks: 1 }, needsUnmet: true },
  else: { run: (_, args) => taken(args.script().run()), ...shaped(0), needsUnmet: true },
  switch: {
    run(_, args) {
      const value = args.operand('word');
      const outer = exec.switchValue;
      exec.switchValue = value;
      const flow = exec.withoutWaiting(() => args.script().run());
      exec.switchValue = outer;
      return flow === Flow.Break ? Flow.Next : flow;
    },
    ...shaped(1),
  },
  case: {
    run: (tt, args) => (args.formula('word').read(tt, fitsSwitch) ? endCase(args.script().run()) : Flow.Next),
    ...shaped(1),
  },
  default: { run: (_, args) => endCase(args.script().run()), ...shaped(0) },
  loop: {
    run(tt, args) {
      const [from, to] = [Math.trunc(args.number()), Math.trunc(args.number())];
      return overItems(tt, args, Math.abs(to - from) + 1, (index) => String(from <= to ? from + index : from - index));
    },
    ...shaped(3),
  },
  foreach: {
    run(tt, args) {
      const items = splitItems(args.word());
      return overItems(tt, args, items.length, (index) => items[index]!);
    },
    ...shaped(2),
  },
  forall: {
    run(_, args) {
      const items = splitItems(args.word());
      const body = args.captureBody();
      return loop((index) => (index < items.length ? body.run([items[index]], true) : undefined));
    },
    ...shaped(1),
  },
  parse: {
    run(tt, args) {
      const letters = characters(args.word());
      return overItems(tt, args, letters.length, (index) => letters[index]!);
    },
    ...shaped(2),
  },
  while: {
    run(tt, args) {
      const test = args.formula('word');
      const script = args.script();
      return loop(() => (test.read(tt, toNumber) === 0 ? undefined : script.run()));
    },
    ...shaped(1),
  },
  break: { run: () => Flow.Break },
  continue: { run: () => Flow.Continue },
  return: {
    run(tt, args) {
      tt.variables.setLocal(RESULT, args.rest());
      return Flow.Return;
    },
  },
  regexp: {
    run(tt, args) {
      const text = args.word();
      const captures = patternOf(args.word()).match(text);
      const body = args.captureBody();
      if (captures) return runMatched(tt, body, captures);
      return args.done ? Flow.Unmet : taken(args.script().run());
    },
    check(checker) {
      checker.word();
      checker.pattern();
      checker.body();
      checker.body();
    },
    shape: { words: 2, blocks: 2 },
  },
  nop: { run() {} },
  perl: {
    run(tt, args) {
      const captures = exec.slots[0];
      const code = args.raw('rest');
      tt.session.perl.run(code, { captures: captures && [...captures], line: tt.lines.current });
    },
  },
};
