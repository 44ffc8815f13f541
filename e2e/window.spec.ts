import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './harness';

test('tabs show state and unread lines, and two worlds stand side by side', async ({ play, server }) => {
  const kiln = await play({ rules: { macro: [{ key: 'Ctrl+KeyT', action: 'taunt' }] } });
  const { page } = kiln;
  await expect(kiln.input).toBeFocused();
  await page.keyboard.press('Control+t');
  await expect.poll(() => server.lines, 'a macro wins over a shortcut').toEqual(['taunt']);

  await kiln.menu('World', 'Log to a File');
  await expect(kiln.statusBar).toContainText('Logging');
  await kiln.command('Log to a File');
  await expect(kiln.statusBar).not.toContainText('Logging');

  await page.keyboard.press('Control+Shift+K');
  await kiln.dialog('Quick connect').getByLabel('Address').fill(server.link);
  await expectAccessible(kiln, 'quick-connect');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tab', { selected: true })).toHaveText('127.0.0.1, connected');
  await expect(kiln.input).toBeFocused();
  server.sockets[0].write('one\r\ntwo\r\nthree\r\n');
  await expect(page.getByRole('tab').first()).toHaveText('Test world, connected3 unread');
  await page.keyboard.press('Control+1');
  await expect(kiln.output).toContainText('three');
  await expect(page.getByRole('tab').first()).toHaveText('Test world, connected');

  await kiln.menu('View', 'Two Worlds Side by Side');
  await expect(page.locator('.world')).toHaveCount(2);
  await page.keyboard.press('Control+Tab');
  await expect(page.locator('.world').last().getByRole('textbox', { name: 'Command' })).toBeFocused();
  server.answer('wave', 'You wave.\r\n');
  await page.keyboard.type('wave\n');
  await expect(page.locator('.world').last()).toContainText('You wave.');
  await expect(page.locator('.world').first()).not.toContainText('wave');
  await expectAccessible(kiln, 'side-by-side');

  await kiln.statusBar.getByRole('button', { name: /^Connected to/ }).click();
  await expect(kiln.dialog('World details')).toContainText(/\d+ (B|bytes)/);
  await kiln.escape();
  await expect(kiln.input).toBeFocused();

  await page.keyboard.press('Control+Shift+D');
  await expect(page.getByRole('tab').last()).toHaveText('127.0.0.1, disconnected');
  await page.getByRole('tab').last().dragTo(page.getByRole('tab').first());
  await expect(page.getByRole('tab')).toHaveText([/127/, /Test world/]);
  await kiln.statusBar.getByRole('button', { name: 'Connect', exact: true }).click();
  await expect.poll(() => server.clients).toBe(2);

  await Promise.all([page.waitForEvent('load'), kiln.menu('View', 'Reload Window')]);
  await expect(page.getByRole('tab'), 'the tabs outlast a reload').toHaveText([/127/, /Test world/]);
  await expect(page.locator('.world')).toHaveCount(2);

  await kiln.crashEngine();
  await page.getByRole('button', { name: 'Reconnect' }).click();
  await expect(page.getByRole('tab')).toHaveText([/127.0.0.1, connected/, /Test world, connected/]);

  const closeWindow = () => kiln.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await closeWindow();
  await expect(kiln.dialog('Quit Kiln?')).toContainText('connected to 127.0.0.1 and Test world');
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(server.clients).toBe(2);
  await closeWindow();
  const ended = once(kiln.app.process(), 'exit');
  // The page may be gone before the click is confirmed.
  await page
    .getByRole('button', { name: 'Quit' })
    .click()
    .catch(() => {});
  expect(await ended).toEqual([0, null]);
});

test('the palette, preferences, the list of shortcuts and the manual', async ({ play, launch }) => {
  let kiln = await play();
  const { page } = kiln;
  await expect(kiln.input).toBeFocused();
  await page.keyboard.press('Control+Shift+P');
  await expect(kiln.dialog('Command palette').getByRole('combobox')).toBeFocused();
  await expectAccessible(kiln, 'palette');
  await page.keyboard.type('prefer\n');

  const preferences = kiln.dialog('Preferences');
  await expect(preferences.getByLabel('Theme')).toBeVisible();
  await expectAccessible(kiln, 'preferences');
  await preferences.getByLabel('High contrast').click();
  await preferences.getByLabel('Reduce motion').click();
  await expectAccessible(kiln, 'preferences-contrast');
  await expect(preferences).toHaveCSS('animation-duration', '0s');
  await preferences.getByRole('tab', { name: 'Alerts' }).click();
  await preferences.getByLabel('Volume').fill('101');
  await expect(preferences.getByRole('alert')).toContainText('100');
  await expectAccessible(kiln, 'alerts-page');
  await preferences.getByLabel('Volume').fill('25');
  await kiln.escape();
  await expect(kiln.input).toBeFocused();

  await page.keyboard.press('Control+/');
  const shortcuts = kiln.dialog('Keyboard shortcuts');
  await expect(shortcuts).toContainText('Close WorldCtrl+W');
  const keys = await shortcuts.locator('kbd').allTextContents();
  expect(
    keys.filter((key, position) => keys.indexOf(key) !== position),
    'keys with two meanings',
  ).toEqual([]);
  await expectAccessible(kiln, 'shortcuts');
  await kiln.escape();

  await page.keyboard.press('F1');
  const manual = kiln.dialog('Manual');
  await expect(manual.getByRole('heading', { name: 'Getting started' })).toBeVisible();
  await expectAccessible(kiln, 'manual');
  await manual.getByRole('link', { name: 'a chat pane' }).click();
  await expect(manual.getByRole('heading', { name: 'Panes', exact: true })).toBeInViewport();
  await manual.getByLabel('Search the manual').fill('appimage chmod');
  await expect(manual.getByRole('heading', { name: 'Installing', exact: true })).toBeAttached();
  await kiln.escape();
  await kiln.menu('File', 'Preferences');
  await preferences.getByLabel('Theme').selectOption('Light');
  await kiln.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(900, 700));
  await expect.poll(() => page.evaluate(() => innerWidth)).toBe(900);
  await kiln.close();

  kiln = await launch();
  await expect(kiln.page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(kiln.page.locator('html')).toHaveAttribute('data-contrast', 'more');
  expect(await kiln.call('preferences.get', {})).toMatchObject({ volume: 25 });
  expect(await kiln.page.evaluate(() => innerWidth)).toBe(900);
});

