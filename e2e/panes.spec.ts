import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkToUri } from '../shared/text/link';
import { expect, expectAccessible, test } from './harness';

const copyTo = (pane) => ({ pattern: `^\\[${pane}\\]`, effects: { pane } });

test('panes take lines, count unread ones, move, resize and keep their layout', async ({
  play,
  launch,
  server,
  folder,
}) => {
  let kiln = await play({
    rules: { trigger: [copyTo('chat'), copyTo('trade')], alias: [{ pattern: '^h$', action: 'cast heal' }] },
    layout: { buttons: [{ label: 'Heal', command: 'h%;smile' }] },
  });
  const { page } = kiln;
  const pane = (name) => kiln.page.getByRole('region', { name: `${name} pane` });
  const box = async (name) => (await pane(name).boundingBox())!;
  const dockOf = (name) => kiln.page.locator('.dock', { has: pane(name) });

  await page.getByRole('button', { name: 'Heal' }).click();
  await expect.poll(() => server.lines).toEqual(['cast heal', 'smile']);
  await expect(kiln.input).toBeFocused();

  server.say('[chat] \x1b[32mWren\x1b[0m: <img src=x> anyone for the golem?', 'A breeze.', '[trade] Selling a teapot.');
  await expect(pane('chat').getByRole('log')).toHaveText('[chat] Wren: <img src=x> anyone for the golem?');
  await expect(pane('chat').getByText('Wren')).toHaveCSS('color', 'rgb(111, 191, 127)');
  await expect(kiln.input).toBeFocused();
  await page.keyboard.press('F6');
  await expect(page.getByRole('button', { name: 'Options of chat' })).toBeFocused();
  await expectAccessible(kiln, 'panes');

  await test.step('a link shows its target, and is followed by mouse or by keyboard', async () => {
    await kiln.app.evaluate(({ shell }) => {
      shell.openExternal = async (url) => void Object.assign(globalThis, { opened: url });
    });
    server.say('[trade] See https://kiln.test/pots, or \x1b]8;;send:buy%20pot\x1b\\buy one\x1b]8;;\x1b\\.');
    const address = pane('trade').getByRole('link', { name: 'https://kiln.test/pots' });
    await page.mouse.move(0, 0);
    await address.hover();
    await expect(page.getByRole('tooltip')).toHaveText('Open https://kiln.test/pots');
    await expectAccessible(kiln, 'pane-link');
    await address.click();
    await expect.poll(() => kiln.app.evaluate(() => globalThis.opened)).toBe('https://kiln.test/pots');
    await page.mouse.move(0, 0);
    const offer = pane('trade').getByRole('link', { name: 'buy one' });
    await offer.dispatchEvent('click');
    await expect(kiln.dialog('Follow this link?'), 'a click on a target not yet seen').toContainText('Send: buy pot');
    await page.getByRole('button', { name: 'Cancel' }).click();
    await expect(kiln.input).toBeFocused();
    await offer.focus();
    await expect(page.getByRole('tooltip')).toHaveText('Send: buy pot');
    await page.keyboard.press('Enter');
    await expect.poll(() => server.lines).toEqual(['cast heal', 'smile', 'buy pot']);

    const items = ['wave', 'bow'].map((command) => ({ label: command, command }));
    server.say(`[trade] \x1b]8;;${linkToUri({ type: 'menu', items })}\x1b\\Moss\x1b]8;;\x1b\\ is here.`);
    await pane('trade').getByRole('button', { name: 'Moss' }).click();
    await page.getByRole('menuitem', { name: 'Send: bow' }).click();
    await expect.poll(() => server.lines.at(-1)).toBe('bow');
  });

  const tall = (await box('chat')).height;
  await page.getByRole('separator', { name: 'Share of two panes' }).press('ArrowDown');
  await expect.poll(async () => (await box('chat')).height).toBeCloseTo(tall + 24, 0);

  await page.getByRole('button', { name: 'Close chat' }).click();
  server.say('[chat] one', '[chat] two');
  await kiln.statusBar.getByRole('button', { name: 'chat 2 unread' }).click();
  await expect(pane('chat')).toContainText('two');
  await expect(kiln.statusBar).not.toContainText('unread');

  await page.getByRole('button', { name: 'Options of chat' }).click();
  await expect(page.getByRole('menu')).toBeVisible();
  await expectAccessible(kiln, 'pane-menu');
  await page.getByRole('menuitemcheckbox', { name: 'Dock at the Top' }).click();
  await expect(dockOf('chat')).toHaveAttribute('data-side', 'top');
  await pane('trade').getByRole('heading').hover();
  await page.mouse.down();
  await page.mouse.move(600, 400, { steps: 3 });
  await page.getByText('Dock left').hover();
  await page.mouse.move(60, 300, { steps: 2 });
  await page.mouse.up();
  await expect(dockOf('trade')).toHaveAttribute('data-side', 'left');

  const before = await box('trade');
  await page.mouse.move(before.width, 400);
  await page.mouse.down();
  await page.mouse.move(before.width - 100, 400, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await box('trade')).width).toBe(before.width - 100);

  server.say(...Array.from({ length: 2500 }, (_, count) => `[chat] line ${count}.`));
  await expect(pane('chat').getByText('line 2499.')).toBeInViewport();
  await expect(pane('chat').locator('.pane-line')).toHaveCount(2000);
  await Promise.all([page.waitForEvent('load'), kiln.menu('View', 'Reload Window')]);
  await expect(pane('trade')).toContainText('Selling a teapot.');
  await kiln.close();

  kiln = await launch({ args: [join(folder, 'world.kiln')] });
  await expect(dockOf('chat')).toHaveAttribute('data-side', 'top');
  expect(await box('trade')).toMatchObject({ x: 0, width: before.width - 100 });
});

