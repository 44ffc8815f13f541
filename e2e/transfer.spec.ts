import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './harness';
import { WorldEditor } from './world-editor';

const FIXTURES = join(__dirname, '../electron/store/fixtures');

/** Drops real files on the window, as the desktop does. */
async function drop(kiln, ...files) {
  const devtools = await kiln.app.context().newCDPSession(kiln.page);
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await devtools.send('Input.dispatchDragEvent', {
      type,
      x: 300,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
}

test("KildClient's worlds are offered and imported, a dropped file is previewed, and a damaged world recovered", async ({
  launch,
  folder,
}) => {
  const home = join(folder, 'home');
  mkdirSync(home);
  cpSync(FIXTURES, join(home, '.kildclient'), { recursive: true });
  const kiln = await launch({ env: { HOME: home } });
  const { page } = kiln;

  await test.step('a bad file names its line and changes nothing', async () => {
    writeFileSync(join(folder, 'bad.wrl'), '<kcworld>\n<name>Bad</name>\n<host>a & b</host>\n</kcworld>\n');
    await drop(kiln, join(folder, 'bad.wrl'));
    const dialog = kiln.dialog('Import bad.wrl');
    await expect(dialog.getByRole('alert')).toContainText('bad.wrl:3: XML allows no bare &');
    await expect(dialog.getByRole('button', { name: 'Import' })).toBeDisabled();
    await expectAccessible(kiln, 'import-error');
    await kiln.escape();
  });
  await test.step('a drop shows what it brings', async () => {
    await drop(kiln, join(FIXTURES, 'everything.wrl'), join(FIXTURES, 'everything.wrl.var'));
    await expect(kiln.dialog('Import everything.wrl')).toContainText(/Mira, Tomás.*everything\.pl.*3 triggers/s);
    await expectAccessible(kiln, 'import');
    await kiln.escape();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    expect(await kiln.call('world.list', {})).toEqual([]);
  });
  await test.step('all of ~/.kildclient', async () => {
    await page.getByRole('button', { name: 'Import from KildClient' }).click();
    const dialog = kiln.dialog('Import from KildClient');
    await expect(dialog).toContainText('3 triggers, 2 aliases, 2 macros, 2 timers, 9 hooks');
    await expectAccessible(kiln, 'import-kildclient');
    await dialog.getByRole('button', { name: 'Import 2 Worlds' }).click();
    await page.getByRole('button', { name: 'Remember until Kiln closes' }).click();
    await expect.poll(() => kiln.call('world.list', {})).toHaveLength(2);
  });
  await test.step('a damaged file is set aside, and its backup offered', async () => {
    const { id } = (await kiln.call('world.list', {})).find(({ characters }) => characters.length > 0);
    const { id: sessionId } = await kiln.call('world.edit', { worldId: id });
    await kiln.call('settings.patch', { sessionId, patch: { name: 'Renamed' } });
    await kiln.call('session.close', { sessionId });
    const worlds = join(kiln.dataDir, 'worlds');
    writeFileSync(join(worlds, `${id}.kiln`), '{ "formatVersion": 1, "na');
    const opening = kiln.call('world.edit', { worldId: id });
    await page.getByRole('button', { name: 'Restore the backup' }).click();
    expect((await opening).name).toBe('Test');
    const aside = readdirSync(worlds).find((name) => name.includes('.damaged-'));
    expect(readFileSync(join(worlds, aside), 'utf8')).toBe('{ "formatVersion": 1, "na');
  });
});

test('selected rules are exported for KildClient, with their losses named, and imported into a world', async ({
  play,
  server,
  folder,
}) => {
  const trigger = [
    { pattern: 'hungry', action: 'eat', effects: { sound: 'bell' } },
    { pattern: 'thirsty', action: 'drink' },
    { pattern: 'tired', action: 'rest' },
  ];
  const kiln = await play({ rules: { trigger } });
  const editor = await WorldEditor.open(kiln, 'Triggers');
  await editor.rows.nth(0).click();
  await editor.rows.nth(2).click({ modifiers: ['Control'] });
  await kiln.chooseFile(join(folder, 'needs.wrl'));
  await editor.click('Export selected rules…');
  const exporting = kiln.dialog(/^Export/);
  await expect(exporting.getByRole('checkbox', { checked: true })).toHaveCount(2);
  await exporting.getByLabel('Format').selectOption('wrl');
  await expectAccessible(kiln, 'export');
  await exporting.getByRole('button', { name: 'Export' }).click();
  await expect(exporting).toContainText('The trigger "hungry" will not play a sound.');
  await expectAccessible(kiln, 'exported');
  await exporting.getByRole('button', { name: 'Done' }).click();
  expect(readFileSync(join(folder, 'needs.wrl'), 'utf8')).toMatch(/<kcworld-export>(?!.*thirsty).*hungry.*tired/s);

  await editor.click('Delete');
  await expect(editor.rows).toHaveCount(1);
  await editor.click('Import rules…');
  const importing = kiln.dialog('Import needs.wrl');
  await importing.getByRole('checkbox', { name: /hungry/ }).uncheck();
  await expectAccessible(kiln, 'import-rules');
  await importing.getByRole('button', { name: 'Import' }).click();
  await expect(editor.rows).toHaveText([/thirsty/, /tired/]);
  server.say('You are hungry.', 'You are tired.');
  await expect.poll(() => server.lines).toEqual(['rest']);
});
