// One open world. It wires the parts together, and is the API that Perl and TinTin++ call.
import { createHash } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { PaneUpdate } from '../../shared/protocol/panes';
import type { Firing } from '../../shared/protocol/rules';
import type { SessionSummary, WindowRequest } from '../../shared/protocol/sessions';
import { RULE_KINDS, type Rule, type RuleKind } from '../../shared/world/rules';
import { newId } from '../../shared/world/section';
import { patchSettings, type Settings, type SettingsPatch, type World } from '../../shared/world/world';
import { describeRule } from '../automation/live-rule';
import type { RuleList } from '../automation/rule-list';
import { type Pace, SendQueue } from '../automation/send-queue';
import { Timers } from '../automation/timers';
import type { Piece } from '../net/text/line-builder';
import { Actions } from './actions';
import { Autosave } from './autosave';
import { Commands } from './commands';
import { offerGrant } from './grant-question';
import { Hooks } from './hooks';
import type { SessionHost, SessionOptions } from './host';
import { Inflow } from './inflow';
import type { LanguageMakers, PerlLanguage, TintinLanguage } from './languages';
import { Link } from './link';
import { Logging } from './logging';
import { originOf } from './origin';
import { Outflow, type SendOptions } from './outflow';
import { Output } from './output';
import { Panes } from './panes';
import { loadRules, newRuleBook, ownRules, type RuleBook } from './rule-book';
import { Sandbox } from './sandbox';
import { Triggers } from './triggers';

export interface SessionEvents {
  /** Something in `summary()` has changed. */
  changed: [];
  settings: [];
  rules: [kind: RuleKind];
  /** After each batch of changes to `output.store`. */
  output: [];
  pane: [update: PaneUpdate];
  /** Undefined for a password. */
  typed: [line: string | undefined];
  /** A line or a prompt from the server, as it came, after its triggers. A listener slows floods, which then go line by line. */
  received: [piece: Piece];
  /** A trigger has matched. */
  fired: [firing: Firing];
  /** The text in the input line has changed. */
  input: [];
  sent: [command: string];
  /** After the login and the OnConnect hooks. */
  connected: [];
  disconnected: [];
  activated: [active: boolean];
  focus: [focused: boolean];
  resized: [];
  /** A TinTin++ script has split the screen or drawn on it. */
  screen: [];
  /** A TinTin++ variable has changed. The language raises it. */
  variable: [name: string];
  /** The player has followed a `script:` link. */
  scriptLink: [data: string];
  closing: [];
}

export class Session extends EventEmitter<SessionEvents> {
  readonly id = newId();
  /** Names the world's grants and passwords. A file's own id is not trusted for that. */
  key: string;
  settings: Settings;
  character: string;
  /** True until `start`. */
  dormant = true;
  closed = false;
  status = '';
  lastSentAt: number | undefined;
  size: { columns: number; rows: number };
  /** What the input line holds, as far as the window has told. */
  input = { text: '', cursor: 0 };

  readonly rules: RuleBook = newRuleBook(this);
  readonly actions = new Actions(this);
  readonly triggers = new Triggers(this);
  readonly commands = new Commands(this);
  readonly hooks = new Hooks(this);
  readonly timers = new Timers(
    this.rules.timer,
    (live) => this.actions.run(live),
    (live, message) => this.output.error(`${describeRule(live)}: ${message}`),
  );
  readonly inflow = new Inflow(this);
  readonly panes = new Panes((pane) => this.emit('pane', pane));
  readonly log = new Logging(this);
  readonly autosave = new Autosave(this);
  readonly sendQueue = new SendQueue(
    (line) => this.send(line),
    () => this.emit('changed'),
  );
  readonly output: Output;
  readonly sandbox: Sandbox;
  readonly link: Link;

  /** Undefined until something has used the language. */
  startedPerl: PerlLanguage | undefined;
  startedTintin: TintinLanguage | undefined;

  private readonly outflow = new Outflow(this);
  private wantsTintin = false;
  private password: string | undefined;

  constructor(
    readonly host: SessionHost,
    private readonly languages: LanguageMakers,
    readonly options: SessionOptions,
  ) {
    super();
    this.setMaxListeners(0);
    const { rules, ...settings } = options.world;
    this.settings = settings;
    this.key = options.key ?? options.parent?.key ?? (options.file ? keyOfFile(options.file) : this.id);
    this.character = options.character ?? settings.login.characters[0]?.name ?? '';
    this.size = (options.parent ?? host.active())?.size ?? { columns: 80, rows: 24 };
    this.output = new Output(this);
    this.sandbox = new Sandbox({
      get folder() {
        return options.folder;
      },
      file: options.file ?? options.parent?.options.file,
      dataDir: host.dataDir,
      grants: () => host.grants(this),
      refused: offerGrant(this),
    });
    this.link = new Link(this);
    loadRules(this, rules);
    for (const kind of RULE_KINDS) {
      this.ruleList(kind).watch(({ owner }) => {
        if (owner.type === 'world') this.autosave.changed();
        if (kind === 'macro') this.emit('changed');
        this.emit('rules', kind);
      });
    }
  }

  get perl(): PerlLanguage {
    if (!this.startedPerl) {
      this.startedPerl = this.languages.perl(this);
      this.startedPerl.start();
    }
    return this.startedPerl;
  }

  get tintin(): TintinLanguage {
    if (!this.startedTintin) {
      this.startedTintin = this.languages.tintin(this);
      if (!this.dormant) this.startedTintin.start();
    }
    return this.startedTintin;
  }

