import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { bytes, doIt, GA, sub, will } from '../electron/net/testing/wire-rig';
import { expect, expectAccessible, test } from './harness';

const vitals = (fields) => sub(201, `Char.Vitals ${JSON.stringify(fields)}`);

test('gauges, the inspector, world details and a recording', async ({ play, server, folder }) => {
  server.greeting = bytes(
    [
      will(201) + will(70) + doIt(31) + doIt(91) + will(99),
      sub(70, '\x01NAME\x02Emberwick\x01PLAYERS\x0212\x01CODEBASE\x02<b>Clay</b>'),
      vitals({ hp: 72, maxhp: 100, mp: 20, maxmp: 50, mv: 80, maxmv: 80, xp: 30 }),
      sub(201, 'Room.Info {"num":1,"name":"Village Square","exits":{"n":2}}'),
      `\x1b[1;36mVillage Square\x1b[0m\r\n\x1b[1zExits: <send>north</send>\r\n<72hp> ${GA}`,
    ].join(''),
  );
  const kiln = await play({ rules: { trigger: [{ pattern: '^A (\\w+) arrives', action: 'greet $1' }] } });
  const { page } = kiln;
  const gauge = (name) => page.locator('.gauge-bar').getByRole('meter', { name });
  await expect(gauge('Health')).toHaveAttribute('aria-valuetext', '72 / 100');
  server.write(bytes(vitals({ hp: 55 })));
  await expect(gauge('Health')).toHaveAttribute('aria-valuetext', '55 / 100');

  await kiln.command('Inspector');
  const inspector = page.getByRole('region', { name: 'Inspector pane' });
  await expect(inspector).toContainText('WILL GMCPon');
  await expectAccessible(kiln, 'inspector-connection');
  await inspector.getByRole('tab', { name: 'Bytes' }).click();
  await expect(inspector).toContainText('IAC DO GMCP');
  await expectAccessible(kiln, 'inspector-bytes');
  await inspector.getByRole('tab', { name: 'Data' }).click();
  await expect(inspector).toContainText('name "Village Square"');
  await expectAccessible(kiln, 'inspector-data');

  await inspector.getByRole('button', { name: 'Show GMCP.Char.Vitals.xp as a gauge' }).click();
  const gauges = kiln.dialog('Gauges');
  await gauges.getByLabel('Label').fill('Experience');
  await gauges.getByLabel('Maximum', { exact: true }).fill('40');
  await expect(gauges.getByRole('meter', { name: 'Experience' })).toHaveAttribute('aria-valuetext', '30 / 40');
  await expectAccessible(kiln, 'gauges');
  await gauges.getByRole('button', { name: 'Done' }).click();
  await expect(gauge('Experience')).toHaveAttribute('aria-valuetext', '30 / 40');

  await kiln.menu('World', 'World Details');
  await expect(kiln.dialog('World details')).toContainText('CODEBASE<b>Clay</b>');
  await expectAccessible(kiln, 'world-details');
  await kiln.escape();

  const file = join(folder, 'evening.kilnrec');
  await kiln.chooseFile(file);
  await kiln.menu('Tools', 'Record the Connection');
  await expect(page.locator('.link-bar')).toContainText('Recording to evening.kilnrec');
  server.write(bytes(`${vitals({ hp: 9, maxhp: 10 })}A rat arrives.\r\n`));
  await expect.poll(() => server.lines).toContain('greet rat');
  await page.getByRole('button', { name: 'Stop recording' }).click();
  await expect(page.locator('.link-bar')).toBeHidden();
  writeFileSync(file, `${readFileSync(file, 'utf8')}{"at":3600000,"bytes":"A cat arrives.\\n"}\n`);

  await kiln.menu('Tools', 'Replay a Recording');
  await page.getByRole('button', { name: 'Disconnect and replay' }).click();
  await expect(gauge('Mana')).toHaveCount(0);
  await expect(gauge('Health')).toHaveAttribute('aria-valuetext', '9 / 10');
  await expectAccessible(kiln, 'replay');
  await page.getByLabel('Replay speed').selectOption('Fastest');
  await expect(kiln.output).toContainText(/greet cat\s*The recording has ended/);
  expect([server.lines, server.sockets.length]).toEqual([['greet rat'], 1]);
});

test('a proxy is set for all worlds, or for one', async ({ play, server }) => {
  const kiln = await play({ connection: { reconnect: true } });
  await kiln.command('Preferences');
  const preferences = kiln.dialog('Preferences');
  await preferences.getByRole('tab', { name: 'Proxy' }).click();
  await preferences.getByRole('combobox', { name: 'Proxy' }).selectOption('HTTP');
  await preferences.getByLabel('Proxy host').fill('127.0.0.1');
  await preferences.getByLabel('Proxy port').fill(String(server.port));
  await expectAccessible(kiln, 'proxy');
  await kiln.escape();
  await kiln.call('session.connect', { sessionId: await kiln.sessionId() });
  await expect(kiln.output).toContainText('does not answer as a proxy');
  expect(server.lines).toContain(`CONNECT 127.0.0.1:${server.port} HTTP/1.1`);

  await expect(kiln.page.locator('.link-bar')).toContainText('Reconnecting');
  await expectAccessible(kiln, 'reconnecting');
  // The button is gone for a moment at each attempt, which can swallow a click.
  await expect(async () => {
    await kiln.page
      .getByRole('button', { name: 'Stop trying' })
      .click({ timeout: 5000 })
      .catch(() => {});
    await expect(kiln.output).toContainText(/seconds\.\s*Disconnected\./, { timeout: 2000 });
  }).toPass();
  await expect(kiln.page.locator('.link-bar')).toBeHidden();

  await kiln.input.press('ControlOrMeta+E');
  const editor = kiln.page.getByRole('dialog');
  await editor.getByRole('tab', { name: 'Network' }).click();
  await editor.getByRole('combobox', { name: 'Proxy' }).selectOption('No proxy');
  await expectAccessible(kiln, 'network-page');
  await kiln.escape();
  await kiln.menu('World', 'Connect');
  await expect(kiln.statusBar).toContainText('Connected to');
});

test('a self-signed certificate is refused, or pinned after one question', async ({ launch, folder }) => {
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=game -keyout key -out cert';
  execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)));
  const game = createServer({ key, cert }, (socket) => socket.on('error', () => {}).write('Welcome.\r\n'));
  await once(game.listen(0, '127.0.0.1').unref(), 'listening');

  const kiln = await launch({ args: [`telnets://127.0.0.1:${game.address().port}`] });
  const question = kiln.dialog('Trust this certificate?');
  await expect(question).toContainText(new X509Certificate(cert).fingerprint256);
  await expect(question.getByRole('button', { name: 'Do not connect' })).toBeFocused();
  await expectAccessible(kiln, 'certificate');
  await kiln.escape();
  await expect(kiln.output).toContainText('did not connect');
  await expect(kiln.output).not.toContainText('Welcome.');

  await kiln.menu('World', 'Connect');
  await question.getByRole('button', { name: 'Trust and connect' }).click();
  await expect(kiln.output).toContainText(/pinned certificate.*Welcome/);
  await kiln.menu('World', 'Disconnect');
  await kiln.menu('World', 'Connect');
  await expect(kiln.output).toContainText(/Welcome.*Welcome/);
  game.close();
});
