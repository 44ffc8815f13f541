// The way from a typed line or an action to the server: separators, aliases, then Perl, TinTin++ or plain text.
import { messageOf } from '../../shared/problem';
import { shield, unshield } from '../../shared/text/shield';
import type { Alias, Rule } from '../../shared/world/rules';
import { type Captured, capturesOf, fillIn } from '../automation/captures';
import { isSpeedwalk, kindOf, pathSteps, splitCommands } from '../automation/command-syntax';
import { describeRule, type LiveRule } from '../automation/live-rule';
import { Runaway } from './actions';
import { Aliases } from './aliases';
import type { Cause } from './languages';
import type { Session } from './session';

/** How often aliases may rewrite one command, and how long they may make it. */
const MAX_ALIAS_DEPTH = 200;
const MAX_COMMAND_LENGTH = 65_536;
/** How many commands one line may turn into, or queue up. */
const MAX_COMMANDS = 100_000;

/** What has happened to a command on its way through the aliases. */
interface Chain {
  cause: Cause;
  /** The aliases that apply only once and have done so. */
  spent: readonly LiveRule<Alias>[];
  depth: number;
  /** The server's text may be in it. */
  fromServer: boolean;
  budget: { commands: number };
}

export class Commands {
  readonly aliases: Aliases;
  private queued: { line: string; fromServer: boolean }[] = [];
  private busy = 0;
  /** The aliases that have had their turn on the way to the command that is running now. */
  private spentOutside: readonly LiveRule<Alias>[] = [];

  constructor(private readonly session: Session) {
    this.aliases = new Aliases(session);
  }

  /** A line from the player. */
  type(line: string): void {
    const { session } = this;
    const syntax = session.settings.commands;
    session.link.flushPartial();
    session.inflow.playerAnswered();
    session.emit('typed', session.masked ? undefined : line);
    if (session.masked) session.send(line, { secret: true });
    else if (syntax.dialect === 'tintin') session.tintin.type(line);
    else {
      this.each(line, (command) => {
        const walks = syntax.speedwalk && isSpeedwalk(command);
        if (walks) this.walk(command);
        else this.start(command, {}, false);
      });
    }
    this.runQueued();
  }

  /** An action in the `commands` language. */
  run(action: string, cause: Cause): void {
    const syntax = this.session.settings.commands;
    const captured = { captures: cause.captures ?? [], match: cause.match };
    this.each(action, (command) => {
      // Perl gets its captures as data.
      const filled = kindOf(command, syntax) === 'perl' ? command : this.fill(command, captured);
      this.start(filled, cause, cause.line !== undefined);
    });
  }

  /** Reads a script's line as if it were typed, once that script and the rest of its line are done. */
  interpret(line: string): void {
    this.queued.push({ line, fromServer: this.session.actions.running !== undefined });
    if (this.queued.length === 1) queueMicrotask(() => this.runQueued());
  }

  runQueued(): void {
    if (this.queued.length === 0 || this.busy > 0) return;
    const { session } = this;
    const until = performance.now() + session.settings.scripts.timeLimitSeconds * 1000;
    this.busy += 1;
    try {
      for (let count = 0; this.queued.length > 0; count += 1) {
        if (count > MAX_COMMANDS || performance.now() > until) {
          session.output.error(`A script was stopped: it keeps queueing commands, such as ${this.queued[0]!.line}`);
          break;
        }
        const { line, fromServer } = this.queued.shift()!;
        this.each(line, (command) => this.start(command, {}, fromServer));
      }
    } finally {
      this.forget();
    }
  }

  /** Drops what is queued. */
  forget(): void {
    this.queued = [];
    this.busy = 0;
    this.spentOutside = [];
  }

  /** For TinTin++'s commands: lets the other aliases have one that none of its own has taken. */
  tryOwnAlias(command: string): boolean {
    const { settings, actions } = this.session;
    if (!settings.switches.alias || !this.aliases.any || !this.aliases.find(command, this.spentOutside)) return false;
    const chain = { ...newChain({}, actions.running !== undefined), spent: this.spentOutside };
    actions.nested(() => this.expand(command, chain));
    return true;
  }

