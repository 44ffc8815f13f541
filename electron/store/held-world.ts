import { isUtf8 } from 'node:buffer';
import type { World } from '../../shared/world/world';
import { type Backup, lastGoodBackup } from './backups';
import { HeldFile } from './held-file';
import { formatKilnWorld } from './kiln-format';
import { decodeText, readBytes } from './text-file';
import { parseWorld, readWorldFile } from './world-file';

export const WORLD_BACKUPS = 12;

/** A Kiln world file, held from the start. */
export class HeldWorld extends HeldFile {
  /** `charset` is that of a file which someone else wrote. Kiln's own saves are in UTF-8. */
  constructor(
    path: string,
    private readonly charset?: string,
  ) {
    super(path);
    this.lockIfPossible();
  }

  load(): World {
    const text = this.readText();
    const { world } = parseWorld(text, this.path);
    this.known = text;
    return world;
  }

  /** Gives a notice for the player, if there is one. */
  save(world: World): string | undefined {
    return this.write(formatKilnWorld(world), WORLD_BACKUPS);
  }

  lastGoodBackup(): (Backup & { value: World }) | undefined {
    return lastGoodBackup(this.path, (path) => readWorldFile(path).world);
  }

  protected readText(): string {
    const bytes = readBytes(this.path);
    return decodeText(bytes, isUtf8(bytes) ? undefined : this.charset, this.path);
  }

  protected override check(text: string): void {
    parseWorld(text, this.path);
  }
}
