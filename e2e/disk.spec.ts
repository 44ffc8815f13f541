// The app gets a small disk of its own, in a private mount namespace, so the kernel's refusals are the real ones.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './harness';
import { runtime } from './harness/kiln';

const NAMESPACE = 'unshare --map-root-user --mount';
const MOUNT = 'mount -t tmpfs -o size=512k kiln disk';
/** Or else permissions would not bind root. */
const NO_OVERRIDE = 'setpriv --bounding-set=-dac_override';

const FOLDER_FAULT = { words: 'permission is denied', cause: 'chmod a-w disk', cure: 'chmod u+w disk' };
const DISK_FAULTS = [
  { words: 'the disk is full', cause: 'cat /dev/zero > disk/ballast; true', cure: 'rm disk/ballast' },
  { words: 'the disk is read-only', cause: 'mount -o remount,ro kiln disk', cure: 'mount -o remount,rw kiln disk' },
];

/** Many containers allow no namespaces. There, store/durability.test.ts alone has a write that fails halfway. */
function possibleFaults(folder) {
  mkdirSync(join(folder, 'disk'));
  if (spawnSync('sh', ['-c', `${NAMESPACE} ${MOUNT}`], { cwd: folder }).status === 0)
    return { prefix: `${NAMESPACE} ${NO_OVERRIDE}`, setUp: MOUNT, faults: [...DISK_FAULTS, FOLDER_FAULT] };
  return { prefix: process.getuid() === 0 ? NO_OVERRIDE : '', setUp: 'true', faults: [FOLDER_FAULT] };
}

async function launchBehind(prefix, folder, launch) {
  const usual = runtime();
  const executablePath = join(folder, 'start.sh');
  writeFileSync(executablePath, `#!/bin/sh\nexec ${prefix} '${usual.executablePath}' --no-sandbox "$@"\n`, {
    mode: 0o755,
  });
  process.env.KILN_TEST_RUNTIME = JSON.stringify({ ...usual, executablePath });
  return launch().finally(() => {
    process.env.KILN_TEST_RUNTIME = JSON.stringify(usual);
  });
}

test('a full or read-only disk gives a notice, and the edits are saved once it has room', async ({
  launch,
  folder,
}) => {
  const { prefix, setUp, faults } = possibleFaults(folder);
  console.log(`The disk fails with: ${faults.map(({ words }) => words).join(', ')}.`);
  const kiln = await launchBehind(prefix, folder, launch);
  const shell = (command) =>
    kiln.app.evaluate(
      (_, [command, cwd]) =>
        process.mainModule.require('node:child_process').execSync(command, { cwd, encoding: 'utf8' }),
      [command, folder],
    );
  await shell(`${setUp} && echo '{ "formatVersion": 1, "name": "Ash" }' > disk/ash.kiln`);
  const { id: sessionId } = await kiln.call('world.open', { target: join(folder, 'disk', 'ash.kiln') });
  const notices = kiln.page.getByRole('region', { name: 'Notices' });

  for (const { words, cause, cure } of faults) {
    const before = await shell('cksum disk/ash.kiln');
    await shell(cause);
    const tintinSource = `#nop ${words} ${'x'.repeat(100_000)}`;
    await kiln.call('settings.patch', { sessionId, patch: { scripts: { tintinSource } } });
    await expect(notices).toContainText(new RegExp(`Ash could not be saved: [^.]*${words}.*kept in memory`, 's'));
    expect(await shell('cksum disk/ash.kiln')).toBe(before);
    await kiln.menu('File', 'Quit Kiln');
    await expect(kiln.dialog('Quit Kiln?')).toContainText('Ash could not be saved');
    await kiln.dialog('Quit Kiln?').getByRole('button', { name: 'Cancel' }).click();
    await shell(cure);
    await expect.poll(() => shell(`grep -c '#nop ${words}' disk/ash.kiln; true`)).toBe('1\n');
    await expect(notices).toContainText('Ash is saved again');
  }
  expect(await shell('ls -A disk')).toBe('.ash.kiln.lock\nash.kiln\nbackups\n');
});
