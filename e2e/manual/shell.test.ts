// The manual's `kiln` commands run in a real shell, on the built command line.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../../electron/session/testing/play';
import { worldFile } from '../peers/clients.mjs';
import { blocksIn, codeOn, pages } from './pages';

const GREETING = 'The sample game says hello.';

/** A game that greets and hangs up, which ends a `kiln run` that has no input. */
async function startGame() {
  const server = createServer((socket) =>
    socket
      .on('error', () => {})
      .resume()
      .end(`${GREETING}\r\n`),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

/** An empty folder, with a home folder of its own and `kiln` on the path. */
function newShell() {
  const home = scratchFolder();
  const [cwd, bin] = [join(home, 'mud'), join(home, 'bin')];
  for (const folder of [cwd, bin]) mkdirSync(folder);
  const launcher = `#!/bin/sh\nexec '${process.execPath}' '${resolve('dist/kiln.js')}' "$@"\n`;
  writeFileSync(join(bin, 'kiln'), launcher, { mode: 0o755 });

  /** With `interruptAt`, Ctrl-C is pressed once the output matches it. */
  async function run(command, interruptAt = undefined) {
    const env = { HOME: home, PATH: `${bin}:${process.env.PATH}` };
    // Under `exec`, Ctrl-C reaches Kiln and not the shell.
    const script = `exec 2>&1; ${interruptAt ? 'exec ' : ''}${command}`;
    const child = spawn('sh', ['-c', script], { cwd, env, stdio: ['ignore', 'pipe', 'ignore'] });
    onTestFinished(() => void child.kill('SIGKILL'));
    const closed = once(child, 'close');
    let output = '';
    child.stdout.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
    if (interruptAt) {
      await expect.poll(() => output).toMatch(interruptAt);
      child.kill('SIGINT');
    }
    const [status, signal] = await closed;
    return { status: signal === 'SIGINT' ? 0 : status, output };
  }
  return { cwd, run };
}

function patternOf(shown) {
  const literal = (text) => text.replace(/[^\w\s]/g, '\\$&');
  return new RegExp(`^${shown.split('...').map(literal).join('[^]*')}$`);
}

const transcripts = blocksIn('console');
const commands = [...new Set(pages.flatMap(codeOn).map((line) => line.replace(/\s+#.*/, '')))].filter((line) =>
  /^kiln (?:--|[a-z]+ \S|FILE|\S+\.)/.test(line),
);

it('every command of kiln has a transcript, and every flag is in the manual and in the help', async () => {
  const { run } = newShell();
  const [help, pcretestHelp] = [(await run('kiln --help')).output, (await run('kiln pcretest --help')).output];
  const shown = transcripts.map(([, , text]) => text).join('\n');
  expect(help.match(/(?<=^ {2})kiln [a-z]+/gm).filter((name) => !shown.includes(name))).toEqual([]);

  const flagsIn = (text) => [...new Set(text.match(/--[a-z-]+/g))].sort();
  const named = ['docs/command-line.md', 'docs/patterns.md'].flatMap(codeOn).filter((code) => code.startsWith('--'));
  expect(flagsIn(named.join(' '))).toEqual(flagsIn(help + pcretestHelp));
});

it.each(transcripts)('%s, block %i, prints what it shows', async (_page, _number, transcript) => {
  const { cwd, run } = newShell();
  // An example's own game is not there to be called.
  const local = transcript.replace(/\S*example\.org([ :])\d+/g, `127.0.0.1$1${await startGame()}`);
  for (const [, command, shown] of `${local}\n`.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    const file = /^cat (\S+)$/.exec(command)?.[1];
    if (file && !existsSync(join(cwd, file))) writeFileSync(join(cwd, file), shown);
    const expected = patternOf(shown.replace(/\^C\n$/, ''));
    const result = await run(command, shown.endsWith('^C\n') ? expected : undefined);
    expect(result, command).toEqual({ status: 0, output: expect.stringMatching(expected) });
  }
});

it.each(commands)('%s succeeds', async (line) => {
  const { cwd, run } = newShell();
  const port = await startGame();
  const samples = {
    tin: `#session game 127.0.0.1 ${port}\n`,
    wrl: worldFile(port),
    kiln: JSON.stringify({ formatVersion: 1, name: 'Sample', connection: { host: '127.0.0.1', port } }),
  };
  const command = line
    .replace(/ \[.*?\]/g, '')
    .replace(/\b(?:FILE|IN)\b\.*/, 'sample.wrl')
    .replace(/\bOUT\b/, 'out.kiln');
  const [input, output] = command.matchAll(/[\w-]+\.(tin|wrl|kiln)\b/g);
  if (input) writeFileSync(join(cwd, input[0]), samples[input[1]]);

  const result = await run(command, command.startsWith('kiln serve') ? /http:.*\n/ : undefined);
  expect(result.status, result.output).toBe(0);
  if (output) expect(existsSync(join(cwd, output[0]))).toBe(true);
  if (/^kiln (?:run |\S+\.)/.test(command)) expect(result.output).toContain(GREETING);
});
