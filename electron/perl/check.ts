// Finds the mistakes in a world's Perl without running it. Only `use` lines and BEGIN blocks run, as under `perl -c`,
// and they can neither write a file nor reach a world.
import { messageOf, type Problem } from '../../shared/problem';
import { RULE_KINDS, type Rule, type RuleKind } from '../../shared/world/rules';
import type { World } from '../../shared/world/world';
import type { Sandbox } from '../session/sandbox';
import { prepareAction } from './action-code';
import { perlIn } from './actions';
import { scriptFunctions } from './api/dispatch';
import { PLUGIN_FOLDER } from './built-in';
import { quoteWith } from './patterns';
import { findPlugin, type PerlFile, readHeader, readPerlFile } from './plugin-file';
import { startRuntime, tidyError } from './runtime';
import { isPerlFile, readSource } from './source-file';
import { withinTimeLimit } from './time-limit';
import { fromPerlPath } from './wasm/file-system';
import type { FromPerl, Interpreter, ToPerl } from './wasm/interpreter';

/** A mistake in a file of Perl has that file's path and line. Any other says which part of the world has it. */
export type PerlProblem =
  | Problem
  | { message: string; kind: RuleKind; id: string }
  | { message: string; setting: 'perlFile' | 'plugins' | 'permanentValues'; value: string };

const MAX_GROUPS = 100;
const PERL_CODE = /\((?:\?\??|\*)\{/;

export function checkPerl(world: World, folder: string, sandbox: Sandbox, charset?: string): PerlProblem[] {
  return new Checker(world, folder, sandbox, charset).problems();
}

class Checker {
  private interpreter: Interpreter | undefined;
  private readonly found: PerlProblem[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly world: World,
    private readonly folder: string,
    private readonly sandbox: Sandbox,
    private readonly charset?: string,
  ) {}

  problems(): PerlProblem[] {
    const { plugins, perlFile, permanentValues } = this.world.scripts;
    for (const name of plugins) this.checkSetting('plugins', name, () => this.checkPlugin(name));
    if (perlFile) this.checkSetting('perlFile', perlFile, () => this.checkFile(readPerlFile(perlFile, this.sandbox)));
    const unreadable = permanentValues && this.compile(permanentValues, 'permanent variables');
    if (unreadable) this.found.push({ setting: 'permanentValues', value: '', message: unreadable });
    for (const kind of RULE_KINDS) {
      for (const rule of this.world.rules[kind]) {
        for (const code of this.codeOf(kind, rule)) {
          const message = this.compile(code, 'its Perl');
          if (message) this.found.push({ kind, id: rule.id, message });
        }
      }
    }
    this.interpreter?.dispose();
    return this.found;
  }

  private checkSetting(setting: 'perlFile' | 'plugins', value: string, check: () => void): void {
    try {
      check();
    } catch (error) {
      const what = setting === 'plugins' ? 'plugin' : 'script file';
      this.found.push({ setting, value, message: `The ${what} ${value} cannot be loaded: ${messageOf(error)}` });
    }
  }

  private checkPlugin(name: string): void {
    const file = findPlugin(name, [PLUGIN_FOLDER, `${this.folder}/plugins`], this.sandbox);
    readHeader(file.source);
    if (!file.path.startsWith(PLUGIN_FOLDER)) this.checkFile(file);
  }

  private checkFile({ path }: PerlFile): void {
    if (this.seen.has(path)) return;
    this.seen.add(path);
    const message = this.call('Kiln::check_file', [path, this.sourceOf(fromPerlPath(path)).toString()]);
    if (!message) return;
    const line = Number(message.split(` ${path} line `)[1]?.match(/^\d+/)?.[0] ?? 1);
    this.found.push({ path: fromPerlPath(path), line, message: firstMessage(message) });
  }

  private sourceOf(path: string): Buffer {
    const { bytes, doubt } = readSource(path, this.charset, this.world.connection.charset);
    if (doubt) this.found.push({ path, line: doubt.line ?? 1, message: doubt.message });
    return bytes;
  }

  private codeOf(kind: RuleKind, rule: Rule): string[] {
    const pattern =
      'pattern' in rule && rule.syntax === 'pcre' && PERL_CODE.test(rule.pattern)
        ? [quoteWith('qr', rule.pattern)]
        : [];
    if (kind === 'alias' && rule.language === 'perl') return [...pattern, rule.action];
    // The text of a KildClient alias becomes code only once its captures are in it.
    if ('repeat' in rule && rule.repeat) return pattern;
    const pieces = perlIn(rule, this.world.commands);
    return [...pattern, ...pieces.map((code) => prepareAction(code, 'pattern' in rule ? MAX_GROUPS : 0).source)];
  }

  private compile(code: string, name: string): string | undefined {
    const message = this.call('Kiln::check', [name, code]);
    return message && firstMessage(message);
  }

  /** Gives Perl's complaint, if it has one. */
  private call(sub: string, args: ToPerl[]): string | undefined {
    this.interpreter ??= this.start();
    const { interpreter } = this;
    let result: FromPerl;
    try {
      const finished = withinTimeLimit(this.world.scripts.timeLimitSeconds, () => {
        result = interpreter.call(sub, args);
      });
      if (finished) return Array.isArray(result) && result.length > 0 ? String(result[0]) : undefined;
    } catch {
      // It is reported below, as for the time limit.
    }
    interpreter.dispose();
    this.interpreter = undefined;
    return 'A BEGIN block or a module does not finish loading';
  }

  private start(): Interpreter {
    return startRuntime({
      worldId: this.world.id,
      functions: scriptFunctions(),
      files: {
        folder: this.folder,
        allows: (path, access) => access === 'read' && this.sandbox.tryResolve(path, access) !== undefined,
        refused: () => {},
        source: (path) => (isPerlFile(path) ? this.sourceOf(path) : undefined),
      },
      host: ([name]) => (name === 'requirePlugin' ? [1] : undefined),
      print: () => {},
    });
  }
}

/** Later messages mostly follow from the first. */
const firstMessage = (message: string) =>
  tidyError(message)
    .replace(/(line \d+(?:, near ".*?"|, at EOF|\.))\n.*/s, '$1')
    .replaceAll('\n', ' ');
