import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newWorld } from '../../shared/world/world';
import { encodeMsdp } from '../net/protocols/msdp';
import { play, scratchFolder, startEngine } from './testing/play';
import { exportedMap, mapperOf } from './world-map';

const [GMCP, MSDP] = ['\xc9', '\x45'];
const SMALL_MAP = join(__dirname, '..', 'mapper', 'fixtures', 'small.map');
const bytes = (text) => Buffer.from(text, 'latin1');
const offer = (option) => `\xff\xfb${option}`;
const message = (option, body) => `\xff\xfa${option}${body}\xff\xf0`;
const roomInfo = (room) => `${message(GMCP, `Room.Info ${JSON.stringify(room)}`)}A room.`;

async function mapping(fields = {}) {
  const world = await play({ map: { auto: true }, ...fields });
  const ask = (name, params = {}) => world.call(`map.${name}`, { sessionId: world.session.id, ...params });
  const mapper = mapperOf(world.session);
  return {
    ...world,
    ask,
    mapper,
    /** Answers a command as a game with prompts does. */
    answer: (text) => world.say(bytes(`${text}\r\n> \xff\xf9`), text.split('\n').length + 1),
    here: () => mapper.status().here?.name,
    exits: async () =>
      (await ask('room', { vnum: mapper.map.here.vnum })).exits.map(({ name, to }) => `${name} ${to.name}`),
  };
}

test('with no room data, moves make the map and refusals do not', async () => {
  const world = await mapping();
  const exchange = async (command, reply) => {
    world.type(command);
    await world.answer(reply);
  };
  await exchange('look', 'Square\r\nA wide place.');
  await exchange('north', 'Lane\r\nNarrow.');
  await exchange('w', 'Alas, you cannot go that way...');
  await exchange('e', 'The oak door is closed.');
  expect(await world.exits()).toEqual(['s Square']);
  world.type('score%;u%;e%;s%;w');
  for (const reply of ['You are fine.', "You can't go that way.", 'Bakery', 'Market', 'Square'])
    await world.answer(reply);
  expect(world.mapper.status()).toMatchObject({ roomCount: 4, here: { vnum: 1 } });
  expect(await world.exits()).toEqual(['n Lane', 'e Market']);
});

test('a game with no prompts is followed once it falls quiet', async () => {
  const world = await mapping();
  world.type('n%;n%;e');
  await world.say('Lane\r\nYou cannot go that way.\r\nBakery\r\n');
  await expect.poll(world.here).toBe('Bakery');
  expect(await world.exits()).toEqual(['w Lane']);
});

test('GMCP as Aardwolf sends it gives areas, and a maze takes the player off the map', async () => {
  const world = await mapping();
  await world.answer(offer(GMCP) + roomInfo({ num: 100, name: '\x1b[1mGate', zone: 'town', exits: { e: 101, w: -1 } }));
  expect(await world.exits()).toEqual(['e Unexplored']);
  await world.answer(roomInfo({ num: 101, name: 'Moor', zone: 'wilds', exits: { w: 100 } }));
  expect(world.mapper.status().areas).toEqual([
    { name: 'town', roomCount: 1 },
    { name: 'wilds', roomCount: 1 },
  ]);
  await world.answer(roomInfo({ num: -1, name: 'Maze' }));
  expect(world.mapper.status()).toMatchObject({ here: undefined, roomCount: 2 });
});

test('MSDP gives rooms as a table or one variable at a time, and moves link what it leaves open', async () => {
  const world = await mapping();
  const msdp = (variables) => `${message(MSDP, encodeMsdp(variables))}.`;
  await world.answer(
    offer(MSDP) + msdp({ ROOM_NAME: 'Cell' }) + msdp({ ROOM_VNUM: 5 }) + msdp({ ROOM_EXITS: { n: 'O' } }),
  );
  await expect.poll(world.here).toBe('Cell');
  world.type('n');
  await world.answer(`${msdp({ ROOM_VNUM: 6 })}${msdp({ ROOM_NAME: 'Hall' })}Hall`);
  await expect.poll(world.here).toBe('Hall');
  expect(await world.exits()).toEqual(['s Cell']);
  await world.answer(msdp({ ROOM: { VNUM: 7, NAME: 'Yard', AREA: 'Keep', EXITS: { west: 6 } } }));
  expect(await world.exits()).toEqual(['w Hall']);
});

test("a room's name and exits from the server stay text, in a script and on a walk", async () => {
  const alias = { pattern: 'n', syntax: 'begins', action: 'owned' };
  const world = await mapping({ rules: { alias: [alias] } });
  await world.answer(offer(GMCP) + roomInfo({ num: 1, name: '#send owned;x', exits: { 'n%;#send owned': 2 } }));
  world.type('#map get roomname name;$name');
  await world.ask('walk', { vnum: 2 });
  const sent = (await world.sent()).map((line) => line.replace(/^.*\ufffd/s, ''));
  expect(sent).toEqual(['#send owned;x', 'n%;#send owned']);
});

