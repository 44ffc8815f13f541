// What a world remembers from one session to the next: its command history and its last screens.
import { rmSync } from 'node:fs';
import * as z from 'zod';
import { withCommand } from '../../../shared/history';
import { RESET } from '../../../shared/text/style';
import { cleanAnsi, stripAnsi } from '../../../shared/text/styled-line';
import type { Session } from '../../session/session';
import { describeFault } from '../../store/file-error';
import { StateFile } from '../../store/state-file';
import { lineRange } from './line-range';

const KEPT_LINES = 500;
const RULE = '────';
/** What a crash can lose. Closing saves at once. */
const SAVE_DELAY_MS = 30_000;

const memorySchema = z.object({
  history: z.array(z.string()),
  lines: z.array(z.object({ ansi: z.string(), time: z.number(), kind: z.enum(['server', 'echo', 'notice', 'error']) })),
});
type Saved = z.infer<typeof memorySchema>;

const fileOf = (dataDir: string, key: string) =>
  new StateFile(dataDir, `output/${key}.json`, { version: 1, parse: (fields) => memorySchema.parse(fields) });

/** For a world that is deleted. */
export function forgetWorld(dataDir: string, key: string): void {
  rmSync(fileOf(dataDir, key).path, { force: true });
}

export class Memory {
  /** The oldest first. */
  history: string[] = [];
  private timer: NodeJS.Timeout | undefined;
  private hasWarned = false;

  /** Puts the last screens into the session's store. */
  constructor(private readonly session: Session) {
    const saved = this.read();
    if (session.settings.input.saveHistory) this.history = saved.history;
    if (session.settings.display.restoreScreens) this.restore(saved.lines);
    session.on('output', () => this.saveSoon());
    session.on('settings', () => this.saveSoon());
    session.once('closing', () => this.timer && this.save());
  }

  /** The window holds back passwords too, but it hears of masking a moment late. */
  remember(command: string): boolean {
    if (this.session.masked) return false;
    this.history = withCommand(this.history, command, this.session.settings.input.historySize);
    this.saveSoon();
    return true;
  }

  save(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { file } = this;
    if (!file) return;
    const { input, display } = this.session.settings;
    const saved: Saved = {
      history: input.saveHistory ? this.history : [],
      lines: display.restoreScreens ? lineRange(this.session.output.store, 0, KEPT_LINES).lines : [],
    };
    try {
      file.write(saved);
    } catch (error) {
      if (!this.hasWarned)
        this.session.output.error(`The history and the last screens were not saved: ${describeFault(error)}`);
      this.hasWarned = true;
    }
  }

  /** A quick connection has no lasting name, and a session that a script opened shares its parent's. */
  private get file(): StateFile<Saved> | undefined {
    const { key, id, options, host } = this.session;
    return key === id || options.parent ? undefined : fileOf(host.dataDir, key);
  }

  private saveSoon(): void {
    if (!this.session.closed) this.timer ??= setTimeout(() => this.save(), SAVE_DELAY_MS).unref();
  }

  private read(): Saved {
    try {
      const saved = this.file?.read();
      if (saved) return saved;
    } catch (error) {
      this.session.host.notify(`${describeFault(error)} The history and the last screens start empty.`);
    }
    return { history: [], lines: [] };
  }

  private restore(lines: Saved['lines']): void {
    const { store } = this.session.output;
    for (const { ansi, time, kind } of lines) store.append(cleanAnsi(ansi), time, kind);
    const last = lines.at(-1);
    if (!last || stripAnsi(last.ansi).startsWith(RULE)) return;
    const text = `${RULE} The last session ended here, ${new Date(last.time).toLocaleString()} ${RULE}`;
    store.append(`\x1b[90m${text}${RESET}`, last.time, 'notice');
  }
}
