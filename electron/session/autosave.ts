import { messageOf } from '../../shared/problem';
import type { Session } from './session';
import { startedMapper } from './world-map';

/** Edits come in bursts, and one save serves for a burst. */
const SETTLE_MS = 300;
/** Perl's permanent variables change without a word, so they are looked at this often. */
const CHECK_MS = 30_000;
const RETRY_MS = 2000;

/** Saves the world without being asked. If that fails the edits stay in memory, and the player is told once. */
export class Autosave {
  private dirty = false;
  private failing = false;
  private soon: NodeJS.Timeout | undefined;
  private readonly regular = setInterval(() => this.save(), CHECK_MS).unref();

  constructor(private readonly session: Session) {}

  /** The last save of the world or of its map did not reach the disk. */
  get hasFailed(): boolean {
    return this.failing || startedMapper(this.session)?.file.failing === true;
  }

  changed(): void {
    const { options, startedPerl, closed } = this.session;
    this.dirty = true;
    if (!closed && (options.save || startedPerl)) this.soon ??= setTimeout(() => this.save(), SETTLE_MS);
  }

  /** Saves now, if there is anything to save. False if that failed. */
  save(): boolean {
    const { host, settings, closed } = this.session;
    try {
      this.write();
      if (this.failing) host.notify(`${settings.name} is saved again.`);
      this.dirty = false;
      this.failing = false;
    } catch (error) {
      const promise = closed ? '' : '\nYour edits are kept in memory, and Kiln keeps trying.';
      if (!this.failing) host.notify(`${settings.name} could not be saved: ${messageOf(error)}${promise}`);
      this.failing = true;
    }
    clearTimeout(this.soon);
    this.soon = this.failing && !closed ? setTimeout(() => this.save(), RETRY_MS).unref() : undefined;
    return !this.failing;
  }

  /** The map otherwise keeps a pace of its own. False if either failed. */
  saveWithMap(): boolean {
    this.save();
    startedMapper(this.session)?.file.save();
    return !this.hasFailed;
  }

  finish(): void {
    clearInterval(this.regular);
    this.save();
  }

  private write(): void {
    const { session } = this;
    if (session.options.save) {
      const world = session.toWorld();
      if (this.dirty) session.options.save(world);
    } else {
      // A .wrl is never written, but its permanent variables are.
      session.startedPerl?.persist();
      if (this.dirty) session.startedPerl?.saveBesideWorld();
    }
  }
}