test('a walk waits for each room, sends exit commands, and stops when refused or told to', async () => {
  const world = await mapping();
  await world.ask('import', { path: SMALL_MAP });
  await world.ask('walk', { vnum: 11 });
  for (const [count, name] of ['Market Street', 'Tower Foot'].entries()) {
    await expect.poll(() => world.game.sent()).toHaveLength(count + 1);
    await world.answer(name);
  }
  await expect.poll(() => world.game.sent()).toEqual(['e', 'e', 'unlock hatch', 'open hatch', 'u']);
  for (const reply of ['You lack the key.', 'It will not budge.', 'The hatch is closed.']) await world.answer(reply);
  expect(world.mapper.status()).toMatchObject({ walk: undefined, walkProblem: expect.stringContaining('refused "u"') });
  await world.ask('walk', { vnum: 1 });
  await world.ask('stop');
  await world.answer('Market Street');
  expect(world.mapper.status()).toMatchObject({ walk: undefined, here: { vnum: 2 } });
  await expect(world.ask('walk', { vnum: 10 })).rejects.toThrow('no way from here to Sinking Bog');
});

test("a click walks a script's map through its exit commands and events", async () => {
  const world = await mapping({ map: { auto: false } });
  world.type('#map create;#map goto 1;#map move 2e;#map goto 1;#map exit e command {swim}');
  world.type('#event {MAP ENTER ROOM 3} {#send there}');
  await world.ask('walk', { vnum: 3 });
  await expect.poll(() => world.game.sent()).toEqual(['swim', 'e', 'there']);
});

test('every edit is undone and redone exactly, and a refused one changes nothing', async () => {
  const world = await mapping({ map: { auto: false } });
  await world.ask('import', { path: SMALL_MAP });
  const state = () =>
    exportedMap(world.session).rooms.map(({ place: _, exits, ...room }) => ({ ...room, exits: new Set(exits) }));
  const edits = [
    { type: 'link', vnum: 9, to: 2, both: true },
    { type: 'unlink', vnum: 2, name: 'w' },
    { type: 'describe', vnum: 4, fields: { note: 'a } b', avoid: true, commands: { u: 'climb' } } },
    { type: 'delete', vnum: 4 },
  ];
  const states = [state()];
  for (const edit of edits) {
    await world.ask('edit', { edit });
    expect(state()).not.toEqual(states.at(-1));
    states.push(state());
  }
  await expect(world.ask('edit', { edit: edits[0] })).rejects.toThrow('has an exit "ne" already');
  await expect(world.ask('edit', { edit: { type: 'move', vnum: 2, x: 0, y: 0, z: 0 } })).rejects.toThrow('Town Square');
  for (const before of states.slice(0, -1).reverse()) {
    await world.ask('undo');
    expect(state()).toEqual(before);
  }
  for (const _ of edits) await world.ask('redo');
  expect(state()).toEqual(states.at(-1));
});

async function libraryWorld(dataDir, fields = {}) {
  const { engine } = startEngine({ dataDir });
  const id = engine.library.list()[0]?.id ?? engine.worlds.add(newWorld(fields)).id;
  const session = await engine.worlds.play(id);
  return { engine, session, mapper: mapperOf(session), file: join(dataDir, 'worlds', id, 'kiln-map.json') };
}

test('the map travels in an exported world, and is then saved beside it', async () => {
  const source = await mapping();
  await source.ask('import', { path: SMALL_MAP });
  const dataDir = scratchFolder();
  const first = await libraryWorld(dataDir, { practice: true, mapData: exportedMap(source.session) });
  await expect.poll(() => existsSync(first.file)).toBe(true);
  first.mapper.edit({ type: 'describe', vnum: 1, fields: { name: 'Old Square' } });
  first.engine.shutDown();
  const second = await libraryWorld(dataDir);
  expect(second.session.settings.mapData).toBeUndefined();
  expect(second.mapper.atlas.search('old square')).toEqual([{ vnum: 1, name: 'Old Square', area: 'Millbrook' }]);
});

test('a world opened from a file finds its map again, and takes it into the library', async () => {
  const [dataDir, file] = [scratchFolder(), join(scratchFolder(), 'world.kiln')];
  writeFileSync(file, '{"formatVersion": 1}');
  const first = startEngine({ dataDir });
  await first.call('map.import', { sessionId: (await first.engine.worlds.open(file)).id, path: SMALL_MAP });
  first.engine.shutDown();
  const second = startEngine({ dataDir });
  second.engine.worlds.keep(await second.engine.worlds.open(file));
  second.engine.shutDown();
  expect((await libraryWorld(dataDir)).mapper.status().roomCount).toBe(12);
});
