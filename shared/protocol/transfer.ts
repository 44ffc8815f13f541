// Import, export and backups.
import * as z from 'zod';
import type { Problem } from '../problem';
import { RULE_KINDS, type RuleKind } from '../world/rules';
import type { World } from '../world/world';
import { call, inSession } from './call';

export type RuleCounts = Record<RuleKind, number>;

export const countRules = (rules: World['rules']) =>
  Object.fromEntries(RULE_KINDS.map((kind) => [kind, rules[kind].length])) as RuleCounts;

/** What a file would bring. Nothing has changed yet. */
export interface ImportPreview {
  /** Names this reading of the file, so that what is applied is what was shown. */
  token: string;
  /** The file is a selection of rules, with no settings. */
  rulesOnly: boolean;
  name: string;
  /** `host:port`, or empty. */
  address: string;
  characters: string[];
  rules: World['rules'];
  /** The scripts and sounds beside the file that are copied with a new world. */
  files: string[];
  plugins: string[];
  variables: number;
  /** The lines of TinTin++ that are not rules, such as variables and functions. */
  commandLines: number;
  rooms: number;
  /** What Kiln leaves out or will ask about, since a file cannot grant itself anything. */
  notes: string[];
  warnings: Problem[];
}

export interface BackupSummary {
  /** When this version was replaced. It also names the backup. */
  time: number;
  /** Left out if the backup does not open. */
  counts?: RuleCounts;
}

const source = z.union([
  z.object({ path: z.string().min(1) }),
  /** A browser gives a dropped file's content, and not its path. `values` is that of its `.wrl.var`. */
  z.object({ name: z.string(), base64: z.base64(), values: z.base64().optional() }),
]);
export type ImportSource = z.infer<typeof source>;

/** Rule ids by kind. */
const selection = z.partialRecord(z.enum(RULE_KINDS), z.array(z.string()));
export type RuleSelection = z.infer<typeof selection>;

export const transferCalls = {
  'import.preview': call({ source, charset: z.string().optional() })<ImportPreview>(),
  /** Adds the rules to the world of `sessionId`, or else makes a new world. The answer is the world's id. */
  'import.apply': call({ token: z.string(), sessionId: z.string().optional(), only: selection.optional() })<string>(),
  /** The paths of the worlds in KildClient's own folder. */
  'import.findKildClient': call({})<string[]>(),
  /** The extension picks the format. The answer names what the file does not hold. */
  'export.write': call({ ...inSession, path: z.string().min(1), only: selection.optional(), replace: z.boolean() })<
    string[]
  >(),
  'backups.list': call(inSession)<BackupSummary[]>(),
  'backups.restore': call({ ...inSession, time: z.int() })(),
};

export type TransferEvents = Record<never, never>;
