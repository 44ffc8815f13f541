// What an end-to-end test imports. Each test gets its own folders and server, and its apps are closed after it.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { GameServer } from './game-server';
import { Kiln } from './kiln';

export { expectAccessible } from './accessibility';
export { expect, GameServer, Kiln };

interface LaunchOptions {
  args?: string[];
  /** Left out, it is the same for each launch in a test, so a second launch is a restart. */
  dataDir?: string;
  env?: Record<string, string>;
}

/** The fields of a Kiln world file. */
type WorldFields = { connection?: object } & Record<string, unknown>;

interface Fixtures {
  /** An empty folder for the test's own files. */
  folder: string;
  server: GameServer;
  launch(options?: LaunchOptions): Promise<Kiln>;
  /** Writes `world.kiln` for the server into the folder, opens it, and waits until it is connected. */
  play(world?: WorldFields, options?: LaunchOptions): Promise<Kiln>;
}

export const test = base.extend<Fixtures, { display: undefined }>({
  // Windows on one display would take the focus and the clipboard from each other, so each worker has its own.
  display: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const { startVirtualDisplay } = await import('../../scripts/virtual-display.mjs');
      const stop = await startVirtualDisplay();
      await use(undefined);
      stop();
    },
    { scope: 'worker', auto: true },
  ],

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async folder({}, use) {
    const root = mkdtempSync(join(tmpdir(), 'kiln-e2e-'));
    mkdirSync(join(root, 'files'));
    await use(join(root, 'files'));
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  },

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async server({}, use) {
    const server = await GameServer.start();
    await use(server);
    server.close();
  },

  async launch({ folder }, use, testInfo) {
    const launched: Kiln[] = [];
    await use(async ({ args = [], dataDir = join(folder, '..', 'data'), env } = {}) => {
      const kiln = await Kiln.launch(dataDir, args, env);
      launched.push(kiln);
      return kiln;
    });
    if (testInfo.status !== testInfo.expectedStatus) {
      const path = testInfo.outputPath('failure.png');
      await launched
        .at(-1)
        ?.page.screenshot({ path, timeout: 10_000 })
        .catch(() => {});
    }
    for (const kiln of launched) await kiln.close();
    expect(launched.flatMap(({ errors }) => errors)).toEqual([]);
  },

  async play({ folder, server, launch }, use) {
    await use(async (world = {}, options = {}) => {
      const file = join(folder, 'world.kiln');
      const connection = { host: '127.0.0.1', port: server.port, ...world.connection };
      writeFileSync(file, JSON.stringify({ formatVersion: 1, name: 'Test world', ...world, connection }));
      const kiln = await launch({ ...options, args: [...(options.args ?? []), file] });
      await expect(kiln.statusBar).toContainText('Connected to');
      return kiln;
    });
  },
});
