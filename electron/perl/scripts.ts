// A world's script file and plugins: loading them, and whose rules they make.
import { messageOf } from '../../shared/problem';
import type { LoadedPlugin } from '../../shared/protocol/perl';
import { RULE_KINDS, type RuleKind, type RuleOwner, WORLD_OWNER } from '../../shared/world/rules';
import type { LiveRule } from '../automation/live-rule';
import type { Session } from '../session/session';
import type { Perl } from './perl';
import { findPlugin, type PerlFile, readHeader, readPerlFile } from './plugin-file';
import { tidyError } from './runtime';
import { isPerlFile, readSource } from './source-file';
import { isTrue, textOf } from './values';
import { toPerlPath } from './wasm/file-system';

export class Scripts {
  plugins: LoadedPlugin[] = [];
  /** Innermost last. */
  private loading: { owner: RuleOwner; path: string }[] = [];
  /** Files that were stopped while they loaded, and would only be stopped again. */
  private readonly endless = new Set<string>();
  private fileOwner: RuleOwner | undefined;

  constructor(
    private readonly perl: Perl,
    private readonly session: Session,
  ) {}

  /** A file makes its rules anew each time that it loads, so those are not saved in the world. */
  get owner(): RuleOwner {
    return this.loading.at(-1)?.owner ?? WORLD_OWNER;
  }

  get loadingFile(): string | undefined {
    return this.loading.at(-1)?.path;
  }

  /** In KildClient's order. `earlier` are the plugins that a restart has taken away. */
  loadAll(earlier: LoadedPlugin[] = []): void {
    const { generation } = this.perl;
    const { plugins, perlFile } = this.session.settings.scripts;
    const steps = [
      ...plugins.map((name) => () => this.loadPlugin(name, true)),
      () => perlFile && this.loadScriptFile(perlFile),
      ...earlier.map(({ name, file, enabled }) => () => {
        if (!this.plugin(name)) this.loadPlugin(file);
        if (!enabled && this.plugin(name)) this.switchPlugin(name, false);
      }),
    ];
    // A restart on the way has loaded the rest itself.
    for (const step of steps) if (generation === this.perl.generation) step();
  }

  /** Takes away all that the files have made, and gives the plugins that there were. */
  unloadAll(wasStopped: boolean): LoadedPlugin[] {
    if (!wasStopped) this.endless.clear();
    else if (this.loadingFile) this.endless.add(this.loadingFile);
    this.loading = [];
    this.removeRules((owner) => owner.type === 'plugin' || owner === this.fileOwner);
    return this.plugins.splice(0);
  }

  /** A file of Perl in UTF-8. A world's script file need not be named like one. */
  sourceOf(path: string): Buffer | undefined {
    if (!isPerlFile(path) && toPerlPath(path) !== this.loadingFile) return undefined;
    const { options, settings, output } = this.session;
    const { bytes, doubt } = readSource(path, options.charset, settings.connection.charset);
    this.perl.serverText.noteSource(bytes.toString());
    if (doubt) output.error(doubt.describe());
    return bytes;
  }

  tellUnload(): void {
    for (const { name } of this.plugins) this.callPlugin(name, 'UNLOAD');
  }

  plugin(name: string): LoadedPlugin | undefined {
    return this.plugins.find((plugin) => plugin.name === name);
  }

  /** A failure is told to the player. */
  loadPlugin(nameOrFile: string, mayBeLoaded = false): LoadedPlugin | undefined {
    try {
      return this.load(nameOrFile, mayBeLoaded);
    } catch (error) {
      this.session.output.error(`The plugin ${nameOrFile} was not loaded: ${messageOf(error)}`);
      return undefined;
    }
  }

  /** Throws the reason for a failure, which leaves none of the plugin's rules behind. */
  load(nameOrFile: string, mayBeLoaded: boolean): LoadedPlugin {
    const folders = this.perl.call('Kiln::plugin_dirs', []);
    const file = findPlugin(nameOrFile, Array.isArray(folders) ? folders.map(String) : [], this.session.sandbox);
    const plugin = { ...readHeader(file.source), file: nameOrFile, enabled: true };
    const { name } = plugin;
    const loaded = this.plugin(name);
    if (loaded && mayBeLoaded) return loaded;
    if (loaded) throw new Error('it is loaded already');
    this.plugins.push(plugin);
    try {
      this.run(file, { type: 'plugin', name });
      return plugin;
    } catch (error) {
      this.plugins = this.plugins.filter((other) => other !== plugin);
      this.removeRules((owner) => owner.type === 'plugin' && owner.name === name);
      throw error;
    }
  }

  /** Gives false if the plugin's own ENABLE or DISABLE refused. */
  switchPlugin(name: string, enabled: boolean): boolean {
    const plugin = this.plugin(name);
    if (!plugin) throw new Error(`No plugin named ${name} is loaded`);
    const answer = this.callPlugin(name, enabled ? 'ENABLE' : 'DISABLE', name);
    if (answer === undefined) {
      for (const [kind, live] of this.rulesOf(name)) this.session.ruleList(kind).update(live, { enabled });
    } else if (!isTrue(answer)) return false;
    plugin.enabled = enabled;
    return true;
  }

  /** Undefined if the plugin has no such sub. */
  callPlugin(name: string, sub: string, ...args: string[]): string | undefined {
    if (!this.perl.call('Kiln::has_sub', [`${name}::${sub}`])) return undefined;
    return textOf(this.perl.callSub(`${name}::${sub}`, args));
  }

  rulesOf(plugin: string): [RuleKind, LiveRule][] {
    return this.rulesWhere((owner) => owner.type === 'plugin' && owner.name === plugin);
  }

  private loadScriptFile(name: string): void {
    this.fileOwner = { type: 'script', file: name };
    try {
      this.run(readPerlFile(name, this.session.sandbox), this.fileOwner);
    } catch (error) {
      this.session.output.error(`Script file ${name}: ${messageOf(error)}`);
    }
  }

  private run({ path, source }: PerlFile, owner: RuleOwner): void {
    if (this.endless.has(path)) throw new Error(`${path} had to be stopped the last time`);
    this.perl.serverText.noteSource(source);
    this.perl.actions.forget();
    const { loading } = this;
    loading.push({ owner, path });
    const result = this.perl.call('Kiln::do_file', [path]);
    loading.pop();
    if (!Array.isArray(result)) throw new Error('it had to be stopped');
    if (result.length > 0) throw new Error(tidyError(String(result[0])));
  }

  private rulesWhere(owns: (owner: RuleOwner) => boolean): [RuleKind, LiveRule][] {
    return RULE_KINDS.flatMap((kind) =>
      this.session
        .ruleList(kind)
        .all.filter((live) => owns(live.owner))
        .map((live): [RuleKind, LiveRule] => [kind, live]),
    );
  }

  private removeRules(owns: (owner: RuleOwner) => boolean): void {
    for (const [kind, live] of this.rulesWhere(owns)) this.session.ruleList(kind).remove(live);
  }
}
