import { unshield } from '../../../shared/text/shield';
import type { Family } from '../command';
import { chooseOption, type Option, withOptions } from '../commands/options';
import { Table } from '../data/table';
import { isMath, numberOf } from '../math/evaluate';
import type { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { eachCommand, findOption, splitItems } from '../syntax/arguments';
import type { Tintin } from '../tintin';
import { describePath, spellPath } from './describe';
import { clearPath, type Path, type PathStep, pathOf } from './path';
import { inheritPathdirs, pathdirCommands, pathdirsOf } from './pathdirs';
import { unzip, zip } from './speedwalk';

/** A step that is due within this is said to be running all the same. */
const SHORTEST_WAIT = 0.01;

/** An option that changes the path, and shows it afterwards when it was typed. */
const changing = (help: string | undefined, change: (path: Path, args: Args, tt: Tintin) => void): Option => ({
  help,
  run(tt, args) {
    change(pathOf(tt), args, tt);
    tt.messages.confirm('path', () => `${spellPath(tt)}${pathOf(tt).recording ? ' Recording.' : ''}`);
  },
});

export const paceOf = (text: string) => (text === '' ? undefined : Math.max(0, numberOf(text)));

function facts(path: Path) {
  const wait = path.secondsToNextStep;
  return {
    length: `${path.steps.length}`,
    mapping: path.recording ? '1' : '0',
    position: `${path.position + 1}`,
    running: (wait === undefined ? 0 : Math.max(SHORTEST_WAIT, wait)).toFixed(2),
  };
}

function get(tt: Tintin, args: Args): void {
  const known = facts(pathOf(tt));
  const [option, variable] = [args.word(), args.name()];
  if (variable) tt.variables.set(variable, chooseOption(option, { info: Table.from(known), ...known }));
  else for (const [name, value] of Object.entries(known)) tt.messages.tell(`${name.padStart(8)}: ${value}`);
}

function save(tt: Tintin, args: Args): void {
  const path = pathOf(tt);
  const { steps } = path;
  const [option, variable] = [args.word(), args.name()];
  if (steps.length === 0) {
    tt.messages.tell('The path is empty, so nothing was saved.');
    return;
  }
  if (!variable) throw new ScriptError('save needs forward, backward or both, and a variable');
  const text = chooseOption(option, {
    backwards: () =>
      steps
        .map(({ backward }) => backward)
        .reverse()
        .join(';'),
    // The first semicolon keeps it from being read as a table.
    both: () => steps.map(({ forward, backward, delay }) => `;{${forward}}{${backward}}{${delay}}`).join(''),
    forwards: () => steps.map(({ forward }) => forward).join(';'),
    length: () => facts(path).length,
    position: () => facts(path).position,
  });
  tt.variables.set(variable, text());
}

/** The argument is a variable's name, or else the path itself. */
function pathText(tt: Tintin, args: Args): string {
  const given = args.rest();
  const value = tt.variables.get(given) ?? given;
  return typeof value === 'string' ? value : '';
}

function load(path: Path, args: Args, tt: Tintin): void {
  const steps: PathStep[] = [];
  eachCommand(pathText(tt, args), (command) => {
    const [forward = '', backward, delay] = splitItems(command);
    if (forward || backward) steps.push(path.stepFor(forward, backward, delay ? numberOf(delay) : 0));
  });
  path.replace(steps);
  path.recording = false;
}

function tellPathEnd({ messages }: Tintin, option: string, end: 'start' | 'end'): void {
  if (messages.offer(`#PATH ${option}: #${end.toUpperCase()} OF PATH.`))
    messages.tell(`You are at the ${end} of the path.`);
}

function walk(tt: Tintin, args: Args): void {
  const path = pathOf(tt);
  const forward = args.done || chooseOption(args.word(), { backwards: false, forwards: true, '-1': false, '+1': true });
  path.recording = false;
  if (forward ? path.atEnd : path.position === 0) {
    tellPathEnd(tt, 'WALK', forward ? 'end' : 'start');
  } else if (forward) {
    path.stepForward();
    if (path.atEnd) tt.events.raise('END OF PATH');
  } else {
    path.stepBack();
    if (path.position === 0) tt.events.raise('START OF PATH');
  }
}

/** A number, or one of the words that stand for one. */
function numberOrWord(text: string, words: Record<string, number>): number {
  const word = findOption(unshield(text), Object.keys(words));
  if (!word && !isMath(text)) throw new ScriptError(`it needs a number, ${Object.keys(words).join(' or ')}`);
  return word ? words[word]! : Math.trunc(numberOf(text));
}

function goTo(path: Path, args: Args): void {
  const last = path.steps.length + 1;
  const position = numberOrWord(args.word(), { end: last, start: 1 });
  if (position < 1 || position > last) throw new ScriptError(`the position must be from 1 to ${last}`);
  path.position = position - 1;
}

function undo(path: Path): void {
  if (!path.recording || !path.atEnd || path.steps.length === 0) {
    throw new ScriptError('undo takes back the last step of a path that is being recorded');
  }
  path.recording = false;
  path.stepBack();
  path.steps.pop();
  path.position = path.steps.length;
  path.recording = true;
}

function create(path: Path): void {
  path.replace([]);
  path.recording = true;
}

const OPTIONS: Record<string, Option> = {
  create: changing('| Clears the path and starts recording moves.', create),
  delete: changing('| Drops the last step.', (path) => {
    // As in TinTin++, a position at the end falls back to before the new last step.
    const wasAtEnd = path.atEnd;
    path.steps.pop();
    if (path.atEnd) path.position = Math.max(0, Math.min(path.position, path.steps.length) - (wasAtEnd ? 1 : 0));
  }),
  describe: { help: '| Says how long it is and where it leads.', run: (tt) => tt.messages.tell(describePath(tt)) },
  destroy: changing('| Clears the path and stops recording.', (_path, _args, tt) => clearPath(tt)),
  end: changing(undefined, (path) => {
    path.recording = false;
  }),
  get: { help: '{what} {variable} | Stores its info, length, mapping, position or running.', run: get },
  goto: changing('{position} | Sets the position: a number from 1, start or end.', goTo),
  insert: changing('{command} {way back} {delay} | Adds a step.', (path, args) => {
    const [forward, backward, delay] = [args.rest(), args.rest(), args.number('rest')];
    if (!forward && !backward) throw new ScriptError('insert needs a command');
    path.append(path.stepFor(forward, backward, delay));
  }),
  load: changing('{variable} | Takes the steps that a variable or a text holds.', load),
  map: { help: '| Shows the steps and the position.', run: (tt) => tt.messages.tell(spellPath(tt)) },
  move: changing('{steps} | Moves the position, also forward or backward by one.', (path, args) => {
    const moved = path.position + numberOrWord(args.word(), { backward: -1, forward: 1 });
    path.position = Math.max(0, Math.min(path.steps.length, moved));
  }),
  new: changing(undefined, (path) => path.recording || create(path)),
  run: {
    help: '{seconds} | Takes the remaining steps, at once or at this pace.',
    run(tt, args) {
      if (pathOf(tt).atEnd) tellPathEnd(tt, 'RUN', 'end');
      else pathOf(tt).run(paceOf(args.word()));
    },
  },
  save: { help: '{way} {variable} | Stores the steps: forward, backward or both.', run: save },
  show: { run: (tt) => tt.messages.tell(spellPath(tt)) },
  start: changing('| Goes on recording.', (path) => {
    path.recording = true;
  }),
  stop: changing('| Stops recording, or else stops a timed run.', (path) => {
    if (!path.recording) path.halt();
    path.recording = false;
  }),
  swap: changing('| Turns the path round.', (path) => {
    path.steps = path.steps.map((step) => ({ ...step, forward: step.backward, backward: step.forward })).reverse();
    if (path.position > 0) path.position = path.steps.length - path.position;
  }),
  undo: changing('| Walks the last recorded step back, and drops it.', undo),
  unzip: changing('{speedwalk} | Takes the steps of a text such as 3n2ne.', (path, args, tt) => {
    path.replace(unzip(pathText(tt, args)).map((step) => path.stepFor(step, step)));
  }),
  walk: { help: '{way} | Takes one step, forward or backward.', run: walk },
  zip: changing('| Packs the path into one speedwalk.', (path, _args, tt) => {
    const pack = (steps: string[]) => zip(steps, (name) => pathdirsOf(tt).has(name));
    const forward = pack(path.steps.map((step) => step.forward));
    path.replace([{ forward, backward: pack(path.steps.map((step) => step.backward).reverse()), delay: 0 }]);
  }),
};

/** Moves are recorded by the map's family, which has to see them first. */
export const pathFamily: Family = {
  get commands() {
    return { path: withOptions('path', OPTIONS), ...pathdirCommands };
  },
  lists: { pathdir: pathdirsOf },
  start: inheritPathdirs,
  dispose: clearPath,
};
