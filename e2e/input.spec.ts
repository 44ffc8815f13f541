import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './harness';
import { configure, numbered } from './output-rows';

const ECHO_OFF = Buffer.from([255, 251, 1]);
const ECHO_ON = Buffer.from([255, 252, 1]);

test('the input line recalls, completes, hides passwords and sends many lines', async ({ play, server, folder }) => {
  const kiln = await play({ logging: { autoStart: true, commands: true, file: 'input.log' } });
  const { page, input } = kiln;
  const { keyboard } = page;
  const expectSent = async (...lines: string[]) => {
    await expect.poll(() => server.lines).toEqual(lines);
    server.lines.length = 0;
  };
  const press = async (key: string, value: string) => {
    await keyboard.press(key);
    await expect(input).toHaveValue(value);
  };

  await test.step('history, by prefix and by search', async () => {
    await expect(input).toBeFocused();
    await keyboard.type('kill rat\nlook\nkill golem\nsay hi\nk');
    await expectSent('kill rat', 'look', 'kill golem', 'say hi');
    await press('ArrowUp', 'kill golem');
    await press('ArrowUp', 'kill rat');
    await press('ArrowDown', 'kill golem');
    await press('ArrowDown', 'k');
    await keyboard.press('Control+r');
    await page.getByRole('combobox', { name: 'Search the history' }).fill('ill');
    await expect(page.getByRole('option', { selected: true })).toHaveText('kill golem');
    await keyboard.press('Control+r');
    await expectAccessible(kiln, 'history-search');
    await press('Enter', 'kill rat');
  });

  await test.step('typing on a button goes to the input line', async () => {
    await input.fill('');
    await page.getByRole('button', { name: 'Multi-line input' }).focus();
    await press('n', 'n');
  });

  await test.step('completion from the history and from the output', async () => {
    await input.fill('sa');
    await press('ArrowRight', 'say hi');
    server.say('Gorbadoc the gondolier is here.');
    await expect(kiln.output).toContainText('Gorbadoc');
    await input.fill('greet go');
    await press('Tab', 'greet Gorbadoc');
    await press('Tab', 'greet gondolier');
    await press('Shift+Tab', 'greet Gorbadoc');
    await kiln.type('#tab zebrafish');
    await input.fill('ze');
    await press('Tab', 'zebrafish');
  });

  await test.step('a password is hidden and forgotten, and masking ends with the connection', async () => {
    await input.fill('hun');
    server.write(ECHO_OFF);
    await expect(input).toHaveAttribute('type', 'password');
    await keyboard.type('ter2\nleft over');
    await expectSent('hunter2');
    await expectAccessible(kiln, 'password');
    server.write(ECHO_ON);
    await expect(page.getByRole('textbox', { name: 'Command' })).toHaveValue('');
    await press('ArrowUp', '#tab zebrafish');
    server.write(ECHO_OFF);
    await expect(input).toHaveAttribute('type', 'password');
    server.hangUp();
    await expect(page.getByRole('textbox', { name: 'Command' })).toBeFocused();
    await expect(kiln.output).not.toContainText('hunter2');
    await kiln.call('session.connect', { sessionId: await kiln.sessionId() });
    await expect(kiln.statusBar).toContainText('Connected to');
  });

  await test.step("a script presses the input line's keys", async () => {
    const sessionId = await kiln.sessionId();
    const cursor = async (option: string, value: string) => {
      await kiln.call('session.type', { sessionId, line: `#cursor ${option}` });
      await expect(input).toHaveValue(value);
    };
    await input.fill('kill');
    await cursor('{history prev}', 'kill golem');
    await cursor('{history next}', 'kill');
    await input.fill('greet go');
    await cursor('tab forward', 'greet Gorbadoc');
    await cursor('tab forward', 'greet gondolier');
    await cursor('tab backward', 'greet Gorbadoc');
    await cursor('enter', '');
    await expectSent('greet Gorbadoc');
    await cursor('{history search}', '');
    await expect(page.getByRole('combobox', { name: 'Search the history' })).toBeFocused();
    await kiln.escape();
  });

  await test.step('the last command can stay', async () => {
    await configure(kiln, { input: { keepLastCommand: true } });
    await kiln.type('dig');
    await keyboard.type('\nrest\n');
    await expectSent('dig', 'dig', 'rest');
    await configure(kiln, { input: { keepLastCommand: false } });
  });

  await test.step('several lines, with spell check', async () => {
    await page.getByRole('button', { name: 'Multi-line input' }).click();
    await expect(input).toHaveAttribute('spellcheck', 'true');
    await input.fill('');
    await keyboard.type('Dear Ada,\nfarewell');
    await expectAccessible(kiln, 'multi-line');
    await press('Control+Enter', '');
    await expectSent('Dear Ada,', 'farewell');
    await kiln.menu('Edit', 'Multi-line Input');
    await expect(input).toHaveAttribute('spellcheck', 'false');
  });

  await test.step('a large paste asks first', async () => {
    const verses = numbered('/verse', 0, 7);
    await kiln.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), verses.join('\r\n'));
    await keyboard.press('Control+v');
    const question = kiln.dialog('Send this large paste?');
    await expect(question).toBeVisible();
    await expectAccessible(kiln, 'large-paste');
    expect(server.lines).toEqual([]);
    await question.getByRole('button', { name: 'Send 7 lines' }).click();
    await expectSent(...verses);
  });

  await test.step('a file is sent at a pace, and can be stopped', async () => {
    writeFileSync(join(folder, 'song.txt'), numbered('la', 0, 50).join('\n'));
    await kiln.menu('World', 'Send a File or Many Lines');
    const dialog = kiln.dialog('Send a file or many lines');
    await dialog.locator('input[type=file]').setInputFiles(join(folder, 'song.txt'));
    await dialog.getByLabel('Before each line').fill('sing ');
    await dialog.getByLabel('Lines at a time').fill('2');
    await dialog.getByLabel('Seconds between').fill('600');
    await dialog.getByRole('button', { name: 'Send 50 lines' }).click();
    await expect(page.getByRole('progressbar', { name: 'Lines sent' })).toHaveAttribute('value', '2');
    await expectAccessible(kiln, 'sending');
    await page.getByRole('button', { name: 'Stop sending' }).click();
    await expect(page.getByRole('progressbar', { name: 'Lines sent' })).toBeHidden();
    await expectSent('sing la 0.', 'sing la 1.');
  });

  await kiln.close();
  const log = readFileSync(join(folder, 'input.log'), 'utf8');
  expect(log).toMatch(/say hi.*sing la 1/s);
  expect(log).not.toContain('hunter2');
});

