// Commands, parsed once and run many times.
import { unshield } from '../../../shared/text/shield';
import { fullCommandName } from '../../../shared/tintin/commands';
import type { Command } from '../command';
import { commandNamed } from '../command-table';
import { isMath, numberOf } from '../math/evaluate';
import { commandAfterBlock, eachCommand, readArgument, readCommandWord } from '../syntax/arguments';
import { cachedByText } from '../syntax/cache';
import { fillSlots, SLOT, slotsIn } from '../syntax/slots';
import type { Tintin } from '../tintin';
import { Args, ArgumentText } from './args';
import { ScriptError } from './errors';
import { exec, Flow } from './execution';
import { compileTemplate, type Expand, expand } from './template';

const fullNameOf = cachedByText((word) => fullCommandName(word) ?? '');

class Statement {
  /** The word after the command character. */
  private word = '';
  private name = '';
  private command: Command | undefined = undefined;
  private args: ArgumentText | undefined = undefined;
  private template: Expand | undefined = undefined;
  /** A first word that has a variable or a function in it. */
  private head: { text: string; expand: Expand } | undefined = undefined;

  constructor(
    private readonly text: string,
    public next: Statement | undefined,
    private readonly isFirst = false,
  ) {}

  /** `unmet` says that the last condition of the script was false. */
  run(tt: Tintin, unmet: boolean): Flow | undefined {
    const { text } = this;
    if (text[0] !== tt.sessions.commandCharacter) return this.runPlain(tt);
    if (!this.args) this.parseCommand();
    const { command, word } = this;
    if (!command || (tt.sessions.shadowsCommands && tt.sessions.named(word))) return this.runOther(tt);
    if (command.needsUnmet && !unmet) return Flow.Next;
    try {
      return command.run(tt, new Args(tt, this.args!)) as Flow | undefined;
    } catch (error) {
      tt.messages.failed(this.name, error);
      return Flow.Next;
    }
  }

  prepare(tt: Tintin): void {
    if (this.text[0] !== tt.sessions.commandCharacter) this.template ??= this.parsePlain();
    else if (!this.args) this.parseCommand();
  }

  private parsePlain(): Expand {
    const { text } = this;
    const head = text[0] === '{' ? '' : readArgument(text, 0, 'name').text;
    if (/[$@*&]/.test(head)) this.head = { text: head, expand: compileTemplate(head) };
    this.template = compileTemplate(text.slice(this.head?.text.length ?? 0));
    return this.template;
  }

  private parseCommand(): void {
    const { word, end } = readCommandWord(this.text);
    this.word = word;
    this.name = fullNameOf(this.word);
    this.command = commandNamed(this.name);
    const cut = this.command?.shape && commandAfterBlock(this.text, end, this.command.shape);
    this.args = new ArgumentText(this.text.slice(end, cut));
    if (cut) this.next = new Statement(this.text.slice(cut), this.next);
  }

