import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './harness';
import { configure, numbered, placeOf, rowsOf } from './output-rows';

const LONG = `Alpha ${'the lantern sways above the door of the inn '.repeat(6)}omega`;
const link = (uri: string, text: string) => `\x1b]8;;${uri}\x1b\\${text}\x1b]8;;\x1b\\`;

test('text is wrapped, styled, copied and linked', async ({ play, server }) => {
  const kiln = await play({ display: { wrapIndent: 3 } });
  const { page, output } = kiln;
  const rows = () => rowsOf(output);
  const longRows = async () => (await rows()).filter((row) => /Alpha|lantern|omega|^ {3}\w/.test(row));

  await test.step('a long line wraps between words, and again when the window narrows', async () => {
    server.say(LONG);
    await expect(output).toContainText('omega');
    const wide = await longRows();
    await kiln.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.setSize(760, 640));
    await expect.poll(async () => (await longRows()).length).toBeGreaterThan(wide.length);
    await expect.poll(async () => (await longRows()).join(' ').replace(/ +/g, ' ')).toBe(LONG);
    for (const row of (await longRows()).slice(1)) expect(row).toMatch(/^ {3}\w/);
  });

  await test.step('a wrapped line is copied as one, in each format', async () => {
    const [from, to] = [await placeOf(output, 'Alpha'), await placeOf(output, 'omega')];
    await page.mouse.move(from.left + 1, from.y);
    await page.mouse.down();
    await page.mouse.move(to.right, to.y);
    await page.mouse.up();
    await expect(kiln.input).toBeFocused();
    await page.keyboard.press('Control+c');
    await expect.poll(() => kiln.clipboard()).toBe(LONG);

    server.say('A \x1b[31m<ruby>\x1b[0m glows');
    const ruby = await placeOf(output, 'ruby');
    await page.mouse.dblclick(ruby.x, ruby.y);
    await kiln.menu('Edit', 'Copy Output as ANSI');
    await expect.poll(() => kiln.clipboard()).toBe('\x1b[0;31mruby\x1b[0m');
    await kiln.escape();
    await page.mouse.click(ruby.x, ruby.y, { button: 'right' });
    await expect(page.getByRole('menu')).toBeVisible();
    await expectAccessible(kiln, 'output-menu');
    await page.getByRole('menuitem', { name: 'Copy Line as HTML' }).click();
    await expect.poll(() => kiln.clipboard()).toMatch(/>A <span style="color:#\w+">&lt;ruby&gt;<\/span> glows<\/pre>$/);
  });

  await test.step('wide characters, marks, emoji and boxes keep their columns', async () => {
    const samples = ['abcdef', '龍が来', 'e\u0301e\u0301e\u0301e\u0301e\u0301e\u0301', '🐉👍🏽❤\ufe0f', '┌─┬──┐'];
    server.say(...samples.map((sample, index) => `${sample}\x1b[32mend${index}\x1b[0m`));
    const lefts = [];
    for (const index of samples.keys()) lefts.push((await placeOf(output, `end${index}`)).left);
    expect(Math.max(...lefts) - Math.min(...lefts)).toBeLessThan(2);
  });

  await test.step('bold, palette, contrast, zoom and times follow the settings', async () => {
    server.say('\x1b[1;31mfierce\x1b[0m \x1b[38;2;0;0;1mmurky\x1b[0m');
    const span = (text: string) => output.locator('span', { hasText: text });
    await configure(kiln, { display: { palette: 'vga', minimumContrast: 1 } });
    await expect(span('fierce')).toHaveCSS('color', 'rgb(255, 85, 85)');
    await expect(span('murky')).toHaveCSS('color', 'rgb(0, 0, 1)');
    await configure(kiln, { display: { bold: 'bold' } });
    await expect(span('fierce')).toHaveCSS('color', 'rgb(170, 0, 0)');
    await expect(span('fierce')).toHaveCSS('font-weight', '700');
    await configure(kiln, { display: { palette: 'kiln', minimumContrast: 4.5 } });
    await expect(span('murky')).toHaveCSS('color', /^rgb\(1\d\d, 1\d\d, 1\d\d\)$/);
    await page.keyboard.press('Control+=');
    await expect(span('fierce')).toHaveCSS('font-size', '15px');
    await output.hover();
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, -120);
    await expect(span('fierce')).toHaveCSS('font-size', '16px');
    await page.mouse.wheel(0, 120);
    await expect(span('fierce')).toHaveCSS('font-size', '15px');
    await page.keyboard.up('Control');
    await kiln.menu('View', 'Show Line Times');
    await expect.poll(rows).toContainEqual(expect.stringMatching(/^\d\d:\d\d:\d\d fierce murky$/));
    const fierce = await placeOf(output, 'fierce');
    await page.mouse.move(fierce.x, fierce.y);
    await expect(page.locator('time.output-tip')).toHaveText(/\d:\d\d:\d\d/);
  });

  await test.step('a link shows its target before it opens or sends', async () => {
    await kiln.app.evaluate(({ shell }) => {
      shell.openExternal = async (url) => void Object.assign(globalThis, { opened: url });
    });
    server.say('See https://kiln.test/help.', link('send:buy%20sword', 'a bargain'));
    const address = await placeOf(output, 'https://kiln.test/help');
    await page.mouse.move(address.x, address.y);
    await expect(page.getByRole('tooltip')).toHaveText('Open https://kiln.test/help');
    await page.mouse.click(address.x, address.y);
    await expect.poll(() => kiln.app.evaluate(() => Reflect.get(globalThis, 'opened'))).toBe('https://kiln.test/help');
    const bargain = await placeOf(output, 'a bargain');
    await page.mouse.move(bargain.x, bargain.y);
    await expect(page.getByRole('tooltip')).toHaveText('Send: buy sword');
    await expectAccessible(kiln, 'output');
    await page.mouse.click(bargain.x, bargain.y);
    await expect.poll(() => server.lines).toEqual(['buy sword']);
  });

  await test.step('a link that slides under the pointer asks first', async () => {
    server.say(...Array(60).fill(link('send:drop%20all', 'another bargain')));
    await expect(page.getByRole('tooltip')).toHaveText('Send: drop all');
    await page.mouse.down();
    await page.mouse.up();
    await expect(page.getByRole('menuitem', { name: 'Send: drop all' })).toBeVisible();
    expect(server.lines).toEqual(['buy sword']);
  });
});

