import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { playScript } from './testing/script';

const PIECES = [';', '{', '}', '#send owned', '$secret', '${secret}', '@f{}', '%1', '%%1', '&1', '*t[]', '"', "'"];
const MORE_PIECES = ['\\', '\\x3b', '<118>', '[', ']', '%*', ' ', 'a', '#', '`', '$(', ')', '\uffff\u0101'];
const hostile = fc.array(fc.constantFrom(...PIECES, ...MORE_PIECES), { minLength: 1, maxLength: 6 });
const texts = (count) => fc.sample(hostile, { seed: 5, numRuns: count }).map((pieces) => `x${pieces.join('')}x`);
const PRELUDE =
  '#var secret 1234\n#var t[k] v\n#function f {#send owned}\n#function id {#return %0}\n#alias echo {say %0}\n';

test.each([
  ['an alias and a function', 'echo @id{%1}'],
  ['a table', '#var r[text] {%1};#var copy {$r};say $copy[text]'],
  ['a key', '#unvar k;#var k[%1] 1;#foreach {*k[]} key {say $key}'],
  ['a list', '#list l create {%1};#list l sort;#list l collapse;say $l'],
  ['#format and #replace', '#format s {%s!} {%1};#replace s {!} {};say $s'],
  ['#regexp', '#regexp {%1} {%*} {say &1}'],
  ['a condition', '#if {"%1" == "%1" && {%1} === {%1}} {say %1}'],
  ['#showme and another action', '#showme {again %1}'],
  ['a rule that it defines', '#alias later {say %1};later'],
  ['#line substitute variables', '#var v {%1};#line substitute variables {say $v}'],
  ['commands for a session', '#var v {%1};#ats {#all {say $v}}'],
  ['a saved class', '#class c assign {#var v {%1}};#class c write c.tin;#class c kill;#read c.tin;say $v'],
  ['a logged script', '#line log g.tin {#var v {%1}};#read g.tin;#log remove g.tin;say $v'],
])("the server's text stays text through %s", async (_, body) => {
  const { say, sent, errors } = await playScript(
    `${PRELUDE}#action {^again %1$} {say %1}\n#action {^Eve %1$} {${body}}`,
  );
  const lines = texts(60);
  await say(lines.map((text) => `Eve ${text}\n`).join(''));
  expect(await sent()).toEqual(lines.map((text) => `say ${text.replaceAll('\uffff', '\ufffd')}`));
  expect(errors()).toEqual([]);
});

test.each([
  'printf %s %1',
  "printf '%s\\n' '%1'",
  'printf "%s\\n" "%1"',
  'echo "$(printf %s "%1")" | cat',
  ": it\\'s '\\'; printf %s %1",
  'printf %s ${slash}%1',
])("the server's text stays text in the shell command %s", async (command) => {
  const { say, sent, folder } = await playScript(
    `#format slash %s {\\}\n#action {^Eve %1$} {#script out {${command}};say $out[1]}`,
    {
      grants: { shell: true, folders: [] },
    },
  );
  const lines = ['a;touch${IFS}owned', "'`>owned`'", '"$(>owned)"', 'a|b&c*'];
  await say(lines.map((text) => `Eve ${text}\n`).join(''));
  expect(await sent()).toEqual(lines.map((text) => `say ${text}`));
  expect(existsSync(join(folder, 'owned'))).toBe(false);
});

test("a backslash before the server's text does not open its double quotes", async () => {
  const source = '#format slash %s {\\}\n#action {^Eve %1$} {#script out {printf %s "${slash}%1"};say $out[1]}';
  const { say, sent } = await playScript(source, { grants: { shell: true, folders: [] } });
  await say('Eve ";echo owned;"\n');
  expect(await sent()).toEqual(['say ";echo owned;"']);
});

test('GMCP strings stay text inside their table', async () => {
  const { game, sent, say } = await playScript(`${PRELUDE}#event {IAC SB GMCP Tell IAC SE} {#var m {%0};say $m[text]}`);
  game.socket.write(Buffer.from('\xff\xfa\xc9Tell {"text":"};#send owned;{$secret \\u007d"}\xff\xf0', 'latin1'));
  await say('\n');
  expect(await sent()).toEqual(['say };#send owned;{$secret }']);
});

