// Variables that outlast a restart. Their values are kept as Perl assignments, the form of KildClient's `.wrl.var`.
import type { PermanentVariable } from '../../shared/protocol/perl';
import { isVariableName } from '../../shared/world/scripts';
import type { Session } from '../session/session';
import { ValuesFile } from '../store/kildclient/values-file';
import type { Perl } from './perl';
import { tidyError } from './runtime';

/** A `.wrl` is never rewritten, so names that scripts add are noted beside the values. */
const NAMES_NOTE = /^# Permanent: (.*)\n/;

export class PermanentVariables {
  /** Values that could not be read must not be replaced by empty ones. */
  private unreadable = false;
  private isLoading = false;
  private hasLoaded = false;
  private file: ValuesFile | undefined;

  constructor(
    private readonly perl: Perl,
    private readonly session: Session,
  ) {}

  get names(): string[] {
    return this.session.settings.scripts.permanentVariables.filter(isVariableName);
  }

  setNames(names: string[]): void {
    const unique = [...new Set(names)];
    if (unique.join() !== this.session.settings.scripts.permanentVariables.join()) {
      this.session.configure({ scripts: { permanentVariables: unique } });
    }
  }

  load(): void {
    const values = this.session.settings.scripts.permanentValues;
    // They were stopped while they loaded, and would only be stopped again.
    if (this.isLoading) return;
    this.unreadable = false;
    if (!values) return;
    const noted = !this.hasLoaded && NAMES_NOTE.exec(values)?.[1];
    if (noted) this.setNames([...this.names, ...noted.split(' ')]);
    this.hasLoaded = true;
    // After a restart of Perl they may hold what a stranger has just said.
    if (this.perl.generation === 0) this.perl.serverText.noteSource(values);
    this.unreadable = true;
    this.isLoading = true;
    const result = this.perl.call('Kiln::eval_bytes', [`\n#line 1 "permanent variables"\n${values}`]);
    this.isLoading = false;
    this.unreadable =
      result === undefined || this.perl.report(result, 'The permanent variables are not saved until this is mended');
  }

  /** As Perl source, or undefined if that failed. */
  dump(names = this.names): string | undefined {
    if (names.length === 0) return '';
    const values = this.perl.call('Kiln::dump_variables', names);
    return typeof values === 'string' ? values : undefined;
  }

  list(): PermanentVariable[] {
    return this.names.map((name) => ({ name, value: (this.dump([name]) ?? '').replace(/^.*? = |;\n$/gs, '') }));
  }

  /** Throws Perl's message if `value` is no good as an expression. */
  assign(name: string, value: string): void {
    if (!isVariableName(name)) throw new Error(`${name} names no variable.`);
    const result = this.perl.call('Kiln::eval_text', [`\n#line 1 "the value"\n${name} = ${value}`]);
    if (Array.isArray(result) && result.length > 0) throw new Error(tidyError(String(result[0])));
    this.perl.persist();
  }

  save(values: string): void {
    if (this.unreadable) return;
    const { session } = this;
    if (values !== session.settings.scripts.permanentValues)
      session.configure({ scripts: { permanentValues: values } });
  }

  saveBesideWorld(): void {
    const { options, settings, host } = this.session;
    // A second character plays a copy, which comes with the world's key.
    if (this.unreadable || options.key || !options.file || !/\.wrl$/i.test(options.file)) return;
    this.file ??= new ValuesFile(options.file, options.world.scripts.permanentValues);
    const values = settings.scripts.permanentValues.replace(NAMES_NOTE, '');
    const notice = this.file.save(values && `# Permanent: ${this.names.join(' ')}\n${values}`);
    if (notice) host.notify(notice);
  }

  release(): void {
    this.file?.release();
  }
}