  /** A repeat count or a session's name stands where a command would. */
  private runOther(tt: Tintin): Flow {
    if (this.word.includes(SLOT)) return this.isNamedByServer(tt) ? Flow.Next : this.runFilled(tt);
    const word = expand(tt, this.word);
    const args = new Args(tt, this.args!);
    const other = tt.sessions.named(unshield(word));
    if (other && args.done) other.sessions.activate(other);
    else if (other) runApart(other, args.expandedScript());
    else if (/^[\d(]/.test(word) && isMath(word)) {
      const script = args.script();
      for (let count = numberOf(word); count >= 1; count--) runApart(tt, script);
    } else if (!tt.events.raise('UNKNOWN COMMAND', word) && !tt.events.raise('GAG UNKNOWN COMMAND', word)) {
      tt.messages.failed(word, new ScriptError('there is no such command or session. #help lists the commands'));
    }
    return Flow.Next;
  }

  /** The server's text may be a count or a session's name after the `#`, but never a command. */
  private isNamedByServer(tt: Tintin): boolean {
    const { word } = readCommandWord(fillSlots(this.text, exec.slots));
    const pasted = slotsIn(this.word).map(({ level, number }) => exec.slots[level]?.[number]?.trim().split(/\s/, 1)[0]);
    const heard = pasted.some(
      (value) => value && exec.heard.some((text) => text?.toLowerCase().includes(value.toLowerCase())),
    );
    if (!heard || !fullNameOf(word) || tt.sessions.named(word)) return false;
    tt.messages.failed(
      word,
      new ScriptError("the name of this command came from the server's text, so it was not run"),
    );
    return true;
  }

  private runFilled(tt: Tintin): Flow {
    const filled = fillSlots(this.text, exec.slots).replaceAll(SLOT, '');
    exec.current = tt;
    // An empty argument after the last semicolon leaves only that semicolon.
    if (filled.trim() === '') return this.isFirst || this.next ? tt.input.command('') : Flow.Next;
    return scriptOf(filled).run();
  }

  private runPlain(tt: Tintin): Flow {
    const { text } = this;
    if (text[0] === SLOT) return this.runFilled(tt);
    const template = this.template ?? this.parsePlain();
    try {
      if (!this.head) return tt.input.command(template(tt));
      const first = this.head.expand(tt);
      if (first === fillSlots(this.head.text, exec.slots)) return tt.input.command(first + template(tt));
      // What a variable puts in the first word is read as commands.
      const commands = first + fillSlots(text.slice(this.head.text.length), exec.slots);
      return commands.trim() === '' ? tt.input.command('') : scriptOf(commands).runInScope();
    } catch (error) {
      tt.messages.failed('', error);
      return Flow.Next;
    }
  }
}

export class Script {
  private readonly first: Statement | undefined = undefined;

  constructor(readonly text: string) {
    let last: Statement | undefined;
    let first: Statement | undefined;
    eachCommand(text, (command) => {
      const statement = new Statement(command, undefined, !last);
      if (last) last.next = statement;
      first ??= statement;
      last = statement;
    });
    this.first = first;
  }

  /** Does now the parsing that the first run would have to do, for a caller with time to spare. */
  prepare(tt: Tintin): void {
    for (let statement = this.first; statement; statement = statement.next) statement.prepare(tt);
  }

  /** Runs as a part of the script that is running, so that #break and #return reach that one. */
  run(): Flow {
    return runFrom(this.first, false);
  }

  /** Runs as all of a trigger or a function, where #break and #continue have no loop to leave. */
  runWhole(): Flow {
    return runFrom(this.first, true);
  }

  /** Runs with locals of its own. Of how it ended, only a wait reaches the caller. */
  runInScope(): Flow {
    exec.enterScope();
    const flow = this.runWhole();
    exec.leaveScope();
    return flow === Flow.Wait ? flow : Flow.Next;
  }
}

function runFrom(first: Statement | undefined, whole: boolean): Flow {
  exec.enterBlock();
  let unmet = false;
  for (let statement = first; statement; statement = statement.next) {
    const flow = statement.run(exec.current!, unmet);
    if (!flow) continue;
    if (flow <= Flow.Unmet) unmet = flow === Flow.Unmet;
    else if (!whole || flow >= Flow.Return) {
      if (flow === Flow.Wait) putOff(statement.next, whole);
      exec.blocks--;
      return flow;
    }
  }
  exec.blocks--;
  return Flow.Next;
}

// Apart, since a closure in the loop would cost each of its rounds an allocation.
const putOff = (rest: Statement | undefined, whole: boolean) => exec.putOff(() => runFrom(rest, whole));

export const scriptOf = cachedByText((text) => new Script(text));

/** Runs commands in a session, and comes back to the present one. */
export function runApart(tt: Tintin, script: Script): void {
  const { current } = exec;
  exec.current = tt;
  exec.withoutWaiting(() => script.runInScope());
  exec.current = current;
}
