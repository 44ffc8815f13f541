import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { playScript } from '../testing/script';

test('#scan reads JSON and folders, and #log makes, stamps and fills files', async () => {
  const { run, write, read, folder, say, errors } = await playScript();
  write('a.json', '{"b": [1, {"c": "x;y"}], "a": null}');
  expect(await run('#scan json a.json j;#send $j', '#log make logs;#scan dir . d;#send *d[] $d[logs][FILE]')).toEqual([
    '{a}{null}{b}{{1}{1}{2}{{c}{x;y}}}',
    '{a.json}{logs}{main.tin} 0',
  ]);
  await run('#config {log mode} plain', '#log timestamp {%C: }', '#log append logs/100%.txt');
  await say('\x1b[31mred\n');
  await run('#log off', '#line logmode html #line log b.html {<118>a<b}', '#buffer write all.txt');
  expect([read('logs/100%.txt'), errors()]).toEqual(['20: red\n', []]);
  expect(read('b.html')).toMatch(/<span.*a&lt;b/);
  expect(read('all.txt')).toContain('\nred\n');
  expect(existsSync(join(folder, 'logs'))).toBe(true);
});

test('#line msdp and #cursor flag eol send their own bytes', async () => {
  const { game, type } = await playScript();
  const bytes = [];
  game.socket.on('data', (data) => bytes.push(...data));
  type('#line msdp #send {{REPORT}{HP;MP}};#cursor flag eol lf;look');
  await expect
    .poll(() => Buffer.from(bytes).toString('latin1'))
    .toBe('\xff\xfaE\x01REPORT\x02\x05\x02HP\x02MP\x06\xff\xf0look\n');
});

test('#grep shows matching lines, and #buffer asks the window to scroll', async () => {
  const { say, run, shown, messages } = await playScript();
  await say('an orc\nan elf\ntwo orcs\n');
  await run('#grep %iORC', '#buffer up 3');
  expect(shown().slice(3)).toEqual(['an orc', 'two orcs']);
  expect(messages.findLast(({ event }) => event === 'window.request').data.request).toEqual({
    type: 'scroll',
    to: 'up',
    lines: 3,
  });
});

test('#line ignore can name its lists, and #line gag can count', async () => {
  const { say, run, shown } = await playScript('#action {a} {fired}\n#sub {a} {b}\n#action {^hide} {#line gag 2}');
  expect(await run('#line ignore {actions} {#showme a}')).toEqual([]);
  await say('hide\none\ntwo\n');
  expect(shown()).toEqual(['b', 'two']);
});

test('typed commands confirm, until #message switches that off', async () => {
  const { run, shown } = await playScript('#var quiet 1');
  await run('#var a 1', '#line quiet #message variables off', '#var b 2', '#alias k kill', '#unalias k');
  expect(shown()).toEqual(['#VARIABLE {a} {1}', '#ALIAS {k} {kill} {5}', 'Removed {k}.']);
});

test("#snoop shows another session's lines", async () => {
  const { game, session, shown } = await playScript();
  const first = game.socket;
  session.tintin.run(`#session two 127.0.0.1 ${game.port};#gts #snoop two`, {});
  await expect.poll(() => game.socket === first).toBe(false);
  game.socket.write('psst\r\n');
  await expect.poll(shown).toContain('[two] psst');
});

test('what only a terminal can do is named once, and is no error', async () => {
  const { shown, errors } = await playScript('#3 {#screen resize 40 120}');
  expect([shown(), errors()]).toEqual([[expect.stringContaining('#screen resize has no effect')], []]);
});

test('telnet bytes come through a file that TinTin++ wrote, and through one that Kiln wrote', async () => {
  const { write, read, run, errors } = await playScript('#format SE %a 240');
  write('old.tin', Buffer.from('#VARIABLE {IAC} {\xff}\n#VARIABLE {DO} {\xfd}\n', 'latin1'));
  await run('#read old.tin', '#write new.tin');
  expect(read('new.tin')).toMatch(/\{DO\} \{\\xfd\}.*\{IAC\} \{\\xff\}.*\{SE\} \{\\xF0\}/s);
  expect(errors()).toEqual([]);
});

test('%P takes the colours out, and a negative precision keeps the end', async () => {
  const { sent } = await playScript('#format a {%P|%.-3s|%.-3s} {<118>red\\e[0m} abcdef 你好吗;#send $a');
  expect(await sent()).toEqual(['red|def|吗']);
});

test('the shell gets backslashes as they are written, and its colour codes show', async () => {
  const source = `#script out {echo a.b | sed 's/\\./<118>/'; printf '%s\\n' "\\$out"}\n#showme $out[1]\n#send $out[2]`;
  const { lines, sent } = await playScript(source, { grants: { shell: true, folders: [] } });
  expect(await sent()).toEqual(['$out']);
  expect(lines()[0]).toMatchObject({ text: 'ab', ansi: expect.stringContaining('31m') });
});
