// The notices of the packages that are bundled into dist/.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Vite lists the window's packages, but not those that only a style sheet brings in. */
const FONTS = ['@fontsource-variable/inter', '@fontsource/jetbrains-mono', 'jetbrains-mono'];

/** @param {string[]} inputs The files that went into the bundles. */
export function licenceNotices(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...folders, ...FONTS.map((name) => `node_modules/${name}`)].sort().map(notice).join('\n\n');
}

/** @param {string} folder */
function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`## ${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
}
