// A session is one open world. It may be connected or not.
import * as z from 'zod';
import type { Settings } from '../world/world';
import { call, inSession } from './call';
import type { ViewRequest } from './output';

export type LinkState = 'disconnected' | 'connecting' | 'connected';

/** The call that opens a world again. */
export type Origin =
  | { call: 'world.play'; params: { worldId: string; character?: string } }
  | { call: 'world.open'; params: { target: string; charset?: string } }
  | { call: 'world.quickConnect'; params: { host: string; port: number; tls: boolean } };

export interface SessionSummary {
  id: string;
  worldId: string;
  name: string;
  character: string;
  host: string;
  port: number;
  tls: boolean;
  state: LinkState;
  connectedAt?: number;
  /** The server has turned echo off, as for a password. */
  masked: boolean;
  /** A script's text for the status bar. */
  status: string;
  logFile?: string;
  /** Where edits go: the library, the opened file, or nowhere (a `.wrl`, a `.tin`, a quick connection). */
  savedIn: 'library' | 'file' | 'memory';
  /** Left out for a session that a script opened, and will open again. */
  origin?: Origin;
  /** Opened only to be edited: it has no tab, and no script or timer runs. */
  dormant: boolean;
  /** The progress of a path or of many lines being sent. */
  sending?: { sent: number; total: number };
  /** The keys that enabled macros take. */
  macroKeys: string[];
}

export interface WorldSummary {
  id: string;
  name: string;
  host: string;
  port: number;
  tls: boolean;
  practice: boolean;
  characters: string[];
  /** Why it cannot be opened. */
  problem?: string;
}

export interface Grants {
  shell: boolean;
  folders: string[];
}

export interface Question {
  id: string;
  sessionId?: string;
  title: string;
  detail: string;
  /** The first is the safe one, and is taken where nobody can be asked. */
  choices: string[];
}

interface AppState {
  /** In the order of their tabs. */
  sessions: SessionSummary[];
  activeId?: string;
  pair?: readonly [string, string];
  /** Those that scripts have set, by session. */
  titles: Record<string, string>;
  questions: Question[];
  notices: string[];
}

/** What a rule or a script asks of the window. */
export type WindowRequest =
  | ViewRequest
  | { type: 'sound'; dataUrl: string; volume?: number; loops?: number; channel?: string }
  | { type: 'stopSound'; channel?: string }
  | { type: 'bell' }
  | { type: 'speak'; text: string }
  | { type: 'notify'; title: string; text: string }
  | { type: 'setInput'; text: string; cursor?: number }
  /** Runs an entry of the table of app commands. */
  | { type: 'command'; command: string }
  | { type: 'title'; text: string }
  | { type: 'minimize' }
  | { type: 'urgent'; on: boolean };

const worldId = z.string().regex(/^[\w-]{1,80}$/);
const patch = z.record(z.string(), z.unknown());

export const sessionCalls = {
  /** All that a window needs when it starts or comes back. */
  'app.state': call({})<AppState>(),
  /** The order of the tabs and the two worlds that stand side by side, for a window that comes back. */
  'app.arrange': call({ order: z.array(z.string()), pair: z.tuple([z.string(), z.string()]).readonly().optional() })(),
  'app.focus': call({ focused: z.boolean() })(),
  'app.answer': call({ id: z.string(), choice: z.int().min(0) })(),

  'world.list': call({})<WorldSummary[]>(),
  /** `settings` is a SettingsPatch. The answer is the world's id. */
  'world.create': call({ settings: patch })<string>(),
  'world.duplicate': call({ worldId })<string>(),
  'world.delete': call({ worldId })(),
  /** Gives the world's session, a dormant one if it is not open. */
  'world.edit': call({ worldId })<SessionSummary>(),
  'world.play': call({ worldId, character: z.string().optional() })<SessionSummary>(),
  'world.practice': call({})<SessionSummary>(),
  'world.quickConnect': call({
    host: z.string().min(1),
    port: z.int().min(1).max(65535),
    tls: z.boolean(),
  })<SessionSummary>(),
  /** A Kiln world, a `.wrl`, a `.tin`, or a `telnet://` or `telnets://` link. */
  'world.open': call({ target: z.string(), charset: z.string().optional() })<SessionSummary>(),

  /** Where the world's relative paths start. */
  'session.folder': call(inSession)<string>(),
  'session.activate': call(inSession)(),
  'session.connect': call(inSession)(),
  'session.disconnect': call(inSession)(),
  /** Saves what is not saved yet. False if that failed. */
  'session.save': call(inSession)<boolean>(),
  /** A dormant world that cannot be saved stays in memory. */
  'session.close': call(inSession)(),
  /** Puts a world that lives only in memory into the library. */
  'session.keep': call(inSession)(),
  'session.type': call({ ...inSession, line: z.string() })(),
  /** Sends lines as they are, at a pace. */
  'session.sendLines': call({
    ...inSession,
    lines: z.array(z.string()),
    delaySeconds: z.number().min(0).optional(),
    linesAtATime: z.int().min(1).optional(),
  })(),
  'session.cancelSending': call(inSession)(),
  'session.key': call({ ...inSession, key: z.string() })(),
  /** Follows a `send` or a `script` link, once the player has seen its target. */
  'session.followLink': call({ ...inSession, uri: z.string() })(),
  /** Tells scripts what the input line holds. Never called while it is masked. */
  'session.inputChanged': call({ ...inSession, text: z.string(), cursor: z.int().min(0) })(),
  'session.resize': call({ ...inSession, columns: z.int().min(1).max(2000), rows: z.int().min(1).max(2000) })(),
  'session.log': call({ ...inSession, on: z.boolean() })(),

  /** Passwords are left out. */
  'settings.get': call(inSession)<Settings>(),
  'settings.patch': call({ ...inSession, patch })<Settings>(),
  /** An empty password deletes it. */
  'settings.setPassword': call({ ...inSession, character: z.string(), password: z.string() })(),
  'settings.hasPassword': call({ ...inSession, character: z.string() })<boolean>(),
  'grants.get': call(inSession)<Grants>(),
  'grants.set': call({ ...inSession, shell: z.boolean(), folders: z.array(z.string()) })(),
};

export interface SessionEvents {
  /** Also announces a new session. */
  'session.changed': SessionSummary;
  'session.closed': { sessionId: string };
  'session.activated': { sessionId: string };
  'settings.changed': { sessionId: string; settings: Settings };
  'worlds.changed': Record<string, never>;
  'question.asked': Question;
  'question.answered': { id: string };
  'window.request': { sessionId: string; request: WindowRequest };
  /** A fault that belongs to no session's output, such as a failed save. */
  'app.notice': { text: string };
  /** A script asked Kiln to end. */
  'app.quit': Record<string, never>;
}
