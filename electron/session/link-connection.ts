// One connection of a world: joins a stream to a Wire, and the Wire to the session.
import type { Duplex } from 'node:stream';
import type { LinkReport } from '../../shared/protocol/network';
import { SEND_BACKLOG_LIMIT } from '../net/limits';
import { ConnectError } from '../net/socket/failure';
import { SendBatch } from '../net/socket/send-batch';
import { optionName } from '../net/telnet/codes';
import { isUsableCharset, withoutShields } from '../net/text/charset';
import { Traffic } from '../net/traffic';
import { Wire, type WireListener, type WireSettings } from '../net/wire';
import type { Session } from './session';

export type Origin = Pick<LinkReport, 'address' | 'proxy' | 'tls'> & { source: WireSettings['source'] };

/** How long the last commands get to leave after the player has disconnected. */
const LINGER_MS = 2000;

export class Connection {
  readonly wire: Wire;
  readonly traffic = new Traffic();
  status: LinkReport['status'] = {};
  private charsetSetting: string;
  private open = true;
  private readonly batch: SendBatch;

  /** `ended` is called once the other end has gone and all its text has been delivered. */
  constructor(
    private readonly session: Session,
    private readonly stream: Duplex,
    readonly origin: Origin,
    private readonly ended: (error?: Error) => void,
  ) {
    const { compression, mxp, charset } = session.settings.connection;
    this.batch = new SendBatch(stream);
    this.charsetSetting = charset;
    const settings: WireSettings = {
      charset: this.usable(charset),
      compression,
      mxp,
      source: origin.source,
      terminal: () => ({ ...session.size, screenReader: session.link.screenReader() }),
      promptWaitMs: () => session.settings.connection.promptWaitMs,
    };
    this.wire = new Wire(settings, this.listener());
  }

  start(): void {
    let finished = false;
    const finish = (error?: Error) => {
      if (finished || !this.open) return;
      finished = true;
      this.wire.finish(() => this.open && this.ended(error));
    };
    this.stream.on('data', (bytes: Buffer) => this.read(bytes));
    this.stream.on('error', finish).on('end', finish);
    this.stream.on('close', () => finish());
    if (this.stream.destroyed) finish();
    else if (this.wire.telnet.inflow.idle) this.stream.resume();
  }

  close(): void {
    this.open = false;
    this.wire.close();
    this.batch.flush();
    // Closing a socket with unread bytes in it resets it, and the server may then lose the last commands.
    if (this.origin.source === 'server') this.stream.end().resume();
    else this.stream.destroy();
    setTimeout(() => this.stream.destroy(), LINGER_MS).unref();
  }

  /** Follows a change of the world's charset, and leaves a negotiated one alone otherwise. */
  settingsChanged(): void {
    const { charset } = this.session.settings.connection;
    if (charset === this.charsetSetting) return;
    this.charsetSetting = charset;
    this.wire.useCharset(this.usable(charset));
  }

  report(): LinkReport {
    const { options, inflow } = this.wire.telnet;
    const { source: _, ...origin } = this.origin;
    return {
      ...origin,
      open: this.open,
      charset: this.wire.charsetName,
      options: options.list().map((option) => ({ ...option, name: optionName(option.code) })),
      bytesIn: this.traffic.bytesIn,
      bytesOut: this.traffic.bytesOut,
      compressionRatio: inflow.compressedBytes > 0 ? inflow.inflatedBytes / inflow.compressedBytes : undefined,
      latencyMs: this.traffic.latencyMs,
      status: this.status,
    };
  }

  private read(bytes: Buffer): void {
    if (!this.open) return;
    this.traffic.received(bytes.length);
    this.batch.whileReading(bytes.length, () => this.wire.receive(bytes));
  }

  private write(bytes: Buffer): void {
    const { stream } = this;
    if (!this.open || !stream.writable) return;
    if (stream.writableLength > SEND_BACKLOG_LIMIT) {
      stream.destroy(new ConnectError('The server has stopped reading what Kiln sends, so Kiln hung up.'));
      return;
    }
    this.traffic.bytesOut += bytes.length;
    this.batch.write(bytes);
  }

  private usable(charset: string): string {
    if (isUsableCharset(charset)) return charset;
    this.session.output.error(
      `Kiln cannot use the character set "${charset}", and uses UTF-8. Pick another in the world editor.`,
    );
    return 'UTF-8';
  }

  private listener(): WireListener {
    const { session } = this;
    const { link, inflow } = session;
    const inTurn = (task: () => void) => inflow.inTurn(() => this.open && task());
    return {
      write: (bytes) => this.write(bytes),
      text: (text) => link.onPacket && inTurn(() => link.onPacket?.(withoutShields(text))),
      piece: (piece) => inflow.receive(piece),
      run: (run) => inflow.receiveRun(run),
      settled: (unfinished) => inflow.flush(unfinished ? unfinished.carry + unfinished.ansi : ''),
      congested: (congested) => (congested ? this.stream.pause() : this.stream.resume()),
      intercept: (event) => {
        if (!link.interceptor) return false;
        inflow.flush();
        return link.interceptor(event);
      },
      traffic: (direction, bytes) => {
        this.traffic.note(direction, bytes);
        if (direction === 'in') link.emit('bytes', bytes);
      },
      notice: (text) => inTurn(() => session.output.notice(text)),
      masked: (masked) => inTurn(() => link.setMasked(masked)),
      bell: () => link.sound.bell(),
      media: (request) => link.sound.take(request),
      message: (message) =>
        inTurn(() => {
          link.data.take(message);
          link.emit('data');
          link.emit('message', message);
          session.hooks.run('OnServerData', message);
        }),
      mxpValue: (name, value) => {
        link.data.set(`MXP.${name}`, value);
        link.emit('data');
      },
      status: (fields) =>
        inTurn(() => {
          this.status = fields;
          link.emit('status', fields);
        }),
    };
  }
}
