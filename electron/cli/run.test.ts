import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { listen, scratchFolder } from '../session/testing/play';

function kiln(...args) {
  const child = spawn(process.execPath, ['dist/kiln.js', ...args, '--config', scratchFolder()]);
  onTestFinished(() => child.kill('SIGKILL'));
  const run = { child, stdout: '', stderr: '', ended: once(child, 'close').then(([code]) => code) };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].on('data', (data) => {
      run[stream] += data;
    });
  }
  return run;
}

describe('kiln run', () => {
  it('sends piped lines, prints the game as plain text, and ends when the server hangs up', async () => {
    const game = await listen();
    const run = kiln('run', `telnet://127.0.0.1:${game.port}`);
    run.child.stdin.end('look\n');
    await expect.poll(game.sent).toEqual(['look']);
    game.socket.write(Buffer.from('\x1b[31mA room.\x1b[0m\r\nhp> \xff\xf9', 'latin1'));
    await expect.poll(() => run.stdout).toMatch(/A room\.\nhp> $/);
    game.socket.end('Bye.\r\n');
    expect(await run.ended).toBe(0);
    expect(run.stdout).toContain('A room.\nhp> \nBye.\n');
  });

  it('waits for a slow reader before it ends', async () => {
    const game = await listen();
    const run = kiln('run', `telnet://127.0.0.1:${game.port}`);
    run.child.stdout.pause();
    run.child.stdin.end();
    await expect.poll(() => game.socket).toBeDefined();
    await once(game.socket.end(`${'a long tale\r\n'.repeat(100_000)}The end.\r\n`), 'close');
    expect(await Promise.race([once(run.child, 'exit'), sleep(1000, 'still waiting')])).toBe('still waiting');
    run.child.stdout.resume();
    expect(await run.ended).toBe(0);
    expect(run.stdout.slice(-100)).toContain('The end.');
  });

  it('fails if it never gets through', async () => {
    const game = await listen();
    const file = join(scratchFolder(), 'tls.kiln');
    writeFileSync(
      file,
      JSON.stringify({ formatVersion: 1, connection: { host: '127.0.0.1', port: game.port, tls: true } }),
    );
    const run = kiln(file);
    run.child.stdin.end();
    await expect.poll(() => game.socket).toBeDefined();
    game.socket.destroy();
    expect(await run.ended).toBe(1);
  });

  it('names a flag that it does not know', async () => {
    const run = kiln('run', '--bogus', 'a.kiln');
    expect([await run.ended, run.stderr]).toEqual([2, 'kiln: there is no flag --bogus; see kiln --help\n']);
  });

  it('names a file that it cannot open', async () => {
    const run = kiln('run', 'missing.wrl');
    expect(await run.ended).toBe(1);
    expect(run.stderr).toBe('missing.wrl: Cannot read the file: there is no such file or folder.\n');
  });
});
