import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './harness';
import { placeOf } from './output-rows';
import { WorldEditor } from './world-editor';

const trigger = (pattern, action, name = '') => ({ pattern, action, name });
const saved = (folder) => JSON.parse(readFileSync(join(folder, 'world.kiln'), 'utf8'));

test('the list searches, groups, reorders, duplicates, deletes and undoes, by mouse and by keyboard', async ({
  play,
  folder,
  server,
}) => {
  const kiln = await play({
    rules: {
      trigger: [
        trigger('hits you', 'parry', 'fight'),
        trigger('is dead', 'loot', 'fight'),
        trigger('hungry', 'eat'),
        trigger('thirsty', 'drink'),
      ],
    },
  });
  const { keyboard } = kiln.page;
  const editor = await WorldEditor.open(kiln, 'Triggers');
  const row = (text) => editor.rows.filter({ hasText: text }).first();
  const expectSaved = (field, values) =>
    expect.poll(() => saved(folder).rules.trigger.map((rule) => rule[field])).toEqual(values);
  await expect(editor.rows).toHaveText([/fight2 triggers/, /hits you/, /is dead/, /hungry/, /thirsty/]);

  await test.step('hits are counted while it is open', async () => {
    server.say('You are hungry.', 'Still hungry.');
    await expect(row('hungry')).toContainText(/2 hits.* ms/);
  });
  await test.step('search', async () => {
    await editor.field('Search triggers').fill('LOOT');
    await expect(editor.rows).toHaveText([/is dead/]);
    await editor.field('Search triggers').fill('');
  });
  await test.step('a group is switched and folded as one', async () => {
    await editor.field('Use the group fight').click();
    await expectSaved('enabled', [false, false, true, true]);
    await editor.click('Fold fight');
    await expect(editor.rows).toHaveCount(3);
    await editor.click('Unfold fight');
  });
  await test.step('reorder', async () => {
    await row('thirsty').dragTo(row('fight'), { targetPosition: { x: 100, y: 5 } });
    await expectSaved('action', ['drink', 'parry', 'loot', 'eat']);
    await row('thirsty').click();
    await keyboard.press('Alt+ArrowDown');
    await expectSaved('action', ['parry', 'drink', 'loot', 'eat']);
    await expect(editor.rows).toHaveText([/fight/, /hits you/, /is dead/, /thirsty/, /hungry/]);
  });
  await test.step('select several, name them, delete them and undo', async () => {
    await keyboard.press('Shift+ArrowDown');
    await expect(editor.dialog).toContainText('2 triggers selected');
    await expectAccessible(kiln, 'editor-selection');
    await editor.field('Group name').fill('needs');
    await keyboard.press('Enter');
    await expectSaved('name', ['fight', 'needs', 'fight', 'needs']);
    await row('needs').click();
    await keyboard.press('Delete');
    await expectSaved('action', ['parry', 'loot']);
    await keyboard.press('Control+z');
    await expectSaved('action', ['parry', 'drink', 'loot', 'eat']);
    await keyboard.press('Control+Shift+z');
    await expect(editor.rows).toHaveCount(3);
  });
  await test.step('undo outlives the dialog, and takes back typing in one step', async () => {
    await editor.done();
    await WorldEditor.open(kiln, 'Triggers');
    await editor.click('Undo');
    await row('hungry').click();
    await editor.click('Duplicate');
    await expect(editor.rows).toHaveCount(7);
    await editor.field('Send').pressSequentially('now ');
    await expectSaved('action', ['parry', 'drink', 'loot', 'eat', 'now eat']);
    await editor.click('Undo');
    await expect(editor.field('Send')).toHaveText('eat');
  });
  await test.step('a whole kind is switched off', async () => {
    await editor.field('Use triggers').click();
    await expect.poll(() => saved(folder).switches.trigger).toBe(false);
  });
  await test.step('what is being typed outlasts a reload, and a quit that asks nothing', async () => {
    await editor.goTo('Connection');
    await editor.fill({ Name: 'Typed at the last moment' });
    await Promise.all([kiln.page.waitForEvent('load'), kiln.menu('View', 'Reload Window')]);
    await expect(kiln.page).toHaveTitle(/^Typed at the last moment/);
    await WorldEditor.open(kiln, 'Triggers');
    await row('thirsty').click();
    await expect(editor.field('Send')).toHaveText('drink');
    await editor.field('Pattern').press('Enter');
    await keyboard.type('now ');
    await kiln.close();
    expect(saved(folder).rules.trigger[1].action).toBe('now drink');
  });
});

