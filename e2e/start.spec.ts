import { expect, expectAccessible, test } from './harness';

test('a newcomer plays the practice world by keyboard alone, and then finds it among their worlds', async ({
  launch,
}) => {
  const kiln = await launch();
  const { page } = kiln;
  await expect(page.getByRole('button', { name: 'Play the Practice World' })).toBeFocused();
  await expectAccessible(kiln, 'start-empty');

  await page.keyboard.press('Enter');
  await expect(kiln.output).toContainText('What is your name?');
  await expect(kiln.input).toBeFocused();
  await page.keyboard.type('Ada\n');
  await expect(page.getByLabel('Password')).toBeFocused();
  await page.keyboard.type('clay\n');
  await expect(kiln.output).toContainText('Village Square');
  await expect(page).toHaveTitle('Practice world – Kiln');
  await expectAccessible(kiln, 'playing');

  await page.keyboard.press('Control+k');
  await expect(kiln.dialog('Command palette').getByRole('combobox')).toBeFocused();
  await page.keyboard.type('aliases\n');
  await expect(kiln.dialog(/^Edit /)).toContainText('No aliases yet');
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByLabel('Pattern', { exact: true })).toBeFocused();
  await expect(page.getByRole('textbox', { name: 'Replace it with' })).toBeVisible();
  await page.keyboard.type('rb\nring the copper bell');
  await kiln.escape();
  await expect(kiln.input).toBeFocused();
  await page.keyboard.type('rb\n');
  await expect(kiln.output).toContainText('BONG!');

  await page.keyboard.press('Control+w');
  await expect(kiln.dialog('Close Practice world?')).toContainText('still connected');
  await expectAccessible(kiln, 'close-warning');
  await kiln.escape();
  await expect(kiln.input).toBeFocused();
  await page.keyboard.press('Control+w');
  await expect(page.getByRole('button', { name: 'Close World' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Practice world Built in' })).toBeFocused();
});

test('quick connect, then keeping, copying and deleting the world, and opening it at start', async ({
  launch,
  server,
}) => {
  let kiln = await launch();
  const address = kiln.page.getByLabel('Address');
  await address.fill('127.0.0.1:99999');
  await address.press('Enter');
  await expect(kiln.page.getByRole('alert')).toContainText('from 1 to 65535');
  await address.fill(`127.0.0.1 ${server.port}`);
  await address.press('Enter');
  await expect(kiln.output).toContainText('Welcome.');
  await expect(kiln.input).toBeFocused();

  await kiln.menu('World', 'Aliases');
  await kiln.page
    .getByRole('button', { name: /^New alias/i })
    .first()
    .click();
  await kiln.page.keyboard.type('rb');
  await kiln.page.getByRole('button', { name: 'Close', exact: true }).click();
  await kiln.menu('File', 'Close World');
  await expect(kiln.dialog('Close 127.0.0.1?')).toContainText('Your changes to 127.0.0.1 are not saved');
  await kiln.page.keyboard.press('Enter');

  await kiln.statusBar.getByRole('button', { name: 'Save to My Worlds' }).click();
  await kiln.menu('File', 'My Worlds');
  const choose = async (world, item) => {
    await kiln.page.getByRole('button', { name: `More for ${world}`, exact: true }).click();
    await kiln.page.getByRole('menu').getByText(item).click();
  };
  await choose('127.0.0.1', 'Duplicate');
  await choose('127.0.0.1', 'Open When Kiln Starts');
  await expect(kiln.page.getByRole('listitem')).toHaveText([/opens at start.*connected/, /\(copy\)/]);
  await kiln.page.getByRole('button', { name: 'More for 127.0.0.1', exact: true }).click();
  await expect(kiln.page.getByRole('menu')).toBeVisible();
  await expectAccessible(kiln, 'start');
  await kiln.escape();
  await expect(kiln.page.getByRole('menu')).toBeHidden();
  await choose('127.0.0.1 (copy)', 'Delete');
  await kiln
    .dialog(/^Delete/)
    .getByRole('button', { name: 'Delete' })
    .click();
  await expect(kiln.page.getByRole('listitem')).toHaveCount(1);
  await kiln.close();

  kiln = await launch();
  await expect(kiln.statusBar).toContainText(`Connected to 127.0.0.1:${server.port}`);
  await expect(kiln.input).toBeFocused();
  await expect.poll(() => server.sockets.length).toBe(2);
});
