// Kills the built product while it saves. Each part of each file carries the number of its save, so a mix of two shows.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { basename, dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import fc from 'fast-check';
import { expect, test } from './harness';
import { OFFLINE, runtime } from './harness/kiln';

/** The window's page saves nothing, and starting it 200 times would take minutes. These keep its process waiting. */
const NO_DRAWING = ['--disable-gpu', '--renderer-startup-dialog'];
const PARTS = 20;
const FILES = { world: 'data/worlds/ash.kiln', map: 'data/worlds/ash/kiln-map.json', variables: 'ash.wrl.var' };

/** It first reports the saves that it finds, and then saves for ever. */
const script = (found, edit) => `
  $world->makepermanent('$save', '@parts');
  sub turn {
    $save++;
    @parts = ("save $save") x ${PARTS};
    ${edit}
    $world->save;
    $world->send("saved $save");
  }
  $world->hook('OnConnect', '/$world->send("found @parts " . found()); $playing = 1');
  $world->timer({ interval => 0.001, action => '/turn() if $playing' });
  sub found { ${found} }`;

const WORLD_SCRIPT = script(
  `$world->tintin('#map goto 1;#map get roomname name'); $world->getvar('name')`,
  `$world->trigger($_ - 1, { action => "save $save" }), $world->tintin("#map set roomname {save $save} $_") for 1 .. ${PARTS};`,
);

function writeWorlds(folder, port) {
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  const parts = (make) => Array.from({ length: PARTS }, (_, index) => make(index + 1));
  const permanentValues = `$save = 0;\n@parts = (${parts(() => "'save 0'")});\n`;
  const scripts = { perlFile: 'save.pl', permanentValues };
  const rules = { trigger: parts((number) => ({ pattern: `^${number}$`, action: 'save 0' })) };
  write(FILES.world, JSON.stringify({ formatVersion: 1, connection: { host: '127.0.0.1', port }, scripts, rules }));
  write('data/worlds/ash/files/save.pl', WORLD_SCRIPT);
  const head = { formatVersion: 1, size: 100, flags: 0, global: 0, last: 1, colors: {}, legend: {} };
  const rooms = parts((vnum) => ({ vnum, name: 'save 0' }));
  write(FILES.map, JSON.stringify({ ...head, landmarks: [], terrains: [], rooms }));
  write('ash.wrl', `<kcworld><host>127.0.0.1</host><port>${port}</port><scriptfile>save.pl</scriptfile></kcworld>`);
  write('save.pl', script('', ''));
  write(FILES.variables, permanentValues);
}

/** The one save that all of a file's parts are from. */
function saveIn(path, parts = PARTS) {
  const text = readFileSync(path, 'utf8');
  if (!path.endsWith('.var')) JSON.parse(text);
  const saves = text.match(/(?<=save )\d+/g);
  expect(saves, path).toEqual(Array(parts).fill(saves[0]));
  return Number(saves[0]);
}

const isDraft = (name, path) => name.startsWith(`.${basename(path)}.`) && name.endsWith('.tmp');

/** Starts Kiln, and kills it at the moment. Gives what it reported, and whether the file was half-saved. */
async function playAndKill([program, ...args], folder, server, { file, saves, delay }) {
  const path = join(folder, FILES[file]);
  const target = file === 'variables' ? 'ash.wrl' : FILES.world;
  const app = spawn(program, [...args, '--config', 'data', target], {
    cwd: folder,
    env: { ...process.env, TMPDIR: folder },
    stdio: 'ignore',
    detached: true,
  });
  const ended = once(app, 'exit');
  let killed = false;
  const kill = () => {
    // Its own process group, so that Chromium's helpers go too.
    if (!killed) process.kill(-app.pid, 'SIGKILL');
    killed = true;
  };
  const lines = [];
  const watcher = watch(dirname(path), (_, name) => {
    if (lines.length <= saves || !isDraft(name, path)) return;
    if (delay === 0) kill();
    else setTimeout(kill, delay);
  });
  try {
    const signal = AbortSignal.timeout(60_000);
    const [socket] = await once(server, 'connection', { signal });
    createInterface(socket.on('error', () => {})).on('line', (line) => lines.push(line));
    await once(socket, 'close', { signal });
  } finally {
    watcher.close();
    kill();
  }
  expect(await ended).toEqual([null, 'SIGKILL']);
  return {
    lines,
    midSave: readdirSync(dirname(path)).some((name) => isDraft(name, path) && name.includes(`.${app.pid}-`)),
  };
}

async function expectWholeAfterKills(command, count, folder) {
  test.setTimeout(900_000);
  const moment = fc.record({
    file: fc.constantFrom(...Object.keys(FILES)),
    saves: fc.integer({ min: 0, max: 2 }),
    // Milliseconds after the file's save has begun. The later ones reach its rename, its backups and the next file.
    delay: fc.constantFrom(0, 0, 0, 0, 1, 2, 4, 8),
  });
  const moments = fc.sample(fc.noBias(moment), { seed: 20261221, numRuns: count });
  const midSaves = { world: 0, map: 0, variables: 0 };

  const killRepeatedly = async (own) => {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    writeWorlds(own, server.address().port);
    const stored = (file) =>
      file === 'variables'
        ? [saveIn(join(own, FILES.variables))]
        : [saveIn(join(own, FILES.world), 2 * PARTS), saveIn(join(own, FILES.map))];
    try {
      for (let next = moments.pop(); next; next = moments.pop()) {
        const before = stored(next.file);
        const { lines, midSave } = await playAndKill(command, own, server, next);
        const [found, ...saved] = lines;
        // Kiln itself has opened what the last kill left.
        expect(found.match(/\d+/g).map(Number)).toEqual([...Array(PARTS).fill(before[0]), ...before.slice(1)]);
        const done = before[0] + saved.length;
        for (const [index, save] of stored(next.file).entries()) {
          expect([saved.length > 0 ? done : before[index], done + 1]).toContain(save);
        }
        midSaves[next.file] += Number(midSave);
      }
    } finally {
      moments.length = 0;
      server.close();
    }
    for (const [file, parts] of [
      [FILES.world, 2 * PARTS],
      [FILES.map, PARTS],
    ]) {
      const backups = join(own, dirname(file), 'backups');
      for (const name of readdirSync(backups)) saveIn(join(backups, name), parts);
    }
  };
  const failure = (await Promise.allSettled(['a', 'b'].map((name) => killRepeatedly(join(folder, name))))).find(
    ({ status }) => status === 'rejected',
  );
  if (failure) throw failure.reason;

  console.log(`Kills that left a file half-saved: ${JSON.stringify(midSaves)}`);
  return midSaves;
}

test('SIGKILL of the app at 200 seeded moments leaves the old or the new world, map and variables', async ({
  folder,
}) => {
  const { executablePath, args } = runtime();
  const midSaves = await expectWholeAfterKills([executablePath, ...args, OFFLINE, ...NO_DRAWING], 200, folder);
  for (const [file, count] of Object.entries(midSaves)) expect(count, file).toBeGreaterThan(0);
});

test('SIGKILL of `kiln run` at 30 seeded moments does the same', async ({ folder }) => {
  const command = [process.execPath, resolve('dist/kiln.js'), 'run'];
  const { world, map, variables } = await expectWholeAfterKills(command, 30, folder);
  expect(world + map + variables).toBeGreaterThan(0);
});
