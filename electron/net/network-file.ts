// state/network.json in the data folder: the proxy for all worlds, and what the player has chosen to trust.
// Trust is kept here and not in a world, so that no imported file can grant itself any.
import * as z from 'zod';
import { proxySchema } from '../../shared/world/connection';
import { section } from '../../shared/world/section';
import { describeFault } from '../store/file-error';
import { StateFile } from '../store/state-file';

const schema = () =>
  section({
    proxy: proxySchema.prefault({ type: 'none' }),
    /** SHA-256 fingerprints by `host:port`. */
    pins: z.record(z.string(), z.string()).default({}),
    /** For each game's `host:port`, the player's answer about each site that it takes sounds from. */
    soundSites: z.record(z.string(), z.record(z.string(), z.boolean())).default({}),
  });

export type NetworkFile = z.infer<ReturnType<typeof schema>>;

export const GLOBAL_PROXY_SECRET = 'global/proxy';

const fileIn = (dataDir: string) =>
  new StateFile(dataDir, 'network.json', { version: 1, parse: (fields) => schema().parse(fields), essential: true });

export const networkFilePath = (dataDir: string) => fileIn(dataDir).path;

/** Throws on a damaged file: going on without it could bypass the player's proxy. */
export function readNetworkFile(dataDir: string): NetworkFile {
  try {
    return fileIn(dataDir).read() ?? { proxy: proxySchema.parse({ type: 'none' }), pins: {}, soundSites: {} };
  } catch (error) {
    // Those who show this to the player know no file, so the message has to name it.
    throw new Error(describeFault(error));
  }
}

export function changeNetworkFile(dataDir: string, change: (file: NetworkFile) => void): void {
  const file = readNetworkFile(dataDir);
  change(file);
  fileIn(dataDir).write(file);
}
