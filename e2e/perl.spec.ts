import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './harness';

test('plugins and permanent variables are managed in the editor, and scripts open panes and dialogs', async ({
  play,
  server,
}, { outputDir }) => {
  const kiln = await play({ scripts: { timeLimitSeconds: 60 } });
  const { page } = kiln;
  await kiln.type('/$gold = 250; %bag = (food => { bread => 2 }); $world->makepermanent(qw(%bag)); $world->send(1)');
  await expect.poll(() => server.lines).toContain('1');

  await kiln.menu('World', 'Edit World');
  const editor = kiln.dialog(/^Edit /);
  await editor.getByRole('tab', { name: 'Plugins' }).click();
  for (const name of ['notes', 'channels']) {
    await editor.getByRole('button', { name: 'Add a Plugin' }).click();
    await page.getByRole('menuitem', { name: new RegExp(`^${name}`) }).click();
    // The first plugin replaces the empty page, and its button with it.
    await expect(editor.getByRole('switch', { name: `Enable ${name}` })).toBeChecked();
    await expect(page.getByRole('menu')).toBeHidden();
  }
  await editor.getByRole('button', { name: 'Help on notes' }).click();
  await expect(editor).toContainText('/notes::edit opens');

  const header = 'package greeter;\n#: Version: 1.2\n#: Description: Bows to everyone\n';
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(join(outputDir, 'greeter.pl'), `${header}$::world->alias('^hi$', 'bow');\n`);
  await kiln.chooseFile(join(outputDir, 'greeter.pl'));
  await editor.getByRole('button', { name: 'Add a Plugin' }).click();
  await expect(page.getByRole('menu')).toBeVisible();
  await expectAccessible(kiln, 'perl-plugin-menu');
  await page.getByRole('menuitem', { name: 'From a File' }).click();
  const question = page.getByRole('button', { name: 'Allow for this world' });
  await question.click();
  await expect(question).toBeHidden();
  await expect(editor.getByRole('switch', { name: 'Enable greeter' })).toBeChecked();
  await editor.getByRole('button', { name: 'Move greeter up' }).click();
  await expect(editor.getByRole('listitem').nth(1)).toContainText('greeter');
  await expectAccessible(kiln, 'perl-plugins');

  await editor.getByRole('tab', { name: 'Perl Variables' }).click();
  await expect(editor.getByRole('textbox', { name: '%bag' })).toHaveValue(/"bread" => 2/);
  await editor.getByRole('textbox', { name: 'Keep a variable' }).fill('gold');
  await editor.getByRole('button', { name: 'Add', exact: true }).click();
  const gold = editor.getByRole('textbox', { name: '$gold', exact: true });
  await expect(gold).toHaveValue('250');
  await gold.fill('300 +');
  await gold.blur();
  await expect(editor.getByRole('alert')).toContainText('syntax error');
  await expectAccessible(kiln, 'perl-variables');
  await gold.fill('300 + 1');
  await gold.blur();
  await expect(gold).toHaveValue('301');
  await editor.getByRole('button', { name: 'Done' }).click();

  await kiln.type('/notes::edit');
  await kiln.dialog('Notes').getByRole('textbox').fill('The key is in the mill.');
  await expectAccessible(kiln, 'perl-notes');
  await kiln.dialog('Notes').getByRole('button', { name: 'Done' }).click();
  await kiln.type('/$world->getkeycode');
  const key = kiln.dialog('Name of a key').getByRole('textbox');
  await key.press('Shift+F5');
  await expect(key).toHaveValue('<Shift>F5');
  await expectAccessible(kiln, 'perl-key-name');
  await key.press('Escape');

  await kiln.type('/channels::new("Tells", "tells you"); $world->send("$gold $notes::notetext")');
  await expect.poll(() => server.lines).toContain('301 The key is in the mill.');
  server.say('Mira tells you: \x1b[32mwell met\x1b[0m');
  await expect(page.getByRole('log', { name: 'Tells' })).toContainText('Mira tells you: well met');
  await page.getByRole('textbox', { name: 'Input of Tells' }).fill('hi');
  await page.keyboard.press('Enter');
  await expect.poll(() => server.lines).toContain('bow');
  await expectAccessible(kiln, 'perl-pane');
});
