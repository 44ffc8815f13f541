// From a typed line to the server: history, verbatim, aliases, speedwalk, and the escapes of what is sent.

import { shield, unshield } from '../../../shared/text/shield';
import { families } from '../command-table';
import { exec, Flow } from '../run/execution';
import { Script } from '../run/script';
import { onOneLine } from '../syntax/breaks';
import { applyEscapes, hasBytes, holdsLineEnd, toBytes } from '../syntax/escapes';
import type { Tintin } from '../tintin';

const SPEEDWALK = /^(?:\d{0,3}[neswud])+$/;

export class Input {
  /** What `#cursor flag eol` has put in the place of CR LF. */
  lineEnd: string | undefined;

  /** The typed line that is running, which a `!` among its own commands passes over. */
  private typing: string | undefined;
  private repeating = false;

  constructor(private readonly tt: Tintin) {}

  /** A line from the player. */
  type(typed: string): Flow {
    const { tt } = this;
    const line = this.recall(typed);
    if (line === undefined || tt.events.caught('RECEIVED INPUT', shield(line))) return Flow.Next;
    exec.typed = true;
    this.typing = line;
    try {
      return this.runLine(line);
    } finally {
      this.typing = undefined;
    }
  }

  private runLine(line: string): Flow {
    const { tt } = this;
    if (line[0] === tt.config.get('verbatim char')) return this.send(shield(line.slice(1)));
    if (line.trim() === '') return this.command(line);
    if (tt.config.isOn('verbatim') && line[0] !== tt.sessions.commandCharacter) return this.verbatim(line);
    return new Script(line).run();
  }

  /** Text that only an alias may change. */
  verbatim(line: string): Flow {
    return this.tt.aliases.run(line) ?? this.toServer(shield(line));
  }

  /** A command that is not TinTin++'s own, with its variables put in. */
  command(text: string): Flow {
    const { tt } = this;
    const flow = tt.aliases.run(text);
    if (flow !== undefined) return flow;
    if (!tt.ignores('alias') && tt.session.commands.tryOwnAlias(text)) return Flow.Next;
    if (text[0] === tt.config.repeatCharacter && this.canRepeat) return this.repeat(text);
    if (!tt.config.speedwalk || text.length < 2 || !SPEEDWALK.test(text)) return this.toServer(text);
    for (const [, count, step] of text.matchAll(/(\d*)(\D)/g)) {
      for (let left = count ? Number(count) : 1; left > 0; left--) this.toServer(step!);
    }
    return Flow.Next;
  }

  /** Sends a command, unless the map takes it as a move. */
  toServer(text: string): Flow {
    for (const family of families()) if (family.outgoing?.(this.tt, text)) return Flow.Next;
    return this.send(text);
  }

  /** Works out the escapes and sends. A final backslash holds back the line end. */
  send(text: string): Flow {
    const { session, events } = this.tt;
    const held = holdsLineEnd(text);
    const line = onOneLine(applyEscapes(text));
    const end = held ? '' : this.lineEnd;
    const args = events.watchesSending ? this.sendingArguments(line + (end ?? '\r\n')) : undefined;
    if (args && events.caught('SEND OUTPUT', ...args)) return Flow.Next;
    if (session.link.state === 'disconnected' && events.raise('NO SESSION ACTIVE', shield(unshield(line))))
      return Flow.Next;
    if (end === undefined && !hasBytes(line)) session.send(line);
    else if (session.link.state === 'disconnected') session.send('');
    else session.link.sendRaw(toBytes(unshield(line + (end ?? '\r\n')), (part) => this.encode(part)));
    if (args) events.raise('SENT OUTPUT', ...args);
    return Flow.Next;
  }

  /** In some charsets a letter is byte 255, which must not start a telnet command. */
  private encode(text: string): Buffer {
    return Buffer.from(this.tt.session.link.encode(text).toString('latin1').replaceAll('\xff', '\xff\xff'), 'latin1');
  }

  private sendingArguments(text: string): string[] {
    return [shield(text), String(toBytes(unshield(text)).length)];
  }

  /** Only a world whose typed lines are TinTin++'s has them in this history. */
  private get canRepeat(): boolean {
    return !this.repeating && this.tt.session.settings.commands.dialect === 'tintin';
  }

  /** A `!` in a macro, an alias or an action. */
  private repeat(text: string): Flow {
    const line = this.earlier(text);
    if (line === undefined) return Flow.Next;
    this.repeating = true;
    try {
      return this.runLine(line);
    } finally {
      this.repeating = false;
    }
  }

  private earlier(text: string): string | undefined {
    const start = unshield(text.slice(1));
    const line = this.tt.sessions.history.findLast((old) => old !== this.typing && old.startsWith(start));
    if (line === undefined) this.tt.messages.error(`No earlier command starts with "${start}".`);
    return line;
  }

  /** Works out `!` and an empty line, and keeps the history. Undefined if there is nothing to repeat. */
  private recall(typed: string): string | undefined {
    const { config, sessions, events } = this.tt;
    if (typed === '') return config.isOn('repeat enter') ? (sessions.history.at(-1) ?? '') : '';
    const line = typed[0] === config.repeatCharacter ? this.earlier(typed) : typed;
    if (line !== undefined && !events.caught('HISTORY UPDATE', shield(line)))
      sessions.remember(line, Number(config.get('history size')));
    return line;
  }
}
