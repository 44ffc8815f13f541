// #line runs commands in a special way, or deals with the line that the triggers are looking at.
import { shield, unshield } from '../../../shared/text/shield';
import { stripAnsi } from '../../../shared/text/styled-line';
import type { Checker } from '../check/checker';
import type { Commands } from '../command';
import { Table, toValue } from '../data/table';
import { tableToJson, tableToMsdp } from '../data/wire-formats';
import { numberOf } from '../math/evaluate';
import { listsNamed } from '../rules/definitions';
import { escapeShielded } from '../rules/script-text';
import type { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { exec, type Flow, type Modes } from '../run/execution';
import { type Script, scriptOf } from '../run/script';
import { compileTemplate, expand } from '../run/template';
import { findOption } from '../syntax/arguments';
import { applyColours, forDisplay } from '../syntax/colours';
import { applyEscapes, decodeBytes, holdsLineEnd } from '../syntax/escapes';
import { pasteArguments } from '../syntax/slots';
import type { Tintin } from '../tintin';
import { lineLogger } from './log';
import { chooseOption, type Option, withOptions } from './options';

const SUBSTITUTIONS = [
  'arguments',
  'braces',
  'colors',
  'escapes',
  'eol',
  'functions',
  'literal',
  'lnf',
  'secure',
  'variables',
] as const;

const runWith = (modes: Modes, script: Script) => exec.withModes(modes, () => script.runInScope());
const checkBody = (checker: Checker) => checker.body();

function checkAfterWord(checker: Checker): void {
  checker.word();
  checker.body();
}

const mode = (help: string, modes: Modes): Option => ({
  help: `{commands} | ${help}`,
  run: (_, args) => runWith(modes, args.script()),
  check: checkBody,
});

/** TinTin++ passes over a word that is no kind of substitution, and still runs the commands. */
function substitutionsIn(text: string): Set<string | undefined> {
  const words = unshield(text).split(/[\s;,{}]+/);
  return new Set(words.filter(Boolean).map((word) => findOption(word, SUBSTITUTIONS)));
}

/** Unshields the references in the server's text, since the script has asked for them to be worked out. */
function revive(text: string, reference: RegExp): string {
  let revived = text;
  for (const { 0: found, index } of unshield(text).matchAll(reference)) {
    revived = revived.slice(0, index) + found + revived.slice(index + found.length);
  }
  return revived;
}

function substitute(tt: Tintin, args: Args): Flow {
  const kinds = substitutionsIn(args.word());
  const [variables, functions] = [kinds.has('variables'), kinds.has('functions')];
  let text = args.raw('rest');
  if (kinds.has('arguments')) text = pasteArguments(text, '%', exec.slots[0] ?? []);
  if (variables && !kinds.has('secure')) text = revive(text, /[$&*](?:[A-Za-z_]\w*(?:\[[\w ]*\])*|\{[\w ]+\})/g);
  if (functions && !kinds.has('secure')) text = revive(text, /@[A-Za-z_]\w*\{[\w ]*\}/g);
  if (variables || functions) text = compileTemplate(text, { variables, functions })(tt);
  if (kinds.has('colors')) text = applyColours(text);
  // As in TinTin++, this makes code of all of the server's text.
  if (kinds.has('escapes')) text = unshield(applyEscapes(text));
  if (kinds.has('secure')) text = text.replace(/[\\{}$&*@;"]/g, shield);
  else if (kinds.has('braces')) text = text.replace(/[{}]/g, shield);
  return scriptOf(text).runInScope();
}

function log(tt: Tintin, args: Args, verbatim: boolean): void {
  const file = args.word();
  const write = lineLogger(tt, file, verbatim);
  if (args.done) tt.lines.onNextLine.push(write);
  else if (verbatim) write(unshield(args.raw('rest')));
  else {
    const text = args.rest();
    // A script may be writing a script, in which the server's text has to stay text.
    const written = /\.(?:tin|tt)$/i.test(unshield(file))
      ? escapeShielded(decodeBytes(applyEscapes(applyColours(text))))
      : forDisplay(text);
    write(written, !holdsLineEnd(text));
  }
}

/** The lists that a braced first argument names, if commands follow it. */
function ignore(tt: Tintin, args: Args): Flow {
  const first = args.script();
  // An alias may have appended its arguments to commands in braces.
  if (args.done || !/^[a-z]+(?:[\s;,]+[a-z]+)*$/i.test(first.text.trim())) return runWith({ ignore: true }, first);
  const lists = first.text.split(/[\s;,]+/).flatMap((word) => listsNamed(tt, word));
  return runWith({ ignore: lists }, args.script());
}

function msdp(tt: Tintin, args: Args): Flow {
  const text = expand(tt, args.raw('rest'));
  const start = text.indexOf('{');
  if (start < 0) throw new ScriptError('msdp needs a command with a table in braces');
  const inner = toValue(text.slice(start).replace(/^\{(\s*\{.*\}\s*)\}\s*$/s, '$1')) as Table;
  return scriptOf(`${text.slice(0, start)}{\\xFF\\xFA\\x45${tableToMsdp(inner)}\\xFF\\xF0\\}`).runInScope();
}

export const lineCommands: Commands = {
  line: withOptions('line', {
    background: mode('Opens sessions without bringing them to the front.', { background: true }),
    benchmark: {
      help: '{commands} | Says how long they take.',
      run(tt, args) {
        const began = performance.now();
        runWith({}, args.script());
        tt.messages.tell(`That took ${Math.round((performance.now() - began) * 1000)} microseconds.`);
      },
      check: checkBody,
    },
    capture: {
      help: '{variable} {commands} | Stores the lines that they show.',
      run(tt, args) {
        const [name, capture] = [args.name(), [] as string[]];
        runWith({ capture }, args.script());
        tt.variables.set(name, new Table(capture.map(shield)));
      },
      check: checkAfterWord,
    },
    convert: mode('Shows control characters as escapes.', { convert: true }),
    debug: mode('Shows each definition that they run.', { debug: true }),
    gag: {
      help: '{amount} | Hides the present line, or the next ones. +1 and -1 change the count.',
      run({ lines }, args) {
        const amount = args.rest();
        lines.gags = Math.max(0, amount === '' ? 1 : numberOf(amount) + (/^[-+]/.test(amount) ? lines.gags : 0));
      },
    },
    ignore: {
      help: '{lists} {commands} | Sets off no triggers, or none of these lists.',
      run: ignore,
      check(checker) {
        checker.body();
        checker.body();
      },
    },
    json: {
      help: '{variable} {commands} | &0 is the variable as JSON.',
      run(tt, args) {
        const name = args.name();
        const value = tt.variables.get(name);
        if (value === undefined) throw new ScriptError(`there is no variable {${name}}`);
        exec.withoutWaiting(() => args.captureBody().run([shield(`${tableToJson(value)}\n`)]));
      },
      check: checkAfterWord,
    },
    local: mode('Makes new variables local, but for those of #variable.', { local: true }),
    log: {
      help: '{file} {text} | Appends the text, or the present line, to a file.',
      run: (tt, args) => log(tt, args, false),
    },
    logmode: {
      help: '{html|plain|raw} {commands} | Logs in this mode.',
      run: (_, args) =>
        runWith({ logMode: chooseOption(args.word(), { html: 'HTML', plain: 'PLAIN', raw: 'RAW' }) }, args.script()),
      check: checkAfterWord,
    },
    logverbatim: { help: '{file} {text} | Appends the text as it is written.', run: (tt, args) => log(tt, args, true) },
    msdp: { help: '{command} {table} | Gives the command the table as an MSDP message.', run: msdp },
    multishot: {
      help: '{number} {commands} | What they define fires this many times.',
      run: (_, args) => runWith({ shots: Math.max(0, Math.trunc(args.number())) }, args.script()),
      check: checkAfterWord,
    },
    oneshot: mode('What they define fires once.', { shots: 1 }),
    quiet: mode('Shows no messages.', { quiet: true }),
    strip: {
      help: '{commands} | Takes the colour codes out of them first.',
      run(_, args) {
        const text = applyColours(args.raw('rest')).replaceAll('\\e', '\x1b');
        return scriptOf(
          text.replace(/\x1b[^m\x1b]*m/g, (code) => (stripAnsi(unshield(code)) === '' ? '' : code)),
        ).runInScope();
      },
      check: checkBody,
    },
    substitute: {
      help: '{kinds} {commands} | Puts variables, functions, colors or escapes into them first.',
      run: substitute,
      check: checkAfterWord,
    },
    verbatim: {
      help: '{text} | Sends text that only an alias may change.',
      run: (tt, args) => tt.input.verbatim(args.raw('rest')),
    },
    verbose: mode('Shows all messages.', { verbose: true, quiet: false }),
  }),
};
