// Starts a MUD client as a black box: Kiln, or a real peer from Debian's packages.
// Each starter takes a scratch folder and a file in it, and returns { type, stop, pid, stderr }.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';

function baseEnv(dir) {
  const home = join(dir, 'home');
  mkdirSync(home, { recursive: true });
  return { ...process.env, HOME: home, LANG: 'C.UTF-8', LC_ALL: 'C.UTF-8', TZ: 'UTC' };
}

function start(command, args, dir, env = {}) {
  const child = spawn(command, args, { cwd: dir, env: { ...baseEnv(dir), ...env }, detached: true });
  let stderr = '';
  child.stdout.resume();
  child.stderr.on('data', (data) => {
    stderr = (stderr + data).slice(-2000);
  });
  child.stdin.on('error', () => {});
  child.on('error', (error) => {
    stderr += error.message;
  });
  const stop = () => {
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch {
      /* already gone */
    }
  };
  return { child, stop, pid: child.pid, stderr: () => stderr };
}

let xvfb;
/** One private X server for this process, started on first use. */
export function display() {
  xvfb ??= (async () => {
    // A test runner may end this process with a signal, which no exit handler sees.
    const server = spawn(
      'setpriv',
      ['--pdeathsig', 'TERM', 'Xvfb', '-displayfd', '1', '-screen', '0', '1280x800x24', '-nolisten', 'tcp', '-noreset'],
      {
        stdio: ['ignore', 'pipe', 'ignore'],
      },
    );
    const [number] = await once(createInterface({ input: server.stdout }), 'line');
    server.stdout.destroy();
    server.unref();
    return `:${number}`;
  })();
  return xvfb;
}

/** Kiln's command line, from the `bin` entry of the package in the current folder. */
function kilnBin() {
  return resolve(JSON.parse(readFileSync('package.json', 'utf8')).bin.kiln);
}

export const clients = {
  async kiln(dir, file) {
    const client = start(process.execPath, [kilnBin(), 'run', '--config', dir, join(dir, file)], dir);
    return { ...client, type: (line) => client.child.stdin.write(`${line}\n`) };
  },

  // KILN_APP is the shell command that starts the desktop app, up to its arguments.
  async 'kiln-app'(dir, file) {
    if (!process.env.KILN_APP) throw new Error('set KILN_APP to the command that starts the desktop app');
    const args = ['-c', `exec ${process.env.KILN_APP} "$@"`, 'sh', '--config', dir, join(dir, file)];
    return onDisplay((env) => start('sh', args, dir, env));
  },

  // KildClient takes a name that no world has for a host, so the world is named for this machine.
  async kildclient(dir) {
    return onDisplay((env) => start('/usr/games/kildclient', ['-c', dir, 'localhost'], dir, env));
  },

  // TINTIN names another build of tt++ than Debian's.
  async tintin(dir, file) {
    return inTerminal(`${process.env.TINTIN ?? '/usr/games/tt++'} -G ${file}`, dir);
  },

  async tinyfugue(dir, file) {
    return inTerminal(`tf5 -n -f${join(dir, file)}`, dir);
  },
};

async function onDisplay(launch) {
  const env = { DISPLAY: await display(), NO_AT_BRIDGE: '1', GTK_A11Y: 'none' };
  const client = launch(env);
  const xdotool = (...args) => execFileSync('xdotool', args, { env: { ...process.env, ...env, LC_ALL: 'C.UTF-8' } });
  const press = (key) => xdotool('mousemove', '200', '200', 'key', key);
  const type = (line) => {
    if (line) xdotool('mousemove', '200', '200', 'type', '--delay', '2', '--', line);
    press('Return');
  };
  return { ...client, type, press };
}

function inTerminal(command, dir) {
  const client = start('script', ['-qfc', `stty cols 120 rows 40; exec ${command}`, '/dev/null'], dir, {
    TERM: 'xterm-256color',
    SHELL: '/bin/sh',
  });
  // script(1) gives its child a process group of its own, so that one is ended by its id.
  const stop = () => {
    try {
      for (const pid of readFileSync(`/proc/${client.pid}/task/${client.pid}/children`, 'utf8').match(/\d+/g) ?? [])
        process.kill(Number(pid), 'SIGKILL');
    } catch {
      /* already gone */
    }
    client.stop();
  };
  return { ...client, stop, type: (line) => client.child.stdin.write(`${line}\r`) };
}

/** A KildClient world file for a port on this machine; `body` holds its further elements. */
export function worldFile(port, body = '') {
  const charset = body.includes('<charset>') ? '' : '<charset>UTF-8</charset>\n';
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE kcworld SYSTEM "kcworld.dtd">
<kcworld>
<name>localhost</name>
<host>127.0.0.1</host>
<port>${port}</port>
${charset}${body}
</kcworld>
`;
}