const KCWIN_SCRIPT = String.raw`
  $world->requireplugin('KCWin');
  our $notes = KCWin->new;
  $notes->set_title('Notes');
  $notes->{ENTRY}->signal_connect(activate => sub {
    $world->send('note ' . $notes->get_text);
    $notes->feed('Noted: ' . $notes->get_text . "\n");
    $notes->set_text('');
  });
  $notes->show_all;
`;

test("Perl's KCWin has its own input, and a button made in the editor asks for a grant", async ({
  play,
  server,
  folder,
}) => {
  writeFileSync(join(folder, 'notes.pl'), KCWIN_SCRIPT);
  const kiln = await play({ scripts: { perlFile: 'notes.pl' } });
  const { page } = kiln;
  const input = page.getByLabel('Input of Notes');
  await input.fill('buy clay');
  await input.press('Enter');
  await expect.poll(() => server.lines).toEqual(['note buy clay']);
  await expect(page.getByRole('log', { name: 'Notes' })).toHaveText('Noted: buy clay');
  await expect(input).toHaveValue('');
  await expectAccessible(kiln, 'kcwin');
  await page.getByRole('button', { name: 'Close Notes' }).click();
  await expect(kiln.statusBar).not.toContainText('Notes');

  await kiln.statusBar.getByRole('button', { name: 'Edit World' }).click();
  await page.getByRole('tab', { name: 'Buttons' }).click();
  await page.getByRole('button', { name: 'Add a Button' }).click();
  await page.keyboard.type('Shell');
  await page.getByLabel('Command of button 1').fill('/$world->send(`echo granted` =~ /(\\w+)/)');
  await expectAccessible(kiln, 'editor-buttons');
  await kiln.escape();

  const button = page.getByRole('group', { name: 'Buttons' }).getByRole('button', { name: 'Shell' });
  await button.click();
  await kiln
    .dialog(/run programs/)
    .getByRole('button', { name: 'Allow for this world' })
    .click();
  await expect(kiln.output).toContainText('may now run programs');
  expect(server.lines).not.toContain('granted');
  await button.click();
  await expect.poll(() => server.lines).toContain('granted');
});