test('the scrollback holds still, is searched, and comes back after a restart', async ({ play, server }) => {
  const kiln = await play();
  const { page, output } = kiln;
  const rows = () => rowsOf(output);
  const back = page.getByRole('button', { name: /Back to the game/ });
  server.say(...numbered('line', 0, 20_000));
  await expect(output).toContainText('line 19999.');

  await test.step('reading back splits the view', async () => {
    const liveTop = (await rows())[0];
    await page.keyboard.press('PageUp');
    await expect.poll(async () => (await rows())[0]).not.toBe(liveTop);
    const page1 = (await rows()).slice(0, 10);
    server.say(...numbered('later', 0, 3000));
    await expect.poll(async () => (await rows()).at(-1)).toBe('later 2999.');
    expect((await rows()).slice(0, 10)).toEqual(page1);
    await expect(back).toContainText('3,000 new lines');
    await page.keyboard.press('Control+Home');
    await expect(output).toContainText('line 0.');
    await back.click();
    await expect(back).toBeHidden();
    await output.hover();
    await page.mouse.wheel(0, -200);
    await expect(back).toBeVisible();
    await kiln.escape();
    await expect(back).toBeHidden();
    await kiln.type('#buffer up');
    await expect(back).toBeVisible();
    await kiln.type('#buffer end');
    await expect(back).toBeHidden();
    await kiln.type('#buffer find {^line 4321.$}');
    await expect(output).toContainText('line 4321.');
    await kiln.type('#buffer lock off');
    await expect(back).toBeHidden();
    await kiln.type('#buffer lock on');
    await expect(back).toBeVisible();
    await page.locator('.output-scrollbar').click();
    await expect.poll(async () => (await rows())[0]).toMatch(/^line 11\d\d\d\.$/);
  });

  await test.step('a tab that goes behind keeps its place', async () => {
    await page.keyboard.press('Control+Home');
    await expect(output).toContainText('line 0.');
    await page.keyboard.press('Control+t');
    await expect(output).toBeHidden();
    await page.keyboard.press('Control+1');
    await expect(output).toContainText('line 0.');
    await page.keyboard.press('Control+End');
    await expect(back).toBeHidden();
  });

  await test.step('search counts, steps and takes patterns', async () => {
    await page.keyboard.press('Control+f');
    const bar = page.getByRole('search');
    await bar.getByRole('textbox').fill('LINE 123');
    await expect(bar).toContainText('111 of 111');
    await expect(output).toContainText('line 12399.');
    await page.keyboard.press('Enter');
    await expect(bar).toContainText('110 of 111');
    server.say('one more line 123');
    await expect(bar).toContainText('110 of 112');
    await expectAccessible(kiln, 'output-search');
    await bar.getByRole('button', { name: 'Match case' }).click();
    await expect(bar).toContainText('No matches');
    await bar.getByRole('button', { name: 'Use a pattern' }).click();
    await bar.getByRole('textbox').fill('^line (7)\\1{3}\\.');
    await expect(bar).toContainText('1 of 1');
    await expect(output).toContainText('line 7777.');
    await bar.getByRole('textbox').fill('\\d+hp');
    await expect(bar).toContainText('No matches');
    server.write('12h');
    await expect(output).toContainText('12h');
    server.write('p> ');
    await expect(bar).toContainText('1 of 1: 12hp>');
    await expect(output.locator('span', { hasText: /^12hp$/ })).toHaveCSS('background-color', 'rgb(156, 74, 18)');
    await bar.getByRole('textbox').fill('(7');
    await expect(bar.getByRole('alert')).toContainText('The pattern is broken');
    await kiln.escape();
    await expect(kiln.input).toBeFocused();
  });

  await test.step('the last screens and the history come back', async () => {
    await kiln.type('wave goodbye');
    await expect.poll(() => server.lines).toEqual(['wave goodbye']);
    await kiln.close();
    const again = await play();
    await expect(again.output).toContainText(/later 2999\..*The last session ended here.*Welcome\./);
    await again.input.press('ArrowUp');
    await expect(again.input).toHaveValue('wave goodbye');
    await again.menu('Edit', 'Clear Output');
    await expect(again.dialog('Clear the output?')).toBeVisible();
    await expectAccessible(again, 'danger-question');
    await again.page.getByRole('button', { name: 'Clear', exact: true }).click();
    await expect.poll(async () => (await rowsOf(again.output)).join('')).toBe('');
  });
});