  /** Whether `$name` in a pattern or an alias means a Perl variable. */
  get speaksPerl(): boolean {
    return this.startedPerl !== undefined || this.settings.commands.dialect === 'kildclient';
  }

  /** What is typed now is a password. */
  get masked(): boolean {
    return this.link.masked && !this.settings.input.neverMask;
  }

  /** There is a rule that only TinTin++ can run. */
  needTintin(): void {
    this.wantsTintin = true;
    if (!this.dormant) void this.tintin;
  }

  /** A rule list, for code that treats all kinds alike. */
  ruleList(kind: RuleKind): RuleList<Rule> {
    return this.rules[kind] as unknown as RuleList<Rule>;
  }

  /** Runs the world's scripts and starts its timers. */
  start(): void {
    if (!this.dormant) return;
    this.dormant = false;
    const { scripts, commands, switches } = this.settings;
    if (scripts.perlFile || scripts.plugins.length > 0) void this.perl;
    if (this.startedTintin) this.startedTintin.start();
    else if (this.wantsTintin || scripts.tintinFile || scripts.tintinSource || commands.dialect === 'tintin')
      void this.tintin;
    this.timers.setRunning(switches.timer && !this.closed);
    this.commands.runQueued();
    this.emit('changed');
  }

  /** Connects, or connects anew. */
  connect(): void {
    this.link.connect(async () => {
      this.password = await this.outflow.password();
    });
  }

  /** The link calls this once it is up, before any text. */
  linkOpened(): void {
    if (this.settings.logging.autoStart && !this.log.path) this.log.start();
    this.outflow.logIn(this.password);
    this.hooks.run('OnConnect');
    this.emit('connected');
  }

  /** The link calls this when a connection that was up has ended. */
  linkClosed(): void {
    this.inflow.reset();
    this.sendQueue.cancel();
    if (!this.closed) this.hooks.run('OnDisconnect');
    this.emit('disconnected');
  }

  /** Sends one line as it is, with no aliases. */
  send(text: string, options: SendOptions = {}): void {
    this.outflow.send(text, options);
  }

  /** Sends many lines as they are, at the world's pace or this one. */
  sendLines(lines: readonly string[], pace: Partial<Pace> = {}): void {
    const { linesAtATime, sendDelaySeconds } = this.settings.commands;
    const { delaySeconds } = pace;
    const size = { linesAtATime: pace.linesAtATime ?? linesAtATime };
    if (delaySeconds === undefined) this.sendQueue.addInOrder(lines, { ...size, delaySeconds: sendDelaySeconds });
    else this.sendQueue.add(lines, { ...size, delaySeconds });
  }

  /** Runs the first enabled macro on this key, if there is one. */
  pressKey(key: string): boolean {
    const macro = this.activeMacros().find(({ rule }) => rule.key === key);
    if (!macro) return false;
    this.link.flushPartial();
    this.inflow.playerAnswered();
    this.actions.run(macro);
    return true;
  }

  setFocus(focused: boolean): void {
    this.hooks.run(focused ? 'OnGetFocus' : 'OnLoseFocus');
    this.emit('focus', focused);
  }

  resize(columns: number, rows: number): void {
    if (columns === this.size.columns && rows === this.size.rows) return;
    this.size = { columns, rows };
    this.emit('resized');
  }

  setStatus(text: string): void {
    this.status = text;
    this.emit('changed');
  }

  request(request: WindowRequest): void {
    this.host.request(this, request);
  }

  /** Changes settings, at once and for good. Throws if they are not valid. */
  configure(patch: SettingsPatch): void {
    this.settings = patchSettings(this.settings, patch);
    const { display, switches, login } = this.settings;
    if (patch.display) this.output.store.setCapacity(display.scrollback);
    if (patch.login && !login.characters.some(({ name }) => name === this.character)) {
      this.character = login.characters[0]?.name ?? '';
    }
    this.timers.setRunning(switches.timer && !this.dormant && !this.closed);
    this.autosave.changed();
    this.emit('settings');
    this.emit('changed');
  }

  /** The world as it is saved or exported. */
  toWorld(): World {
    this.startedPerl?.persist();
    return { ...this.settings, rules: { ...this.options.world.rules, ...ownRules(this.rules) } };
  }

  summary(): SessionSummary {
    const { id, name, connection } = this.settings;
    return {
      id: this.id,
      worldId: id,
      name,
      character: this.character,
      host: connection.host,
      port: connection.port,
      tls: connection.tls,
      state: this.link.state,
      connectedAt: this.link.connectedAt,
      masked: this.masked,
      status: this.status,
      logFile: this.log.path,
      savedIn: this.options.savedIn ?? 'memory',
      origin: originOf(this),
      dormant: this.dormant,
      sending: this.sendQueue.progress,
      macroKeys: this.activeMacros().map(({ rule }) => rule.key),
    };
  }

  /** Hosts call this. A script calls `host.close`. */
  close(): void {
    if (this.closed) return;
    this.closed = true;
    if (this.link.state === 'connected') this.hooks.run('OnCloseConnected');
    this.emit('closing');
    this.timers.setRunning(false);
    this.sendQueue.cancel();
    this.link.disconnect();
    this.autosave.finish();
    this.log.stop();
    this.panes.dispose();
    this.startedTintin?.dispose();
    this.startedPerl?.dispose();
  }

  private activeMacros() {
    return this.settings.switches.macro ? this.rules.macro.all.filter(({ rule }) => rule.enabled) : [];
  }
}

function keyOfFile(path: string): string {
  return `file-${createHash('sha256').update(path).digest('hex').slice(0, 24)}`;
}
