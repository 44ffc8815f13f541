// Every protocol of one connection, put together: bytes go in, and pieces and events come out. It has no socket.
import { WARNINGS, type Warn } from './limits';
import { charsetOption } from './protocols/charset';
import { environOption } from './protocols/environ';
import { encodeGmcp, gmcpOption } from './protocols/gmcp';
import { clientMediaRequest, type MediaRequest } from './protocols/media';
import { decodeMsdp, encodeMsdpCommand, USUAL_REPORTS } from './protocols/msdp';
import { isUnfinishedMsp, readMsp, takeMsp } from './protocols/msp';
import { decodeMssp } from './protocols/mssp';
import { nawsOption } from './protocols/naws';
import type { Peer, Terminal } from './protocols/peer';
import { ttypeOption } from './protocols/ttype';
import type { ServerMessage } from './server-data';
import { EOR, GA, OPTION } from './telnet/codes';
import type { TelnetOption } from './telnet/negotiation';
import { Telnet, type TelnetListener } from './telnet/telnet';
import { type Charset, openCharset, sameCharset, withoutShields } from './text/charset';
import type { Piece, Unfinished } from './text/line-builder';
import { LineCutter } from './text/line-cutter';
import type { LineRun } from './text/line-run';
import { PromptWait, waitFor } from './text/prompt-wait';

export interface WireSettings {
  /** It must be usable. */
  charset: string;
  compression: boolean;
  mxp: boolean;
  /**
   * In a program's output byte 255 means nothing. A recording is already inflated, and has its own clock:
   * whoever plays it calls `endWait`.
   */
  source: 'server' | 'program' | 'recording';
  terminal(): Terminal;
  promptWaitMs(): number;
}

export interface WireListener extends Pick<TelnetListener, 'write' | 'intercept' | 'traffic' | 'congested' | 'notice'> {
  /** Decoded text as it came, before it is cut into pieces. */
  text(text: string): void;
  piece(piece: Piece): void;
  /** Stands for a piece for each of its lines. */
  run(run: LineRun): void;
  /** A run of input is over. `unfinished` is the text since the last piece, if there is any. */
  settled(unfinished: Unfinished | undefined): void;
  /** The server says that it echoes, which it does to hide a password. */
  masked(masked: boolean): void;
  bell(): void;
  message(message: ServerMessage): void;
  mxpValue(name: string, value: string): void;
  status(fields: Record<string, string[]>): void;
  media(request: MediaRequest): void;
}

export class Wire implements Peer {
  readonly telnet: Telnet;
  /** How long the unfinished line waits for more. Undefined while there is none, and while text is being read. */
  waitMs: number | undefined;
  private charset: Charset;
  private readonly cutter: LineCutter;
  // Bytes that are still queued will settle, and so start the wait again.
  private readonly wait = new PromptWait(() => this.telnet.inflow.idle && this.endWait());
  private readonly naws = nawsOption(this);
  private readonly environ = environOption(this);
  private readonly warned = new Set<string>();
  private delivering: LineRun | undefined;
  private textArrived = false;
  private msp = false;
  private closed = false;

  constructor(
    private readonly settings: WireSettings,
    private readonly listener: WireListener,
  ) {
    this.charset = openCharset(settings.charset);
    this.cutter = new LineCutter({
      piece: (piece) => this.deliver(piece),
      run: (run) => this.deliverRun(run),
      bell: () => listener.bell(),
      warn: this.warn,
    });
    this.telnet = new Telnet(
      {
        write: (bytes) => listener.write(bytes),
        text: (bytes) => this.takeText(bytes),
        command: (command) => (command === GA || command === EOR) && this.endPrompt('prompt'),
        intercept: (event) => this.closed || listener.intercept(event),
        traffic: (direction, bytes) => listener.traffic(direction, bytes),
        settled: () => this.settle(),
        congested: (congested) => listener.congested(congested),
        notice: (text) => listener.notice(text),
        warn: this.warn,
      },
      settings.source !== 'recording',
    );
    if (settings.compression) this.telnet.allowCompression();
    if (settings.mxp) this.telnet.options.support(this.mxpOption());
    for (const option of [...this.terminalOptions(), ...this.dataOptions()]) this.telnet.options.support(option);
  }

  /** Tells the player of a broken limit, once in a connection. */
  readonly warn: Warn = (warning) => {
    if (this.warned.has(warning)) return;
    this.warned.add(warning);
    this.listener.notice(WARNINGS[warning]);
  };

  get terminal(): Terminal {
    return this.settings.terminal();
  }

  get charsetName(): string {
    return this.charset.name;
  }

  receive(bytes: Buffer): void {
    if (this.settings.source !== 'program') this.telnet.inflow.push(bytes);
    else {
      this.takeText(bytes);
      this.settle();
    }
  }

  /** The server has hung up. Calls back once all that it sent has been delivered. */
  finish(done: () => void): void {
    this.telnet.inflow.whenDrained(() => {
      this.endPrompt('line');
      this.settle();
      done();
    });
  }

  /** Delivers the unfinished line now, if the wait would. */
  endWait(): void {
    if (this.waitMs === undefined) return;
    this.waitMs = undefined;
    this.cutter.endWait();
    this.settle();
  }