test('macros take their keys, and never a typed character', async ({ play, server }) => {
  const keys = ['F5', 'Numpad8', 'Ctrl+KeyF', 'Digit8', 'Ctrl+Alt+KeyQ', 'Alt+F6'];
  const kiln = await play({
    input: { keypadWalking: true },
    rules: { macro: keys.map((key) => ({ key, action: `macro ${key}` })) },
  });
  const { page, input } = kiln;
  await expect(input).toBeFocused();
  for (const key of ['F5', 'Numpad8', 'Numpad2', 'Control+f', 'Digit8']) await page.keyboard.press(key);

  const devtools = await page.context().newCDPSession(page);
  const ctrlAlt = 3;
  await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', code: 'KeyQ', key: '@', modifiers: ctrlAlt });
  await devtools.send('Input.imeSetComposition', { text: 'りゅう', selectionStart: 3, selectionEnd: 3 });
  await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', code: 'Numpad8', key: '8' });
  await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', code: 'Enter', key: 'Enter' });
  await devtools.send('Input.insertText', { text: '龍' });
  await page.keyboard.press('Enter');

  await expect.poll(() => server.lines).toEqual(['macro F5', 'macro Numpad8', 's', 'macro Ctrl+KeyF', '8龍']);
  await expect(page.getByRole('search')).toBeHidden();

  // The release of Alt gives the menu bar the focus, unless the page keeps it.
  await page.evaluate(() => {
    globalThis.kept = [];
    addEventListener('keyup', (event) => event.key === 'Alt' && globalThis.kept.push(event.defaultPrevented));
  });
  for (const key of ['Alt+F6', 'Alt+ArrowUp', 'Alt']) await page.keyboard.press(key);
  expect(await page.evaluate(() => globalThis.kept)).toEqual([true, true, false]);
});
