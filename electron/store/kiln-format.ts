// Kiln's own world file: JSON, as docs/formats.md describes it.
import type { RuleCounts } from '../../shared/protocol/transfer';
import { RULE_KINDS } from '../../shared/world/rules';
import { newId } from '../../shared/world/section';
import { FORMAT_VERSION, type Settings, type World, worldSchema } from '../../shared/world/world';
import { FileError } from './file-error';
import { refuseNewer } from './format-version';
import { jsonLineFinder, parseJson } from './json-text';
import type { LoadedWorld, WorldPlace } from './loaded-world';

export function parseKilnWorld(text: string, path: string): LoadedWorld {
  return validate(parseJson(text, path), text, path);
}

/** The settings and the number of rules. It does not check the rules, which is most of the work in a large world. */
export function parseKilnOutline(text: string, path: string): { settings: Settings; counts: RuleCounts } {
  const { rules, ...settings } = Object(parseJson(text, path));
  const counts = RULE_KINDS.map((kind) => [kind, Array.isArray(rules?.[kind]) ? rules[kind].length : 0]);
  return { settings: validate(settings, text, path).world, counts: Object.fromEntries(counts) };
}

function validate(data: unknown, text: string, path: string): LoadedWorld {
  const lineOf = jsonLineFinder(text);
  if (typeof data !== 'object' || data === null || !('formatVersion' in data)) {
    throw new FileError(path, 1, 'This is not a Kiln world: it has no "formatVersion".');
  }
  refuseNewer(data, FORMAT_VERSION, path, () => lineOf(['formatVersion']));
  const parsed = worldSchema.safeParse(data);
  if (!parsed.success) {
    const issue = parsed.error.issues[0]!;
    const place = issue.path as WorldPlace;
    throw new FileError(path, lineOf(place), `${spellPlace(place)}: ${issue.message}.`);
  }
  renewRepeatedIds(parsed.data);
  return {
    world: parsed.data,
    warnings: [],
    rulesOnly: 'rules' in data && !('name' in data || 'connection' in data),
    lineOf,
  };
}

const spellPlace = (place: WorldPlace) =>
  place.map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step)).join('');

/** A rule that was copied in a text editor has the id of its original. */
function renewRepeatedIds(world: World): void {
  const seen = new Set<string>();
  for (const kind of RULE_KINDS) {
    for (const rule of world.rules[kind]) {
      if (seen.has(rule.id)) rule.id = newId();
      seen.add(rule.id);
    }
  }
}

export function withoutPasswords(world: World): World {
  const { password: _, ...proxy } = world.connection.proxy;
  const characters = world.login.characters.map(({ password: _, ...character }) => character);
  return { ...world, connection: { ...world.connection, proxy }, login: { ...world.login, characters } };
}

export function hasPasswords(world: World): boolean {
  return Boolean(world.connection.proxy.password) || world.login.characters.some(({ password }) => password);
}

export function formatKilnWorld(world: World): string {
  return `${JSON.stringify(withoutPasswords(world), null, 2)}\n`;
}

/** A selection keeps the separator that its actions are written with. */
export function formatKilnRules({ commands: { separator }, rules }: World): string {
  return `${JSON.stringify({ formatVersion: FORMAT_VERSION, commands: { separator }, rules }, null, 2)}\n`;
}
