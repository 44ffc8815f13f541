// The Debian packages that Electron and the tests need. `a | b` is either, where a release has renamed one.
import { spawnSync } from 'node:child_process';
import { run } from './set-up.mjs';

export const ELECTRON_LIBRARIES = ['libgtk-3-0t64 | libgtk-3-0', 'libasound2t64 | libasound2', 'libnss3', 'libgbm1'];

const TOOLS = ['git', 'xvfb', 'xauth', 'xdotool', 'tmux', 'openssl', 'socat', 'libsocket-wrapper'];
const PEER_CLIENTS = ['kildclient', 'kildclient-doc', 'tintin++', 'pcre2-utils'];
const PEER_SERVERS = ['tinymux', 'microsocks', 'tinyproxy-bin', 'stunnel4', 'libtelnet-utils'];
export const TEST_PACKAGES = [...ELECTRON_LIBRARIES, ...TOOLS, ...PEER_CLIENTS, ...PEER_SERVERS];

/** Slim container images unpack nothing into /usr/share/doc, and a test reads KildClient's manual. */
const KEEP_MANUAL = ['-o', 'Dpkg::Options::=--path-include=/usr/share/doc/kildclient*'];

/**
 * Installs the packages that are missing when run as root, and otherwise names the command.
 * @param {string[]} wanted
 * @returns {boolean} False if some are known to be missing still.
 */
export function installSystemPackages(wanted) {
  const installed = installedPackages();
  if (!installed) {
    console.error(`These Debian packages are needed, or their like on this system: ${wanted.join(', ')}`);
    return true;
  }
  const missing = wanted.filter((choice) => !choice.split(' | ').some((name) => installed.has(name))).join(', ');
  if (!missing) return true;
  if (process.getuid?.() !== 0) {
    console.error(`Some system packages are missing. To install them:\n`);
    console.error(`  sudo apt-get satisfy --no-install-recommends '${missing}'\n`);
    return false;
  }
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  // One source that cannot be reached fails the update, though the others may have all that is needed.
  spawnSync('apt-get', ['update', '-qq'], { stdio: 'inherit', env });
  run('apt-get', ['satisfy', '-qq', '--no-install-recommends', ...KEEP_MANUAL, missing], { env });
  return true;
}

/** Undefined on a system that is not of Debian's family. */
function installedPackages() {
  const listing = spawnSync('dpkg-query', ['-W', '-f', '${db:Status-Status} ${Package}\n'], { encoding: 'utf8' });
  return listing.error ? undefined : new Set(listing.stdout.match(/(?<=^installed ).*/gm));
}
