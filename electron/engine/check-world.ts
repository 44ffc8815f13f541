// Finds what would go wrong when a world is played, without playing it.
import { existsSync } from 'node:fs';
import { isTypingKey, keyLabel, parseKey } from '../../shared/keys';
import { messageOf, type Problem } from '../../shared/problem';
import { type Alias, HOOK_EVENTS, newRule, RULE_KINDS, type RuleKind, type Trigger } from '../../shared/world/rules';
import { namesPerlVariable } from '../automation/captures';
import { compileRulePattern, toPcre } from '../automation/pattern-syntax';
import { isUsableCharset } from '../net/text/charset';
import { PatternError } from '../pcre';
import { checkPerl } from '../perl/check';
import { quoteWith } from '../perl/patterns';
import type { Access, Sandbox } from '../session/sandbox';
import type { LoadedWorld, WorldPlace } from '../store/loaded-world';
import { checkTintin, checkTintinAction, checkTintinText } from '../tintin/check';

interface Whereabouts {
  /** The world's file, as the player named it. */
  path: string;
  folder: string;
  sandbox: Sandbox;
  /** For files that do not say which they are in. */
  charset?: string;
}

const PERL_CODE = /\((?:\?\??|\*)\{/;
/** The rules whose action is colours or text. */
const TINTIN_STYLING = ['gag', 'highlight', 'substitute', 'prompt'];

export function checkWorld(loaded: LoadedWorld, whereabouts: Whereabouts): Problem[] {
  return new WorldCheck(loaded, whereabouts).run();
}

class WorldCheck {
  private readonly problems: Problem[];
  /** Patterns that PCRE refuses, by the id of a stand-in rule that puts each to Perl, which takes a few more. */
  private readonly doubted = new Map<string, { code: string; complain(): void }>();

  constructor(
    private readonly loaded: LoadedWorld,
    private readonly whereabouts: Whereabouts,
  ) {
    this.problems = [...loaded.warnings];
  }

  run(): Problem[] {
    this.checkSettings();
    this.checkRules();
    this.checkPerl();
    this.checkTintin();
    const elsewhere = ({ path }: Problem) => Number(path !== this.whereabouts.path);
    return this.problems.sort((a, b) => elsewhere(a) - elsewhere(b) || (elsewhere(a) ? 0 : a.line - b.line));
  }

  private complain(place: WorldPlace, message: string): void {
    this.problems.push({ path: this.whereabouts.path, line: this.loaded.lineOf(place), message });
  }

  private checkSettings(): void {
    const { connection, logging } = this.loaded.world;
    if (!isUsableCharset(connection.charset))
      this.complain(['connection', 'charset'], `Kiln cannot speak the charset "${connection.charset}".`);
    if (logging.file) this.checkPath(['logging', 'file'], 'The log', logging.file, 'write');
  }

  /** Whether it is fine. */
  private checkPath(place: WorldPlace, what: string, name: string, access: Access): boolean {
    try {
      const path = this.whereabouts.sandbox.resolve(name, access);
      if (access === 'write' || existsSync(path)) return true;
      this.complain(place, `${what} ${name} is missing.`);
    } catch (error) {
      this.complain(place, `${what} ${messageOf(error)}`);
    }
    return false;
  }

  private checkRules(): void {
    const { rules, kildclient } = this.loaded.world;
    for (const kind of ['trigger', 'alias'] as const) {
      for (const [index, rule] of rules[kind].entries()) this.checkPattern(kind, rule, index);
    }
    for (const [index, { effects }] of rules.trigger.entries()) {
      if (effects?.sound && effects.sound !== 'bell')
        this.checkPath(['rules', 'trigger', index], 'The sound', effects.sound, 'read');
    }
    for (const [index, { key, tintin }] of rules.macro.entries()) {
      if (!key || tintin) continue;
      if (!parseKey(key))
        this.complain(
          ['rules', 'macro', index],
          `"${key}" is not a key. Keys are named as in Ctrl+F5, Alt+KeyA and Numpad8.`,
        );
      else if (isTypingKey(key))
        this.complain(['rules', 'macro', index], `${keyLabel(key)} types a character, so it never runs a macro.`);
    }
    for (const [index, { event, tintin }] of rules.hook.entries()) {
      // Reading a .wrl has warned of its unknown events.
      const fine = tintin || kildclient || HOOK_EVENTS.some((known) => known === event);
      if (!fine) this.complain(['rules', 'hook', index], `"${event}" is not an event, so its hook never runs.`);
    }
  }

  private checkPattern(kind: 'trigger' | 'alias', rule: Trigger | Alias, index: number): void {
    const { pattern, syntax, ignoreCase } = rule;
    const { commands, scripts } = this.loaded.world;
    const speaksPerl = commands.dialect === 'kildclient' || scripts.perlFile !== '' || scripts.plugins.length > 0;
    if (
      syntax === 'tintin' ||
      (syntax === 'pcre' && (PERL_CODE.test(pattern) || (speaksPerl && namesPerlVariable(pattern))))
    )
      return;
    try {
      compileRulePattern(toPcre(pattern, syntax, kind), ignoreCase);
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      const complain = () =>
        this.complain(
          ['rules', kind, index],
          `The pattern of this ${kind} is wrong at offset ${error.offset}: ${error.message}`,
        );
      if (speaksPerl) this.doubted.set(`pattern of ${rule.id}`, { code: quoteWith('qr', pattern), complain });
      else complain();
    }
  }

  private checkPerl(): void {
    const { world } = this.loaded;
    const standIns = [...this.doubted].map(([id, { code }]) => newRule('hook', { id, language: 'perl', action: code }));
    const asked = { ...world, rules: { ...world.rules, hook: [...world.rules.hook, ...standIns] } };
    for (const problem of checkPerl(
      asked,
      this.whereabouts.folder,
      this.whereabouts.sandbox,
      this.whereabouts.charset,
    )) {
      if ('path' in problem) this.problems.push(problem);
      else if ('setting' in problem)
        this.complain(this.placeOfSetting(problem.setting, problem.value), problem.message);
      else if (this.doubted.has(problem.id)) this.doubted.get(problem.id)!.complain();
      else this.complain(this.placeOfRule(problem.kind, problem.id), `In this ${problem.kind}: ${problem.message}`);
    }
  }

  private checkTintin(): void {
    const { scripts, rules } = this.loaded.world;
    const { path, folder, sandbox } = this.whereabouts;
    const within = (place: WorldPlace, what: string, found: Problem[]) => {
      for (const problem of found) {
        if (problem.path === path) this.complain(place, `In ${what}, line ${problem.line}: ${problem.message}`);
        else this.problems.push(problem);
      }
    };
    if (scripts.tintinFile && this.checkPath(['scripts', 'tintinFile'], 'The script', scripts.tintinFile, 'read')) {
      this.problems.push(...checkTintin(sandbox.resolve(scripts.tintinFile, 'read'), this.whereabouts.charset));
    }
    if (scripts.tintinSource)
      within(
        ['scripts', 'tintinSource'],
        "the world's TinTin++ commands",
        checkTintinText(scripts.tintinSource, path, folder),
      );
    for (const kind of RULE_KINDS) {
      for (const [index, rule] of rules[kind].entries()) {
        const runsCommands = rule.language === 'tintin' && !TINTIN_STYLING.includes(rule.tintin?.command ?? '');
        if (runsCommands) within(['rules', kind, index], `this ${kind}`, checkTintinAction(rule.action, path, folder));
      }
    }
  }

  private placeOfSetting(setting: string, value: string): WorldPlace {
    return setting === 'plugins'
      ? ['scripts', setting, this.loaded.world.scripts.plugins.indexOf(value)]
      : ['scripts', setting];
  }

  private placeOfRule(kind: RuleKind, id: string): WorldPlace {
    return ['rules', kind, this.loaded.world.rules[kind].findIndex((rule) => rule.id === id)];
  }
}
