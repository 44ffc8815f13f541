import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { tintinCommands } from '../../../shared/tintin/commands';
import { scratchFolder } from '../../session/testing/play';
import { checkTintin, checkTintinText } from '.';

const messages = (text) => checkTintinText(text, 'a.tin').map(({ line, message }) => `${line}: ${message}`);

test('each fault is named with its own line, inside bodies and in files that are read', () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'lib'));
  writeFileSync(
    join(folder, 'main.tin'),
    '#read lib/a.tin\r\n#read gone.tin\r\n#alias a\r\n{\r\n\t#if {1} {x};\r\n\t#else {#shwo hi}\r\n}',
  );
  writeFileSync(
    join(folder, 'lib/a.tin'),
    '#read main.tin\n#read lib/b.tin\n#list l bogus\n#event {NOPE} {x}\n#act {{(}} x\n#chat init',
  );
  writeFileSync(join(folder, 'lib/b.tin'), '#nop\n#alias a {\n');
  const places = checkTintin(join(folder, 'main.tin')).map(({ path, line }) => `${basename(path)}:${line}`);
  expect(places).toEqual(['b.tin:2', 'a.tin:3', 'a.tin:4', 'a.tin:5', 'a.tin:6', 'main.tin:2', 'main.tin:6']);
});

test('what only the running script knows gets no complaint', () => {
  const valid = `#alias a {#%1 x;#$n {y};#list l $how;#read $file;#read made.tin;#later {#nop};#test look;#3 {#cr}}
#action {^$x {%1}} {#line sub {var;func} #event {VARIABLE UPDATE $v} {z}}
#config {$option} on;#config {packet patch} {$n};#highlight x {$colour}
#screen get SCROLL_TOP_ROW r;#config log_mode plain
#nop #bogus {#bogus}
#screen inputregion -1 1 -1 -1;#screen scrollregion 2 1 -3 -1;#screen cursor hide;#screen resize 40 120
#cursor macro reset;#cursor convert meta;#draw green rain 1 1 -1 -1 r
#session later host 1
#session test host 1`;
  expect(messages(valid)).toEqual([]);
});

test('the scripts of the recorded cases get no complaint but for their deliberate faults', () => {
  const folder = new URL('../../../e2e/conformance/tintin/', import.meta.url);
  const files = readdirSync(folder).filter((name) => !name.endsWith('-options.cases'));
  const cases = files.flatMap((name) => readFileSync(new URL(name, folder), 'utf8').split(/^=== /m).slice(1));
  const faulty = cases.filter((text) => {
    const script = /^--- tintin\n(.*?)^--- /ms.exec(text)[1];
    return messages(`#session test host 1\n#session two host 1\n${script}`).some(
      (message) => !message.endsWith('is not there'),
    );
  });
  expect(faulty.map((text) => text.split('\n')[0])).toEqual(['a bad command does not stop a file from loading']);
});

test('every command is either there or named as unsupported', () => {
  const unsupported = tintinCommands().filter(({ name }) =>
    messages(`#${name}`).some((text) => text.includes('not support')),
  );
  expect(unsupported).toEqual(tintinCommands().filter(({ summary }) => summary.startsWith('Not supported')));
});

test('a command that follows a block without a semicolon is checked too', () => {
  expect(messages('#switch 1 {\n#case 1 {a}\n#case 2 {#shwo b}\n}')).toEqual([expect.stringMatching(/^3: #shwo/)]);
});

test('a GBK file whose second bytes are braces is read whole', () => {
  const path = join(scratchFolder(), 'gbk.tin');
  writeFileSync(path, Buffer.from('#showme {\xc4\xe3\xba\xc3\x81\x7d\xca\xc0\xbd\xe7}\n', 'latin1'));
  expect(checkTintin(path)).toEqual([]);
});
