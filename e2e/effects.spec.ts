import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './harness';
import { numbered } from './output-rows';
import { WorldEditor } from './world-editor';

const GO_AHEAD = Buffer.from([255, 249]);

test('with no code, triggers match and act in every way, logs keep it, and a hidden window slows nothing', async ({
  play,
  server,
  folder,
}) => {
  const kiln = await play({
    logging: { autoStart: true, file: '%Kw %Y.html', format: 'html', timestamps: true, timestampFormat: '<%Y> ' },
    rules: {
      trigger: [
        { pattern: '^(\\w+) attacks', effects: { variable: { name: 'foe', value: '$1' }, group: { name: 'fight' } } },
        { name: 'fight', enabled: false, pattern: '^You are hit', action: 'strike ${foe}' },
        { pattern: '^A door\\.\\nIt is (\\w+)', lines: 2, action: 'door $1' },
        { pattern: '^An? (\\w+) apple', onColour: 1, action: 'eat $1' },
        { pattern: '^(\\d+)hp', promptOnly: true, action: 'note $1' },
        { pattern: '^Blow (\\d+)', action: 'parry $1' },
      ],
      timer: [{ name: 'clock', enabled: false, interval: 0.01, count: 200, action: 'tick' }],
    },
  });
  const expectSent = async (...lines: string[]) => {
    await expect.poll(() => server.lines).toEqual(lines);
    server.lines.length = 0;
  };

  await test.step('a variable and a group', async () => {
    server.say('You are hit.', 'Grendel attacks.', 'You are hit.');
    await expectSent('strike Grendel');
  });
  await test.step('several lines, a colour, and prompts only', async () => {
    server.say(
      'It is late.',
      'A door.',
      'It is ajar.',
      'A plain apple.',
      '\x1b[31mA red apple.\x1b[0m',
      '9hp are lost.',
    );
    server.write(Buffer.concat([Buffer.from('12hp> '), GO_AHEAD]));
    await expectSent('door ajar', 'eat red', 'note 12');
  });
  await test.step('an alias made in the smallest window applies once to its own result', async () => {
    await kiln.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(560, 360));
    await expect.poll(() => kiln.page.evaluate(() => innerWidth)).toBe(560);
    const editor = await WorldEditor.open(kiln, 'Aliases');
    await editor.add('Alias');
    await editor.fill({ Pattern: 'look', 'Replace it with': 'look around' });
    expect((await editor.field('Pattern').boundingBox()).width).toBeGreaterThan(150);
    await expectAccessible(kiln, 'editor-small');
    await editor.done();
    await kiln.type('look');
    await expectSent('look around');
  });
  await test.step('triggers and timers need no window', async () => {
    const sessionId = await kiln.sessionId();
    await kiln.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].minimize());
    // A display with no window manager cannot minimise, so the page is also stopped outright.
    const devtools = await kiln.page.context().newCDPSession(kiln.page);
    const clock = { pattern: '^Noon', effects: { group: { name: 'clock' } } };
    await kiln.call('rules.edit', { sessionId, kind: 'trigger', edits: [{ type: 'put', rule: clock }] });
    await devtools.send('Debugger.enable');
    const paused = new Promise((resolve) => devtools.once('Debugger.paused', resolve));
    const held = devtools.send('Runtime.evaluate', { expression: 'debugger' });
    await paused;
    server.say(...numbered('Blow', 0, 500), 'Noon.');
    await expectSent(...numbered('parry', 0, 500).map((line) => line.slice(0, -1)), ...Array(200).fill('tick'));
    await devtools.send('Debugger.resume');
    await held;
  });

  await kiln.close();
  const year = new Date().getFullYear();
  const log = readFileSync(join(folder, `Test world ${year}.html`), 'utf8');
  expect(log).toMatch(new RegExp(`&lt;${year}&gt; <span[^>]*color[^>]*>A red apple`));
});
