// Files that change, vanish or refuse a save while their world is open.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { newRule } from '../../shared/world/rules';
import { newWorld } from '../../shared/world/world';
import { scratchFolder, startEngine } from '../session/testing/play';
import { MAX_FILE_BYTES } from '../store/text-file';
import { readWorldFile } from '../store/world-file';
import { writeAnyWorld } from './transfer/formats';

const KILN = '{ "formatVersion": 1, "name": "Ash" }';
const WRL = '<kcworld><name>Ash</name></kcworld>';
const SMALL_MAP = join(import.meta.dirname, '../mapper/fixtures/small.map');

async function open(name, text, options = {}) {
  const folder = join(scratchFolder(), 'mes mondes');
  const file = join(folder, name);
  mkdirSync(folder);
  writeFileSync(file, text);
  const { engine, call } = startEngine(options);
  const session = await engine.worlds.open(file);
  return {
    ...{ engine, session, folder, file, call },
    edit: (pattern) => session.rules.trigger.add(newRule('trigger', { pattern })),
    setGold: (gold) => session.perl.run(`$world->makepermanent('$gold'); $gold = ${gold}; $world->save`, {}),
    kept: (reason) =>
      readdirSync(folder)
        .filter((each) => each.includes(`.${reason}-`))
        .map((each) => readFileSync(join(folder, each), 'utf8')),
  };
}

const patternsIn = (file) => readWorldFile(file).world.rules.trigger.map(({ pattern }) => pattern);

/** No user can write a file there, not even root. */
function block(path) {
  rmSync(path, { force: true, recursive: true });
  mkdirSync(path);
}

test('what another program wrote into an open world is kept, and a mere touch is passed over', async () => {
  const { engine, session, file, edit, kept } = await open('ash.kiln', KILN);
  utimesSync(file, 1, 1);
  edit('one');
  session.autosave.save();
  expect(engine.notices).toEqual([]);
  writeFileSync(file, KILN.replace('Ash', 'By hand'));
  edit('two');
  engine.shutDown();
  expect(patternsIn(file)).toEqual(['one', 'two']);
  expect(kept('changed')).toEqual([KILN.replace('Ash', 'By hand')]);
  expect(engine.notices).toEqual([expect.stringMatching(/changed by another program.*ash\.kiln\.changed-/)]);
});

test('a world whose folder is removed is saved there again', async () => {
  const { engine, folder, file, edit } = await open('ash.kiln', KILN);
  rmSync(folder, { recursive: true });
  edit('one');
  expect(engine.shutDown()).toBe(true);
  expect(patternsIn(file)).toEqual(['one']);
});

test('a world that closes unsaved is rescued into the library, with its map', async () => {
  const { engine, session, file, edit, call } = await open('ash.kiln', KILN);
  await call('map.import', { sessionId: session.id, path: SMALL_MAP });
  session.configure({ scripts: { perlFile: 'main.pl' } });
  block(file);
  edit('one');
  expect(engine.shutDown()).toBe(false);
  const [{ id, name }] = engine.library.list();
  expect(name).toBe('Ash (rescued)');
  expect(engine.library.read(id)).toMatchObject({
    rules: { trigger: [{ pattern: 'one' }] },
    scripts: { perlFile: join(dirname(file), 'main.pl') },
    mapData: { rooms: { length: 12 } },
  });
  expect(engine.notices.at(-1)).toContain(engine.library.pathOf(id));
});

test('a rescued world of the library takes its scripts along', async () => {
  const { engine } = startEngine();
  const { id } = engine.worlds.add(newWorld({ name: 'Ash', scripts: { tintinFile: 'main.tin' } }));
  writeFileSync(join(engine.library.folderOf(id), 'main.tin'), '#variable found yes');
  const session = await engine.worlds.play(id);
  block(engine.library.pathOf(id));
  session.configure({ name: 'Elm' });
  engine.close(session);
  expect(engine.playByName('Elm (rescued)').tintin.getVariable('found')).toBe('yes');
});

test('if the library fails too, it is rescued into the temporary folder', async () => {
  vi.stubEnv('TMPDIR', scratchFolder());
  onTestFinished(() => vi.unstubAllEnvs());
  const { engine, file, edit } = await open('ash.kiln', KILN);
  writeFileSync(engine.library.folder, '');
  block(file);
  edit('one');
  engine.shutDown();
  expect(patternsIn(/\S+rescued\.kiln/.exec(engine.notices.at(-1))[0])).toEqual(['one']);
});