  /** Sends the steps of a path such as `3s2e{nw}`, at the world's pace. They skip the aliases. */
  walk(path: string): void {
    try {
      this.session.sendLines(pathSteps(unshield(path)));
    } catch (error) {
      this.session.output.error(messageOf(error));
    }
  }

  /** Puts captures, and variables named as `${name}`, into plain text. */
  fill(text: string, captured: Captured): string {
    return fillIn(text, captured, (name) => {
      const value = this.session.startedTintin?.getVariable(name);
      return value && shield(value);
    });
  }

  /** The commands of an action, with its captures. Code is shown as it is written. */
  preview(rule: Rule, captured: Captured): string[] {
    if (!rule.action) return [];
    if (rule.language === 'perl') return [rule.action];
    if (rule.language === 'tintin') {
      return [unshield(rule.action.replace(/%(\d\d?)/g, (slot, number) => captured.captures[Number(number)] ?? slot))];
    }
    const syntax = this.session.settings.commands;
    return splitCommands(rule.action, syntax).map((command) =>
      kindOf(command, syntax) === 'perl' ? command : unshield(this.fill(command, captured)),
    );
  }

  private each(line: string, handle: (command: string) => void): void {
    this.busy += 1;
    try {
      this.session.actions.nested(() => splitCommands(line, this.session.settings.commands).forEach(handle));
    } finally {
      this.busy = Math.max(0, this.busy - 1);
    }
  }

  private start(command: string, cause: Cause, fromServer: boolean): void {
    if (!this.session.settings.switches.alias || !this.aliases.any) this.dispatch(command, cause);
    else this.expand(command, newChain(cause, fromServer));
  }

  private expand(command: string, chain: Chain): void {
    const { actions, settings } = this.session;
    const found = this.aliases.find(command, chain.spent);
    if (!found) {
      this.withSpent(chain.spent, () => this.dispatch(command, chain.cause));
      return;
    }
    const { live, match } = found;
    chain.budget.commands -= 1;
    if (chain.depth >= MAX_ALIAS_DEPTH || command.length > MAX_COMMAND_LENGTH || chain.budget.commands < 0) {
      throw new Runaway(`${describeRule(live)} was stopped: it keeps matching its own result.`);
    }
    const own = { rule: live, captures: capturesOf(match, command), match };
    if (live.rule.language === 'tintin') {
      this.withSpent([...chain.spent, live], () => actions.run(live, own));
      return;
    }
    let result: string | undefined;
    actions.account(live, () => {
      result = this.aliases.replace(live, command, match, chain.fromServer);
    });
    // An alias in Perl may give something else the next time, but plain text that changed nothing never will.
    const mayChange = result !== undefined && (result !== command || live.rule.language === 'perl');
    const spent = live.rule.repeat && mayChange ? chain.spent : [...chain.spent, live];
    // Perl that an alias has only touched keeps the captures that it had.
    const cause = kindOf(command, settings.commands) === 'perl' ? chain.cause : { ...chain.cause, ...own };
    for (const part of splitCommands(result ?? command, settings.commands)) {
      this.expand(part, { ...chain, cause, spent, depth: chain.depth + 1 });
    }
  }

  private withSpent(spent: readonly LiveRule<Alias>[], work: () => void): void {
    const outer = this.spentOutside;
    this.spentOutside = spent;
    try {
      work();
    } finally {
      this.spentOutside = outer;
    }
  }

  private dispatch(command: string, cause: Cause): void {
    const { session } = this;
    const syntax = session.settings.commands;
    const { perlCharacter } = syntax;
    const kind = kindOf(command, syntax);
    if (kind === 'perl') session.perl.run(command.slice(perlCharacter.length), cause);
    else if (kind === 'tintin') session.tintin.run(command, {});
    else if (perlCharacter && syntax.dialect !== 'tintin' && command.startsWith(perlCharacter)) {
      session.send(command.slice(perlCharacter.length));
    } else if (!session.settings.switches.alias || !session.startedTintin?.tryAlias(command)) session.send(command);
  }
}

function newChain(cause: Cause, fromServer: boolean): Chain {
  return { cause, fromServer, spent: [], depth: 0, budget: { commands: MAX_COMMANDS } };
}