test('substituting escapes makes code of a capture', async () => {
  const { say, sent } = await playScript('#action {^do %1$} {#line substitute escapes {%1}}');
  await say('do a;#send b\n');
  expect(await sent()).toEqual(['a', 'b']);
});

test("the server's text names no command in the commands for a session", async () => {
  const { say, sent } = await playScript('#action {^do %1$} {#var v %1;#ats {#%1 a;#$v b;#${v} c;#{$v} d;say $v}}');
  await say('do send\n');
  expect(await sent()).toEqual(['say send']);
});

test('files outside the folder and programs are refused, each with its place', async () => {
  const { errors } = await playScript('#read ../x.tin\n#line log .hidden a\n#system ls\n#run r cat\n#info environ');
  expect(errors().map((error) => /^main\.tin:\d: #\w+/.exec(error)?.[0])).toEqual(
    ['read', 'line', 'system', 'run', 'info'].map((command, index) => `main.tin:${index + 1}: #${command}`),
  );
});

test.each([
  ['#while 1 {}', /ran for more than 0.2 s/],
  ['#while 1 {#nop}', /ran for more than 0.2 s/],
  ['#999999999999 {#nop}', /ran for more than 0.2 s/],
  ['#alias a {a;a};a', /Alias "a".* was stopped: it called itself/],
  ['#function f {#return $v};#var v {@@f{}};#send $v', /called itself/],
  ['#var v x;#while 1 {#cat v $v}', /grew beyond|ran for more/],
  ['#action {x} {#showme x};#showme x', /Trigger "x".* was stopped/],
  ['#event {SEND OUTPUT} {again};once;#unevent {SEND OUTPUT}', /Hook "SEND OUTPUT".* was stopped/],
  ['#read main.tin', /was stopped/],
])('%s is stopped and named, and play goes on', async (source, message) => {
  const { errors, run } = await playScript(source, {}, { timeLimitSeconds: 0.2 });
  expect(errors()).toEqual([expect.stringMatching(message)]);
  expect((await run('#kill events', 'look')).at(-1)).toBe('look');
});

test('substituting variables or functions works out those in a capture, and nothing else', async () => {
  const { say, sent } = await playScript(`${PRELUDE}#action {^do %1$} {#line substitute {var;func} {say %1}}`);
  await say('do $secret $t[k] @id{a};#send owned\n');
  expect(await sent()).toEqual(['say 1234 v a;#send owned']);
});

test("a line break in the server's text is shown and matched as one, but sends no second command", async () => {
  const { game, say, sent, shown } =
    await playScript(`#event {IAC SB GMCP Tell IAC SE} {#var m {%0};say $m[text];#showme $m[text]}
#event {IAC SB MSDP} {say %1}
#action {^top\\n%aend} {say %1;#var l {%1};#list l explode {\\n};say &l[]}`);
  const data = '\xff\xfa\xc9Tell {"text":"hi\\r\\nquit"}\xff\xf0\xff\xfa\x45\x01X\x02a\nb\xff\xf0';
  game.socket.write(Buffer.from(data, 'latin1'));
  await say('top\nc\nd\nend\n');
  expect(await sent()).toEqual(['say hi quit', 'say a b', 'say c d ', 'say 2']);
  expect(shown().slice(0, 2)).toEqual(['hi', 'quit']);
});

test('a capture may be a count after the #, but not a command, even through an alias', async () => {
  const { say, sent, run } = await playScript(
    '#alias do {#%1 %2}\n#action {^%1 orcs} {#%1 kill}\n#action {^via %1$} {do %1}',
  );
  await say('2 orcs\nsend owned orcs\nvia send owned\n');
  expect([await sent(), await run('do send mine')]).toEqual([['kill', 'kill'], ['mine']]);
});

test("the server's text stays text in a program's output that is run as commands", async () => {
  const source =
    '#action {^a %1$} {#script {echo %1 | tr A-Z a-z}}\n#action {^b %1$} {#script {echo "#var x %1"};say $x}';
  const { say, sent } = await playScript(source, { grants: { shell: true, folders: [] } });
  await say('a #SEND one;#send two\nb hi;#send owned\n');
  expect(await sent()).toEqual(['#send one;#send two', 'say hi;#send owned']);
});
