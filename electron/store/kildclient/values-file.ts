import { HeldFile } from '../held-file';
import { decodeText, readBytes } from '../text-file';

/** Perl dumps a byte string as it is, so a `.wrl.var` need not be text in any one charset. */
export function decodeValues(bytes: Buffer, path: string): string {
  try {
    return decodeText(bytes, undefined, path);
  } catch {
    return bytes.toString('latin1');
  }
}

/** The `.wrl.var` beside a KildClient world. It is held from its first save on. */
export class ValuesFile extends HeldFile {
  /** `loaded` is what the file held when the world was opened. */
  constructor(worldFile: string, loaded: string) {
    super(`${worldFile}.var`);
    this.known = loaded;
  }

  /** Gives a notice for the player, if there is one. */
  save(text: string): string | undefined {
    return text === this.known ? undefined : this.write(text);
  }

  protected readText(): string {
    return decodeValues(readBytes(this.path), this.path);
  }
}