test('a trigger is made from a line with no code, tried, and then explains the next such line', async ({
  play,
  server,
}) => {
  const kiln = await play();
  const { page } = kiln;
  const contextMenuOf = async (text, item) => {
    const { x, y } = await placeOf(kiln.output, text);
    await page.mouse.click(x, y, { button: 'right' });
    await page.getByRole('menuitem', { name: item }).click();
  };
  server.say('Wren tells you: meet at the mill');
  await contextMenuOf('Wren tells you', 'Make a Trigger from This Line');
  const editor = await WorldEditor.open(kiln);
  await expect(editor.field('Result of the test')).toContainText('MatchesWren tells you: meet at the mill');
  await editor.click('Open in the pattern lab');
  await expect(kiln.dialog(/lab/i)).toContainText('meet at the mill');
  await kiln.escape();

  await editor.fill({ Pattern: '^(\\w+ tells you: (.*)' });
  await expect(editor.dialog.getByRole('alert')).toContainText(/missing closing parenthesis/i);
  await expectAccessible(kiln, 'editor-broken-pattern');
  server.say('It rains.');
  await expect(page.locator('.xterm-rows')).toContainText('It rains.');
  await editor.fill({ Pattern: '^(\\w+) tells you: (.*)', Send: 'reply on my way, $1' });
  await expect(editor.field('Result of the test')).toHaveText(
    /\$1\s*Wren\$2\s*meet at the millWould sendreply on my way, Wren/,
  );
  await editor.click('Highlight');
  await expectAccessible(kiln, 'editor-trigger');
  await editor.click('Replace text');
  await editor.fill({ 'Show instead': '[$1] $2' });
  await editor.click('Copy to a pane');
  await editor.click('Switch a group');
  await editor.fill({ 'Group to switch': 'walking' });
  await editor.dialog.getByText('More options').click();
  await expectAccessible(kiln, 'editor-effects');
  await editor.done();
  expect(server.lines).toEqual([]);

  server.say('Moss tells you: bring rope');
  await expect.poll(() => server.lines).toEqual(['reply on my way, Moss']);
  await expect(page.getByRole('log', { name: 'Chat' })).toContainText('bring rope');
  await contextMenuOf('bring rope', 'Why Did This Happen?');
  const why = kiln.dialog('Why did this happen?');
  await expect(why).toContainText(
    /\$1 = Moss.*highlighted the match.*replaced the match.*pane "Chat".*Sentreply on my way, Moss/s,
  );
  await expectAccessible(kiln, 'why');
  await why.getByRole('button', { name: 'Edit the trigger' }).click();
  await expect(editor.field('Show instead')).toHaveValue('[$1] $2');
  await editor.done();

  await kiln.menu('Tools', 'Test Triggers');
  const rehearsal = kiln.dialog('Test triggers');
  await rehearsal.getByRole('textbox').fill('Ada tells you: hi\nIt rains.');
  await expect(rehearsal).toContainText(/Would sendreply on my way, Ada.*It rains.No trigger matches/s);
  await expectAccessible(kiln, 'test-triggers');
  expect(server.lines).toHaveLength(1);
  expect(await page.locator('.xterm-rows').textContent(), 'half a pattern was never in force').not.toContain('broken');
});

test('macros warn of clashes, settings apply at once, and a backup is restored without hanging up', async ({
  play,
  server,
  folder,
}) => {
  const many = Array.from({ length: 10_000 }, (_, index) => trigger(`^omen number ${index}$`, `bow ${index}`));
  writeFileSync(join(folder, 'more.tin'), '#nop aliases\n#alias {gt} {tell group %0}\n');
  const kiln = await play({ rules: { trigger: many }, scripts: { tintinFile: 'more.tin' } });
  const { keyboard } = kiln.page;
  const editor = await WorldEditor.open(kiln, 'Triggers');

  await test.step('10,000 triggers draw only the rows in sight', async () => {
    await editor.rows.first().click();
    await keyboard.press('End');
    await expect(editor.field('Send')).toHaveText('bow 9999');
    expect(await editor.rows.count()).toBeLessThan(40);
  });
  await test.step("a script's rule shows its file and line, and can be tried", async () => {
    await editor.goTo('Aliases');
    await editor.rows.filter({ hasText: 'more.tin:2' }).click();
    await expect(editor.dialog).toContainText('From more.tin, line 2.');
    await editor.fill({ 'Try it on a command': 'gt hello' });
    await expect(editor.field('Result of the test')).toContainText('tell group hello');
    await expectAccessible(kiln, 'editor-tintin');
  });
  await test.step('macro keys', async () => {
    await editor.goTo('Macros');
    await editor.add('Macro');
    await kiln.escape();
    await editor.click('Key: Choose a key');
    await keyboard.press('a');
    await expect(editor.dialog.getByRole('alert')).toContainText('types a character');
    await editor.click('Key: A');
    await keyboard.press('Control+e');
    await expect(editor.dialog).toContainText('also the shortcut of "Edit World…"');
    await expectAccessible(kiln, 'editor-macro');
  });
  await test.step('Perl is completed, with help', async () => {
    await editor.field('Language').selectOption('perl');
    await editor.field('Run').pressSequentially('$world->sendn');
    await expect(editor.dialog.getByRole('listbox', { name: 'Completions' })).toHaveText('$world->sendnoecho');
    await expect(editor.dialog.locator('.code-help')).toContainText('$world->sendnoecho(');
    await expectAccessible(kiln, 'editor-perl');
    await editor.dialog.getByRole('option', { name: '$world->sendnoecho' }).click();
    await expect(editor.field('Run')).toHaveText('$world->sendnoecho');
  });
  await test.step('settings', async () => {
    for (const page of ['Connection', 'Gauges', 'Logging', 'Scripts', 'Commands']) {
      await editor.goTo(page);
      await expectAccessible(kiln, `editor-${page.toLowerCase()}`);
    }
    await editor.fill({ 'Command separator': '|' });
    await kiln.escape();
    await kiln.type('sit|rest');
    await expect.poll(() => server.lines).toEqual(['sit', 'rest']);
  });
  await test.step('restore', async () => {
    await WorldEditor.open(kiln, 'Backups');
    await expect(editor.dialog.getByRole('listitem').last()).toContainText(/10,000 triggersRestore/);
    await expectAccessible(kiln, 'editor-backups');
    await editor.dialog.getByRole('button', { name: 'Restore' }).last().click();
    await kiln.dialog('Restore this backup?').getByRole('button', { name: 'Restore' }).click();
    await expect.poll(() => saved(folder)).toMatchObject({ commands: { separator: '%;' }, rules: { macro: [] } });
    await expect(editor.dialog.getByRole('listitem').first()).toContainText('1 macro');
    server.say('omen number 77');
    await expect.poll(() => server.lines).toContain('bow 77');
    expect(server.sockets).toHaveLength(1);
  });
});
