import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './harness';
import { OFFLINE, runtime } from './harness/kiln';

test('a reloaded or crashed window comes back with its connection, scrollback and timers', async ({ play, server }) => {
  const kiln = await play({ rules: { timer: [{ interval: 0.5, action: 'tick' }] }, commands: { echo: false } });
  server.say('Before the crash.');
  await Promise.all([kiln.page.waitForEvent('load'), kiln.menu('View', 'Reload Window')]);
  await expect(kiln.output).toContainText('Before the crash.');
  await expect(kiln.input).toBeFocused();

  // Playwright cannot follow a page through a crash, so from here on the main process looks at it.
  await kiln.app.evaluate(async ({ BrowserWindow }) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    const loaded = new Promise((resolve) => page.once('did-finish-load', resolve));
    process.kill(page.getOSProcessId(), 'SIGKILL');
    await loaded;
  });
  const shown = () =>
    kiln.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.textContent'),
    );
  const ticks = server.lines.length;
  server.say('After the crash.');
  await expect.poll(shown).toMatch(/Before the crash\..*After the crash\./s);
  await expect.poll(() => server.lines.length).toBeGreaterThan(ticks);
  expect(server.sockets).toHaveLength(1);
});

test('a crashed engine restarts, says so, and offers to reconnect', async ({ launch, server }) => {
  const kiln = await launch({ args: [server.link] });
  await kiln.statusBar.getByRole('button', { name: 'Save to My Worlds' }).click();
  await expect(kiln.statusBar).not.toContainText('Save to My Worlds');
  await kiln.crashEngine();
  await expect(kiln.page.getByRole('region', { name: 'Notices' })).toContainText('engine stopped and was restarted');
  await kiln.page.getByRole('button', { name: 'Reconnect' }).click();
  await expect.poll(() => [server.sockets.length, server.clients]).toEqual([2, 1]);
  await kiln.type('look');
  await expect.poll(() => server.lines).toContain('look');
});

test('a second launch hands its files and links to the first, and ends', async ({ launch, server, folder }) => {
  // This launch also shows that the shell opens its part of a data folder of format 1.
  const dataDir = join(folder, 'data');
  cpSync('electron/store/fixtures/data-1/state/window.json', join(dataDir, 'state', 'window.json'));
  const kiln = await launch({ dataDir });
  const bounds = await kiln.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
  expect(bounds).toMatchObject({ width: 900, height: 600 });
  const world = { formatVersion: 1, name: 'Handed over', connection: { host: '127.0.0.1', port: server.port } };
  writeFileSync(join(folder, 'café noir.kiln'), JSON.stringify(world));
  const { executablePath, args } = runtime();
  const targets = ['café noir.kiln', 'missing.wrl', server.link];
  const second = spawn(executablePath, [...args, OFFLINE, '--config', kiln.dataDir, ...targets], {
    cwd: folder,
    stdio: 'ignore',
  });
  try {
    expect(await once(second, 'exit', { signal: AbortSignal.timeout(60_000) })).toEqual([0, null]);
  } finally {
    second.kill();
  }
  await expect(kiln.page.getByRole('tab')).toHaveText([/Handed over, connected/, /127.0.0.1, connected/]);
  await expect(kiln.page.getByRole('region', { name: 'Notices' })).toContainText(/missing\.wrl.*no such file/);
  await expect(kiln.input).toBeFocused();
});
