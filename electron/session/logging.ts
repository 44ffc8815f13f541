import { messageOf } from '../../shared/problem';
import { unshield } from '../../shared/text/shield';
import { cleanAnsi } from '../../shared/text/styled-line';
import type { LogFormat } from '../../shared/world/play';
import { LogFile, logFileName } from '../log/log-file';
import type { Session } from './session';

export interface LogOptions {
  /** A pattern, as `logFileName` reads it. */
  file?: string;
  format?: LogFormat;
  /** Empty for none. */
  timestamp?: string;
  overwrite?: boolean;
}

const EXTENSIONS = { plain: 'log', ansi: 'ansi', html: 'html' };

/** A session's log. */
export class Logging {
  private file: LogFile | undefined;

  constructor(private readonly session: Session) {}

  get path(): string | undefined {
    return this.file?.path;
  }

  /** What is left out comes from the world's settings. A failure is told to the player, and gives false. */
  start(options: LogOptions = {}): boolean {
    this.stop();
    const { session } = this;
    const { logging, name } = session.settings;
    const format = options.format ?? logging.format;
    const timestamp = options.timestamp ?? (logging.timestamps ? logging.timestampFormat : '');
    const pattern = options.file || logging.file || `logs/%Kw-%Y-%m-%d.${EXTENSIONS[format]}`;
    return this.attempt('start', () => {
      // An imported world can name any file, so the log is held to the same places as a script.
      const path = session.sandbox.resolve(logFileName(pattern, name, session.character), 'write');
      this.file = new LogFile(path, { format, timestamp, title: name }, options.overwrite);
      session.emit('changed');
    });
  }

  stop(): void {
    const { file } = this;
    if (!file) return;
    this.file = undefined;
    this.attempt('be finished', () => file.close());
    this.session.emit('changed');
  }

  /** One clean line. */
  line(ansi: string): void {
    this.file?.write(ansi);
  }

  /** Clean lines, joined by line feeds. */
  lines(ansi: string): void {
    if (this.file) for (const line of ansi.split('\n')) this.file.write(line);
  }

  /** A script's text. */
  write(text: string): void {
    this.lines(cleanAnsi(unshield(text)).replace(/\n$/, ''));
    this.flush();
  }

  flush(): void {
    const { file } = this;
    if (file && !this.attempt('be written', () => file.flush())) this.stop();
  }

  private attempt(verb: string, work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      this.session.output.error(`The log could not ${verb}: ${messageOf(error)}`);
      return false;
    }
  }
}
