// Passwords, in `state/passwords.json`: encrypted by the system's keychain, or plain only if the player says so.
import type { Question } from '../../shared/protocol/sessions';
import type { Secrets } from '../session/host';
import { StateFile } from '../store/state-file';

export interface Cipher {
  available(): Promise<boolean>;
  encrypt(text: string): Promise<Buffer>;
  decrypt(data: Buffer): Promise<string>;
}

/** `encrypted` is in base64. */
type Entry = { encrypted: string } | { plain: string };

const NO_KEYCHAIN = {
  title: 'This computer has no keychain',
  detail:
    'Kiln found no system keychain, such as GNOME Keyring or KWallet, to protect passwords with. It can remember ' +
    'them until it closes, or store them as plain text in its data folder, where any program of yours can read them.',
  choices: ['Remember until Kiln closes', 'Store unprotected'],
};

export class Keychain implements Secrets {
  private readonly file: StateFile<Map<string, Entry>>;
  /** Those set since Kiln started, whether or not they were stored. */
  private readonly recent = new Map<string, string>();
  private plainChoice: Promise<number> | undefined;

  constructor(
    dataDir: string,
    private readonly cipher: Cipher,
    private readonly ask: (question: Omit<Question, 'id'>) => Promise<number>,
  ) {
    this.file = new StateFile(dataDir, 'passwords.json', { version: 1, parse });
  }

  async get(key: string): Promise<string | undefined> {
    if (this.recent.has(key)) return this.recent.get(key) || undefined;
    const entry = this.read().get(key);
    if (!entry || 'plain' in entry) return entry?.plain;
    return this.cipher.decrypt(Buffer.from(entry.encrypted, 'base64')).catch(() => {
      throw new Error('The system keychain did not unlock the password. Unlock it, or enter the password again.');
    });
  }

  async set(key: string, value: string): Promise<void> {
    this.recent.set(key, value);
    const entry = value ? await this.protect(value) : undefined;
    // A later password may have come while the player was being asked.
    if (this.recent.get(key) !== value) return;
    const entries = this.read();
    if (entry) entries.set(key, entry);
    else if (!entries.delete(key)) return;
    this.file.write({ passwords: Object.fromEntries(entries) });
  }

  private async protect(value: string): Promise<Entry | undefined> {
    if (await this.cipher.available()) return { encrypted: (await this.cipher.encrypt(value)).toString('base64') };
    this.plainChoice ??= this.ask(NO_KEYCHAIN);
    return (await this.plainChoice) === 1 ? { plain: value } : undefined;
  }

  private read(): Map<string, Entry> {
    return this.file.read() ?? new Map();
  }
}

function parse({ passwords }: Record<string, unknown>): Map<string, Entry> {
  const entries = Object.entries<Entry>(Object(passwords));
  const isEntry = ({ plain, encrypted }: Record<string, unknown>) => typeof (plain ?? encrypted) === 'string';
  if (typeof passwords === 'object' && entries.every(([, entry]) => isEntry(Object(entry)))) return new Map(entries);
  throw new Error('This is not a list of passwords.');
}