test('a world that has outgrown what Kiln opens does not replace the one that opens', async () => {
  const { engine, session, file } = await open('ash.kiln', KILN);
  session.configure({ scripts: { permanentValues: 'x'.repeat(MAX_FILE_BYTES) } });
  expect(session.autosave.save()).toBe(false);
  expect([readFileSync(file, 'utf8'), engine.notices[0]]).toEqual([KILN, expect.stringContaining('past 64 MB')]);
  session.configure({ scripts: { permanentValues: '' } });
});

test('variables that a .wrl.var would not take are saved once it does', async () => {
  const { engine, file, setGold } = await open('ash.wrl', WRL);
  block(`${file}.var`);
  setGold(5);
  rmSync(`${file}.var`, { recursive: true });
  expect(engine.shutDown()).toBe(true);
  expect(readFileSync(`${file}.var`, 'utf8')).toContain('$gold = 5');
  expect(engine.notices).toEqual([expect.stringContaining('could not be saved'), 'Ash is saved again.']);
});

test('a .wrl.var is not written while another process holds it, and what that one wrote is kept', async () => {
  const { engine, folder, file, setGold, kept } = await open('ash.wrl', WRL);
  const lock = join(folder, '.ash.wrl.var.lock');
  writeFileSync(lock, String(process.ppid));
  setGold(5);
  expect([existsSync(`${file}.var`), engine.notices[0]]).toEqual([false, expect.stringContaining('another Kiln')]);
  writeFileSync(`${file}.var`, '$gold = 9;\n');
  rmSync(lock);
  engine.shutDown();
  expect(readFileSync(`${file}.var`, 'utf8')).toContain('$gold = 5');
  expect([kept('changed'), existsSync(lock)]).toEqual([['$gold = 9;\n'], false]);
});

test('a conversion or an export does not replace a world that another process has open', async () => {
  const { engine, folder, file } = await open('ash.kiln', KILN);
  engine.shutDown();
  writeFileSync(join(folder, '.ash.kiln.lock'), String(process.ppid));
  expect(() => writeAnyWorld(file, readWorldFile(file).world, false)).toThrow('open in another Kiln');
});

test('with no window to ask in, a damaged world names its last good backup', async () => {
  const { engine, file, edit } = await open('ash.kiln', KILN);
  edit('one');
  engine.shutDown();
  writeFileSync(file, '{"formatV');
  await expect(engine.worlds.open(file)).rejects.toThrow(/not valid JSON.*backups.ash\.kiln\.\d+\.bak/);
});

test.each([
  ['ash.wrl', '<kcworld>\n<na', 2, 'cut short'],
  ['ash.kiln', '{\n"formatV', 2, 'cut short'],
])('%s, cut short, is refused with its line', async (name, text, line, words) => {
  await expect(open(name, text)).rejects.toMatchObject({ line, message: expect.stringContaining(words) });
});

test.each(['ash.kiln', 'ash.wrl', 'ash.tin'])('a huge %s is refused unread, and opens no tab', async (name) => {
  const file = join(scratchFolder(), name);
  writeFileSync(file, '');
  truncateSync(file, MAX_FILE_BYTES + 1);
  const { engine } = startEngine();
  await expect(engine.worlds.open(file)).rejects.toMatchObject({
    path: file,
    message: expect.stringContaining('at most 64 MB'),
  });
  expect(engine.allSessions()).toEqual([]);
});

test("a world's scripts outside its folder are not run", async () => {
  const outside = scratchFolder();
  const scripts = { perlFile: join(outside, 'a.pl'), tintinFile: join(outside, 'a.tin') };
  writeFileSync(scripts.perlFile, '$world->setstatus("ran")');
  writeFileSync(scripts.tintinFile, '#variable ran yes');
  const { session } = await open('ash.kiln', JSON.stringify({ formatVersion: 1, scripts }));
  const { store } = session.output;
  const shown = Array.from({ length: store.end }, (_, number) => store.get(number).text);
  expect(shown.filter((line) => line.includes(`--allow-dir ${outside}`))).toHaveLength(2);
  expect([session.status, session.tintin.getVariable('ran')]).toEqual(['', undefined]);
});

test('--charset opens a Kiln world, and does not garble it once Kiln has saved it', async () => {
  const text = Buffer.from(KILN.replace('Ash', '\xa3\xf3d\xbc'), 'latin1');
  const { engine, file, edit } = await open('ash.kiln', text, { charset: 'iso-8859-2' });
  edit('one');
  engine.shutDown();
  expect([(await engine.worlds.open(file)).settings.name, engine.notices]).toEqual(['Łódź', []]);
});
