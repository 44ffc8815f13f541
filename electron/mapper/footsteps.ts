// Tells which of the player's commands moved them, from nothing but the game's text. Each command is answered in
// turn. Its answer ends at a prompt, or when the game falls quiet, and it worked unless the answer is a refusal.
import { compassNamed } from './directions';

/** How the common code bases turn down a move. */
const REFUSAL = new RegExp(
  [
    "^(alas, |sorry, )?you (can ?not|can't|are unable to) (go|move|walk|travel|leave|swim|fly|climb|do that|see any\\b)",
    '^you are (too (exhausted|tired)|still fighting|in combat)',
    '^you need (a boat|to (stand|wake|be standing|fly|swim))',
    '^(no way!|nah\\.\\.\\.|in your dreams|maybe you should get on your feet|better stand up)',
    '^(huh|what) ?[?!]',
  ].join('|'),
  'i',
);

/** These turn down a move too, but a room's own description may hold them as well. */
const OBSTACLE = new RegExp(
  [
    "^(there is|there's|you see) no (obvious )?(exit|way)",
    '^(the|that|a) .{1,40} (is|are|seems to be) (closed|locked|shut)[.!]?$',
    '^.{1,40} (blocks|bars) (your|the) (way|path)',
  ].join('|'),
  'i',
);

const MAX_TITLE = 60;
const QUIET_MS = 400;
/** Commands that a game never answers must not pile up. */
const MAX_PENDING = 500;

export interface FootstepListener {
  /** `title` is the first line of the answer, if it could be a room's name. */
  answered(command: string, title: string | undefined): void;
  refused(command: string): void;
}

export class Footsteps {
  private pending: string[] = [];
  private firstLine: string | undefined;
  private quiet: NodeJS.Timeout | undefined;

  constructor(private readonly listener: FootstepListener) {}

  /** The commands that have no complete answer yet, oldest first. */
  get waiting(): readonly string[] {
    return this.pending;
  }

  sent(command: string): void {
    // A bare Enter may get nothing at all, and would then be given the answer to the next command.
    if (command.trim() === '') return;
    if (this.pending.push(command.trim()) > MAX_PENDING) this.pending.shift();
  }

  line(text: string): void {
    if (this.pending.length === 0) return;
    const line = text.trim();
    if (!line) return;
    const describesRoom = this.pending.length === 1 && asTitle(this.firstLine) !== undefined;
    if (REFUSAL.test(line) || (!describesRoom && OBSTACLE.test(line))) {
      // With no prompts between answers, the text so far belongs to the command before the refused one.
      if (this.firstLine !== undefined && this.pending.length > 1) this.finishOne();
      this.firstLine = undefined;
      this.listener.refused(this.pending.shift()!);
      return;
    }
    this.firstLine ??= line;
    clearTimeout(this.quiet);
    this.quiet = setTimeout(() => this.finishAll(), QUIET_MS).unref();
  }

  /** A prompt alone is all that some commands get. A move gets more, so before one it is the game's own refresh. */
  prompt(): void {
    if (this.firstLine !== undefined || !compassNamed(this.pending[0] ?? '')) this.finishOne();
  }

  forget(): void {
    clearTimeout(this.quiet);
    this.pending = [];
    this.firstLine = undefined;
  }

  private finishOne(): void {
    const title = asTitle(this.firstLine);
    const command = this.pending.shift();
    this.firstLine = undefined;
    if (command !== undefined) this.listener.answered(command, title);
  }

  private finishAll(): void {
    if (this.firstLine === undefined) return;
    for (let count = this.pending.length; count > 0; count--) this.finishOne();
  }
}

/** A room's name is short, and is not a sentence. */
function asTitle(line: string | undefined): string | undefined {
  return line && line.length <= MAX_TITLE && !/[.!?:>]$/.test(line) ? line : undefined;
}
