// Files as people save them, played by the built `kiln`. What reaches the server shows how each file was read.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { listen, scratchFolder } from '../electron/session/testing/play';

const ROOM_NAME = '#map goto 1;#map get roomname name;#send $name';
const MAP_HEAD = { formatVersion: 1, size: 9, flags: 0, global: 0, last: 1, colors: {}, legend: {} };
const json = (value) => JSON.stringify(value, null, 1);

/** The first file is the one to open. Each line that the files send ends in `words`. */
const SCENES = {
  'a Kiln world, its Perl and its maps': (words, port, named) => ({
    files: {
      [named('ash.kiln')]: json({
        formatVersion: 1,
        connection: { host: '127.0.0.1', port },
        scripts: { perlFile: named('main.pl'), plugins: [named('plug.pl')] },
        rules: { alias: [{ pattern: '^go$', action: `world ${words}` }] },
      }),
      [named('main.pl')]: `require './${named('more.pl')}';\nsub go { $world->send("script\n${words}", more()) }\n`,
      [named('more.pl')]: `sub more { 'required ${words}' }\n1;\n`,
      [named('plug.pl')]:
        `package plug;\n#: Version: 1\n#: Description: Sends\nsub go { $::world->send('plugin ${words}') }\n`,
      [named('ash.map')]: `C 9\n\nV 20231\n\nR {1}{0}{}{map ${words}}{ }{}{}{}{}{}{1.000}{}\n`,
    },
    typed: ['go', '/go(); plug::go()', `#if {1} {#map read {${named('ash.map')}};${ROOM_NAME}}`],
    sent: ['world #', 'script', '#', 'required #', 'plugin #', 'map #'],
  }),
  'a .wrl': (words, port, named) => ({
    files: {
      [named('ash.wrl')]: `<?xml version="1.0" encoding="UTF-8"?>\n<kcworld>\n<host>127.0.0.1</host><port>${port}</port>
<aliases><alias enabled="1"><pattern>^go$</pattern><substitution>say ${words}</substitution></alias></aliases>\n</kcworld>\n`,
    },
    typed: ['go'],
    sent: ['say #'],
  }),
  'a .tin': (words, port, named) => ({
    files: { [named('ash.tin')]: `#alias {go}\n{\n  say ${words}\n}\n#session ash 127.0.0.1 ${port}\n` },
    typed: ['go'],
    sent: ['say #'],
  }),
};

const VARIANTS = {
  'UTF-8': { encoding: 'utf-8', words: 'déjà vu' },
  'UTF-8 with a byte-order mark': { encoding: 'utf-8', addBOM: true, words: 'déjà vu' },
  'UTF-16, CRLF': { encoding: 'utf-16le', addBOM: true, crlf: true, words: '你好 déjà' },
  'big-endian UTF-16 with no mark': { encoding: 'utf-16be', words: 'Привет' },
  'Windows-1252, CRLF, capitals': { encoding: 'windows-1252', crlf: true, capitals: true, words: 'Tomás paid 5€' },
  CP1251: { encoding: 'windows-1251', words: 'Привет, мир' },
  GBK: { encoding: 'gbk', words: '你觉得饿' },
};

/** Gives what `kiln run` sent and printed. */
async function play(makeScene, { encoding, words, addBOM, crlf, capitals }, flags = []) {
  const game = await listen();
  const folder = join(scratchFolder(), 'Mes mondes à moi');
  const scene = makeScene(words, game.port, (name) => (capitals ? name.toUpperCase() : name));
  for (const [name, text] of Object.entries(scene.files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), iconv.encode(crlf ? text.replaceAll('\n', '\r\n') : text, encoding, { addBOM }));
  }
  const file = join(folder, Object.keys(scene.files)[0]);
  const kiln = spawn(process.execPath, ['dist/kiln.js', 'run', '--config', join(folder, 'data'), ...flags, file]);
  onTestFinished(() => kiln.kill('SIGKILL'));
  const ended = once(kiln, 'close');
  let printed = '';
  for (const stream of [kiln.stdout, kiln.stderr]) stream.setEncoding('utf8').on('data', (text) => (printed += text));
  await expect.poll(() => game.socket ?? kiln.exitCode).not.toBeNull();
  if (game.socket) {
    kiln.stdin.end(`${scene.typed.join('\n')}\nend\n`);
    await expect.poll(game.sent).toContain('end');
    game.socket.end();
  }
  await ended;
  return { printed, sent: game.sent().slice(0, -1), wanted: scene.sent.map((line) => line.replace('#', words)) };
}

const scenes = Object.entries(SCENES);
const cases = scenes.flatMap(([name, scene]) => Object.entries(VARIANTS).map((variant) => [name, ...variant, scene]));

test.each(cases)('%s in %s', async (_, __, variant, scene) => {
  const { sent, wanted, printed } = await play(scene, variant);
  expect(sent, printed).toEqual(wanted);
  expect(printed).not.toContain('charset');
});

const savedMap = (words, port) => ({
  files: {
    'data/worlds/ash.kiln': json({ formatVersion: 1, connection: { host: '127.0.0.1', port } }),
    'data/worlds/ash/kiln-map.json': json({
      ...MAP_HEAD,
      landmarks: [],
      terrains: [],
      rooms: [{ vnum: 1, name: words }],
    }),
  },
  typed: [`#if {1} {${ROOM_NAME}}`],
  sent: ['#'],
});

test.each(['UTF-16, CRLF', 'CP1251'])("Kiln's own map, saved again in %s", async (name) => {
  const { sent, wanted, printed } = await play(savedMap, VARIANTS[name]);
  expect(sent, printed).toEqual(wanted);
});

const UNCLEAR = { encoding: 'koi8-r', words: 'привет' };

test.each(scenes)('%s in an unclear charset: Kiln says how to choose, and obeys', async (_, scene) => {
  expect((await play(scene, UNCLEAR)).printed).toMatch(/ash\.\w+:\d+: .*charset is unclear.*koi8-r.*--charset NAME/);
  const { sent, wanted, printed } = await play(scene, UNCLEAR, ['--charset', 'koi8-r']);
  expect(sent, printed).toEqual(wanted);
});

test('Perl and a map in an unclear charset are each named', async () => {
  const [, scene] = scenes[0];
  const withPlainWorld = (words, ...rest) => {
    const { files, ...others } = scene(words, ...rest);
    return { ...others, files: { ...files, 'ash.kiln': files['ash.kiln'].replace(words, '') } };
  };
  const { printed } = await play(withPlainWorld, UNCLEAR);
  const named = Array.from(printed.matchAll(/(\w+\.\w+):\d+: .*charset is unclear/g), ([, name]) => name);
  expect(named).toEqual(['plug.pl', 'main.pl', 'more.pl', 'ash.map']);
});
