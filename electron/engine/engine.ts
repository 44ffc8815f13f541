// All the sessions of one process, and what they share.
import { EventEmitter } from 'node:events';
import type { EventMessage, EventName, Events } from '../../shared/protocol';
import type { Grants, Question, WindowRequest } from '../../shared/protocol/sessions';
import { newId } from '../../shared/world/section';
import { startPracticeServer } from '../practice/server';
import type { Secrets, SessionHost, SessionOptions } from '../session/host';
import { Session } from '../session/session';
import { watchMapSwitch } from '../session/world-map';
import { Library } from '../store/library';
import { describeError } from './describe-error';
import { GrantBook, NO_GRANTS } from './grant-book';
import { languages } from './languages';
import { rescue } from './rescue';
import { Worlds } from './worlds';

export interface EngineOptions {
  dataDir: string;
  /** Given to every world, from the command line. */
  grants?: Grants;
  /** For text files that do not say which they are in. */
  charset?: string;
  hasWindow?: boolean;
  /** Left out, passwords last as long as the process. */
  secrets?: Secrets;
}

interface EngineEvents {
  /** A session has been made. It has not started yet, and may be dormant. */
  session: [session: Session];
  /** An event for the windows. */
  message: [message: EventMessage];
}

/** The notices that a window gets when it starts. */
const KEPT_NOTICES = 20;

export class Engine extends EventEmitter<EngineEvents> implements SessionHost {
  readonly dataDir: string;
  readonly hasWindow: boolean;
  readonly secrets: Secrets;
  readonly library: Library;
  readonly worlds = new Worlds(this);
  /** Those that no window has seen yet. */
  notices: string[] = [];
  readonly questions = new Map<string, { question: Question; answer(choice: number): void }>();
  private readonly opened = new Map<string, Session>();
  private readonly grantBook: GrantBook;
  private current: Session | undefined;
  private practice: ReturnType<typeof startPracticeServer> | undefined;

  constructor(readonly options: EngineOptions) {
    super();
    this.setMaxListeners(0);
    this.dataDir = options.dataDir;
    this.hasWindow = options.hasWindow ?? false;
    this.secrets = options.secrets ?? secretsInMemory();
    this.library = new Library(this.dataDir);
    this.grantBook = new GrantBook(this.dataDir, (text) => this.notify(text));
  }

  /** Sends an event to every window. */
  publish<Name extends EventName>(event: Name, data: Events[Name]): void {
    this.emit('message', { event, data } as EventMessage);
  }

  /** Throws if it has been closed. */
  session(id: string): Session {
    const session = this.opened.get(id);
    if (!session) throw new Error('That world is no longer open.');
    return session;
  }

  /** With the dormant ones. */
  allSessions(): Session[] {
    return [...this.opened.values()];
  }

  /** Calls `attach` for each session there is, and for each one to come. */
  eachSession(attach: (session: Session) => void): void {
    this.allSessions().forEach(attach);
    this.on('session', attach);
  }

  sessions(): Session[] {
    return this.allSessions().filter((session) => !session.dormant);
  }

  active(): Session | undefined {
    return this.current;
  }

  activate(session: Session): void {
    const previous = this.current;
    if (session === previous || session.closed || session.dormant) return;
    this.current = session;
    this.publish('session.changed', session.summary());
    this.publish('session.activated', { sessionId: session.id });
    if (previous && !previous.closed) previous.emit('activated', false);
    session.emit('activated', true);
  }

  /** Makes a dormant session. */
  create(options: SessionOptions): Session {
    const session = new Session(this, languages, { charset: this.options.charset, ...options });
    this.opened.set(session.id, session);
    watchMapSwitch(session);
    this.emit('session', session);
    return session;
  }

  open(options: SessionOptions): Session {
    const session = this.create(options);
    session.start();
    return session;
  }

  playByName(name: string): Session | undefined {
    const found = this.library.list().find((world) => world.name === name && !world.problem);
    return found && this.worlds.playNow(found.id);
  }

  close(session: Session): void {
    if (session.closed) return;
    const place = this.sessions().indexOf(session);
    session.close();
    this.opened.delete(session.id);
    this.worlds.release(session);
    if (session.autosave.hasFailed) rescue(this, session);
    for (const { question } of this.questions.values()) {
      if (question.sessionId === session.id) this.answer(question.id, 0);
    }
    this.publish('session.closed', { sessionId: session.id });
    if (session !== this.current) return;
    this.current = undefined;
    const neighbour = this.sessions()[place] ?? this.sessions().at(-1);
    if (neighbour) this.activate(neighbour);
  }

  quit(): void {
    this.publish('app.quit', {});
  }

  /** Closes every session, which saves its world. False if one could not be saved in its own file. */
  shutDown(): boolean {
    this.current = undefined;
    const sessions = this.allSessions().reverse();
    for (const session of sessions) {
      try {
        this.close(session);
      } catch (error) {
        // The other worlds still have to be saved.
        this.notify(`${session.settings.name} did not close in good order: ${describeError(error)}`);
      }
    }
    void this.practice?.then((server) => server.close());
    this.practice = undefined;
    return sessions.every(({ autosave }) => !autosave.hasFailed);
  }

  ask(asked: Omit<Question, 'id'>): Promise<number> {
    if (!this.hasWindow) return Promise.resolve(0);
    const question = { ...asked, id: newId() };
    return new Promise((answer) => {
      this.questions.set(question.id, { question, answer });
      this.publish('question.asked', question);
    });
  }

  answer(id: string, choice: number): void {
    const open = this.questions.get(id);
    if (!open) return;
    this.questions.delete(id);
    this.publish('question.answered', { id });
    open.answer(choice < open.question.choices.length ? choice : 0);
  }

  notify(text: string): void {
    this.notices = [...this.notices, text].slice(-KEPT_NOTICES);
    this.publish('app.notice', { text });
  }

  request(session: Session, request: WindowRequest): void {
    this.publish('window.request', { sessionId: session.id, request });
  }

  grants(session: Session, only?: 'own'): Grants {
    const own = this.grantBook.get(session.key);
    const given = only ? NO_GRANTS : (this.options.grants ?? NO_GRANTS);
    return { shell: own.shell || given.shell, folders: [...own.folders, ...given.folders] };
  }

  grant(session: Session, grants: Grants): void {
    this.grantBook.set(session.key, grants);
  }

  async practicePort(): Promise<number> {
    this.practice ??= startPracticeServer();
    return (await this.practice).port;
  }
}

function secretsInMemory(): Secrets {
  const values = new Map<string, string>();
  return {
    get: async (key) => values.get(key) || undefined,
    set: async (key, value) => void values.set(key, value),
  };
}