/** A tenth of a second of silence. */
function wave() {
  const header = '52494646 44030000 57415645 666d7420 10000000 01000100 401f0000 401f0000 01000800 64617461 20030000';
  return Buffer.concat([Buffer.from(header.replaceAll(' ', ''), 'hex'), Buffer.alloc(800, 128)]);
}

test('a trigger plays a sound and raises a notification', async ({ play, server, folder }) => {
  writeFileSync(join(folder, 'ding.wav'), wave());
  const trigger = { pattern: '^Bob tells you: (.*)', effects: { sound: 'ding.wav', notify: 'Bob: $1' } };
  const kiln = await play({ rules: { trigger: [trigger] } });
  await kiln.app.evaluate(({ Notification }) => {
    globalThis.notified = [];
    Notification.prototype.show = function () {
      globalThis.notified.push(this);
    };
  });
  await kiln.page.evaluate(() => {
    const { play } = HTMLMediaElement.prototype;
    globalThis.played = [];
    HTMLMediaElement.prototype.play = function () {
      const sound = { volume: this.volume, seconds: 0 };
      globalThis.played.push(sound);
      this.addEventListener('loadedmetadata', () => Object.assign(sound, { seconds: this.duration }));
      return play.call(this);
    };
  });
  const notified = () => kiln.app.evaluate(() => globalThis.notified.map(({ body }) => body));
  const played = () => kiln.page.evaluate(() => globalThis.played);

  await kiln.menu('File', 'My Worlds');
  await expect(kiln.page.getByRole('heading', { name: 'My worlds' })).toBeVisible();
  server.say('Bob tells you: <b>hi</b>');
  await expect.poll(played).toEqual([{ volume: 0.8, seconds: 0.1 }]);
  await expect.poll(notified).toEqual([process.platform === 'linux' ? 'Bob: &lt;b&gt;hi&lt;/b&gt;' : 'Bob: <b>hi</b>']);
  await kiln.app.evaluate(() => globalThis.notified[0].emit('click'));
  await expect(kiln.output).toContainText('<b>hi</b>');

  await kiln.menu('Tools', 'Mute Sounds');
  await expect.poll(() => kiln.call('preferences.get', {})).toMatchObject({ sounds: false });
  await kiln.call('preferences.patch', { patch: { notifications: 'never' } });
  server.say('Bob tells you: again');
  await expect(kiln.output).toContainText('again');
  expect([(await played()).length, (await notified()).length]).toEqual([1, 1]);
});

test('with no keychain, a password is stored only after a question', async ({ play, launch, server, folder }) => {
  const noKeychain = { env: { DBUS_SESSION_BUS_ADDRESS: 'disabled:', XDG_CURRENT_DESKTOP: '' } };
  const kiln = await play({ login: { style: 'diku', characters: [{ name: 'Ada' }] } }, noKeychain);
  const file = join(kiln.dataDir, 'state', 'passwords.json');
  const sessionId = await kiln.sessionId();
  const stored = kiln.call('settings.setPassword', { sessionId, character: 'Ada', password: 'sesame' });
  const question = kiln.dialog('This computer has no keychain');
  await expect(question.getByRole('button', { name: 'Remember until Kiln closes' })).toBeFocused();
  await kiln.page.keyboard.type('say hello\n');
  await expectAccessible(kiln, 'question');
  expect(existsSync(file)).toBe(false);
  await question.getByRole('button', { name: 'Store unprotected' }).click();
  await stored;
  await expect(kiln.input).toBeFocused();
  await kiln.close();
  expect(readFileSync(join(folder, 'world.kiln'), 'utf8')).not.toContain('sesame');

  await launch({ ...noKeychain, args: [join(folder, 'world.kiln')] });
  await expect.poll(() => server.lines.slice(-2)).toEqual(['Ada', 'sesame']);
});
