import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './harness';

test('under `kiln serve`, the page brings its own menus and file dialog', async ({ launch, server, folder }) => {
  const file = join(folder, 'served.kiln');
  writeFileSync(file, JSON.stringify({ formatVersion: 1, connection: { host: '127.0.0.1', port: server.port } }));
  const serve = spawn(process.execPath, ['dist/kiln.js', 'serve', '--config', join(folder, 'served')]);
  try {
    const [url] = /http:\S+/.exec(String(await once(serve.stdout, 'data')))!;
    // A window with no preload script is a plain Chromium, which saves the tests a second browser.
    const { app } = await launch();
    const opened = app.waitForEvent('window');
    await app.evaluate(({ BrowserWindow }, url) => {
      globalThis.browser = new BrowserWindow({ width: 1000, height: 700, webPreferences: { spellcheck: false } });
      return globalThis.browser.loadURL(url);
    }, url);
    const page = await opened;
    const browser = { page };

    await page.getByRole('navigation', { name: 'Menus' }).getByRole('button', { name: 'File' }).click();
    await expectAccessible(browser, 'browser-menu');
    await page.getByRole('menuitem', { name: 'Play a File' }).click();
    await page.getByLabel('Path').fill(file);
    await expectAccessible(browser, 'browser-path');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('region', { name: 'Game output' })).toContainText('Welcome.');
    await expect(page.getByRole('textbox', { name: 'Command' })).toBeFocused();
    await page.keyboard.type('look\n');
    await expect.poll(() => server.lines).toEqual(['look']);

    serve.kill();
    await expect(page.getByRole('region', { name: 'Notices' })).toContainText('The link to Kiln is lost');
    await expectAccessible(browser, 'browser-playing');
  } finally {
    serve.kill();
  }
});