  close(): void {
    this.closed = true;
    this.delivering?.dropRest();
    this.wait.stop();
    this.telnet.close();
  }

  encode(text: string): Buffer {
    return this.charset.encode(text);
  }

  decode(bytes: Buffer): string {
    return withoutShields(openCharset(this.charset.name).decode(bytes));
  }

  sendText(text: string, secret = false): void {
    if (this.settings.source !== 'program') this.telnet.sendData(this.encode(text), secret);
    else this.listener.write(this.encode(text));
  }

  subnegotiate(option: number, data: Buffer): void {
    this.telnet.subnegotiate(option, data);
  }

  sendGmcp(name: string, data?: unknown): void {
    this.telnet.subnegotiate(OPTION.GMCP, encodeGmcp(name, data), /login|password/i.test(name));
  }

  /** The name must be usable. */
  useCharset(name: string): void {
    if (sameCharset(name, this.charset.name)) return;
    this.charset = openCharset(name);
    this.environ.report();
  }

  terminalChanged(): void {
    this.naws.report();
    this.environ.report();
  }

  private takeText(bytes: Buffer): void {
    this.textArrived = true;
    this.waitMs = undefined;
    const text = this.charset.decode(bytes);
    this.listener.text(text);
    this.cutter.push(text);
  }

  private endPrompt(end: 'prompt' | 'line'): void {
    this.waitMs = undefined;
    this.cutter.endPrompt(end);
  }

  private deliver(piece: Piece): void {
    if (this.closed) return;
    if (!this.msp || takeMsp(piece, (request) => this.listener.media(request))) this.listener.piece(piece);
  }

  private deliverRun(run: LineRun): void {
    if (this.closed) return;
    this.delivering = run;
    if (this.msp && run.text.includes('!!')) while (!run.isOver) this.deliver(run.takeLine());
    else this.listener.run(run);
    this.delivering = undefined;
  }

  private settle(): void {
    if (this.closed) return;
    const unfinished = this.cutter.hasText ? this.cutter.unfinished : undefined;
    const midSound = this.msp && unfinished !== undefined && isUnfinishedMsp(unfinished.text);
    // A pause inside a sequence, a character or a command is never the end of a prompt.
    const midway = midSound || this.cutter.midSequence || this.charset.midCharacter || this.telnet.midCommand;
    this.waitMs = unfinished && !midway ? waitFor(unfinished.text, this.settings.promptWaitMs()) : undefined;
    if (this.waitMs === undefined || this.settings.source === 'recording') this.wait.stop();
    else if (this.textArrived || !this.wait.running) this.wait.start(this.waitMs);
    this.textArrived = false;
    const hidden = midSound || (this.msp && readMsp(unfinished?.text ?? ''));
    this.listener.settled(hidden ? undefined : unfinished);
  }

  private terminalOptions(): TelnetOption[] {
    return [
      { code: OPTION.BINARY, sides: ['server', 'client'] },
      { code: OPTION.SGA, sides: ['server', 'client'] },
      { code: OPTION.EOR, sides: ['server'] },
      {
        code: OPTION.ECHO,
        sides: ['server'],
        enabled: () => this.listener.masked(true),
        disabled: () => this.listener.masked(false),
      },
      ttypeOption(this),
      this.naws,
      this.environ,
      charsetOption(this, (name) => this.useCharset(name)),
    ];
  }

  private dataOptions(): TelnetOption[] {
    const { listener } = this;
    const gmcp = gmcpOption(
      this,
      (message) => {
        const media = clientMediaRequest(message);
        if (media) listener.media(media);
        listener.message(message);
      },
      this.warn,
    );
    const msdp: TelnetOption = {
      code: OPTION.MSDP,
      sides: ['server'],
      enabled: (scripted) =>
        scripted || this.subnegotiate(OPTION.MSDP, this.encode(encodeMsdpCommand('REPORT', USUAL_REPORTS))),
      subnegotiation: (bytes) => {
        const data = decodeMsdp(this.decode(bytes));
        if (data) listener.message({ protocol: 'MSDP', data });
        else this.warn('nesting');
      },
    };
    const useMsp = (on: boolean) => () => {
      this.msp = on;
    };
    return [
      gmcp,
      msdp,
      {
        code: OPTION.MSSP,
        sides: ['server'],
        subnegotiation: (bytes) => listener.status(decodeMssp(this.decode(bytes))),
      },
      { code: OPTION.MSP, sides: ['server', 'client'], enabled: useMsp(true), disabled: useMsp(false) },
    ];
  }

  private mxpOption(): TelnetOption {
    return {
      code: OPTION.MXP,
      sides: ['server', 'client'],
      enabled: () =>
        this.cutter.startMxp({
          answer: (line) => this.sendText(`${line}\r\n`),
          value: (name, value) => this.listener.mxpValue(name, value),
          media: (request) => this.listener.media(request),
          warn: this.warn,
        }),
      disabled: () => this.telnet.options.isOn(OPTION.MXP) || this.cutter.stopMxp(),
    };
  }
}