test('logs are searched across days, and the settings pages apply at once', async ({ play, folder }) => {
  const kiln = await play();
  const { page } = kiln;
  await kiln.menu('World', 'Read and Search Logs');
  const dialog = kiln.dialog('Logs of Test world');
  await expect(dialog).toContainText('No logs yet');
  await expectAccessible(kiln, 'logs-empty');
  await kiln.escape();

  mkdirSync(join(folder, 'logs'));
  const monday = [...numbered('monday', 0, 500), 'A \x1b[31mdragon\x1b[0m lands.', ...numbered('monday', 500, 999)];
  writeFileSync(join(folder, 'logs/monday.ansi'), monday.join('\n'));
  writeFileSync(join(folder, 'logs/tuesday.log'), 'The dragon sleeps.\n');
  await kiln.menu('World', 'Read and Search Logs');
  const text = dialog.getByRole('region', { name: 'Text of the log' });
  await dialog.getByRole('option', { name: /monday/ }).click();
  await expect(text).toContainText('monday 998.');
  await dialog.getByRole('textbox', { name: 'Search all logs' }).fill('dragon');
  await expect(dialog).toContainText('2 lines match.');
  await dialog.getByRole('option', { name: /sleeps/ }).click();
  await expect(text).toContainText('The dragon sleeps.');
  await dialog.getByRole('option', { name: /lands/ }).click();
  await expect(text).toContainText('monday 499.A dragon lands.monday 500.');
  await expectAccessible(kiln, 'logs');
  await kiln.escape();
  await expect(dialog).toBeHidden();

  await page.keyboard.press('Control+e');
  await page.getByRole('tab', { name: 'Display' }).click();
  await page.getByLabel('Font size').fill('18');
  await page.getByLabel('Font', { exact: true }).fill('Courier New');
  await page.getByLabel('Background', { exact: true }).fill('#102030');
  await expect(page.locator('.output')).toHaveCSS('background-color', 'rgb(16, 32, 48)');
  await page.getByRole('button', { name: 'Reset colours' }).click();
  await expect(page.locator('.output')).not.toHaveCSS('background-color', 'rgb(16, 32, 48)');
  await expectAccessible(kiln, 'display-page');
  await page.getByRole('tab', { name: 'Input' }).click();
  await page.getByRole('switch', { name: 'Write several lines at once' }).click();
  await expectAccessible(kiln, 'input-page');
  await kiln.escape();
  await expect(kiln.input).toHaveCSS('font-size', '18px');
  await expect(kiln.output.locator('.xterm-rows')).toHaveCSS('font-family', /^"Courier New"/);
  await expect(kiln.input).toHaveAttribute('spellcheck', 'true');
});
