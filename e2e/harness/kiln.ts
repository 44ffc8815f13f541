// One running app, and the things that a player does with it.
import { _electron, type ElectronApplication, expect, type Page } from '@playwright/test';
import type { Preloaded } from '../../shared/desktop';
import type { CallName, Params, Result } from '../../shared/protocol';

export interface Runtime {
  executablePath: string;
  args: string[];
  folder: string;
  version: string;
}

export const runtime = (): Runtime => JSON.parse(process.env.KILN_TEST_RUNTIME ?? '');

/** Chromium itself looks up no host, such as for a spelling dictionary. Kiln's own sockets are not affected. */
export const OFFLINE = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';

const OVER_DIALOGS = /^(?:Manual|Quit|Full Screen|Reload Window)/;

export class Kiln {
  /** Exceptions that the page did not catch. Any of them fails the test. */
  readonly errors: string[] = [];

  private constructor(
    readonly app: ElectronApplication,
    readonly page: Page,
    readonly dataDir: string,
  ) {
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
  }

  static async launch(dataDir: string, args: string[], env: Record<string, string> = {}): Promise<Kiln> {
    const app = await _electron.launch({
      executablePath: runtime().executablePath,
      args: [...runtime().args, OFFLINE, '--config', dataDir, ...args],
      env: { ...(process.env as Record<string, string>), ...env },
      colorScheme: 'dark',
      timeout: 60_000,
    });
    const kiln = new Kiln(app, await app.firstWindow({ timeout: 60_000 }), dataDir);
    await kiln.page.locator('.app').waitFor({ timeout: 60_000 });
    return kiln;
  }

  get output() {
    return this.page.locator('.world[data-active="true"]').getByRole('region', { name: 'Game output' });
  }

  get input() {
    return this.page.locator('.world[data-active="true"] [data-command-input]');
  }

  get statusBar() {
    return this.page.locator('.status-bar');
  }

  dialog(name: string | RegExp) {
    return this.page.getByRole('dialog', { name });
  }

  /** A dialog blocks the menus and the input line, and may be waiting for the engine's answer before it closes. */
  private async dialogsClosed(): Promise<void> {
    await expect(this.page.locator('[role="dialog"][data-state="open"]')).toHaveCount(0);
  }

  /** Types a line and presses Enter. */
  async type(line: string): Promise<void> {
    await this.dialogsClosed();
    await this.input.fill(line);
    await this.input.press('Enter');
  }

  /** A dialog or a menu hears Escape only from the frame after it shows, which no player can beat but a test can. */
  async escape(): Promise<void> {
    await this.page.evaluate(
      () =>
        new Promise((done) =>
          requestAnimationFrame(() => requestAnimationFrame(() => requestIdleCallback(done, { timeout: 1000 }))),
        ),
    );
    await this.page.keyboard.press('Escape');
  }

  /** Clicks an item of the native menus, once it is enabled. The ellipsis may be left out. */
  async menu(name: string, title: string): Promise<void> {
    if (!OVER_DIALOGS.test(title)) await this.dialogsClosed();
    const click = () =>
      this.app.evaluate(
        ({ Menu }, [name, title]) => {
          const menu = Menu.getApplicationMenu()?.items.find(({ label }) => label === `&${name}`);
          const item = menu?.submenu?.items.find(({ label }) => label.replace('…', '') === title.replace('…', ''));
          if (item?.enabled) item.click();
          return item?.enabled
            ? 'clicked'
            : menu?.submenu?.items.map(({ label, enabled }) => (enabled ? label : `(${label})`));
        },
        [name, title],
      );
    await expect.poll(click, { message: `${name} > ${title}` }).toBe('clicked');
  }

  /** Runs a command by its title, from the command palette. */
  async command(title: string): Promise<void> {
    await this.menu('View', 'Command Palette');
    const palette = this.dialog('Command palette');
    await palette.getByRole('combobox').fill(title);
    await palette.getByRole('option').filter({ hasText: title }).first().click();
    await expect(palette).toBeHidden();
  }

  /** Makes the system's file dialogs, which no test can reach, answer with this path from now on. */
  async chooseFile(path: string): Promise<void> {
    await this.app.evaluate(({ dialog }, path) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: path });
    }, path);
  }

  clipboard(): Promise<string> {
    return this.app.evaluate(({ clipboard }) => clipboard.readText());
  }

  /** Calls the engine directly, to set a scene or to look behind it. */
  call<Name extends CallName>(call: Name, params: Params<Name>): Promise<Result<Name>> {
    return this.page.evaluate(
      (request) =>
        new Promise<never>((resolve, reject) => {
          const { kiln } = window as unknown as { kiln: Preloaded };
          kiln.onMessage((json) => {
            const reply = JSON.parse(json);
            if (reply.id !== request.id) return;
            if ('error' in reply) reject(new Error(reply.error));
            else resolve(reply.result);
          });
          kiln.send(JSON.stringify(request));
        }),
      { id: Math.random(), call, params: params as unknown },
    );
  }

  async sessionId(): Promise<string> {
    return (await this.page.locator('.world[data-active="true"]').getAttribute('data-session')) ?? '';
  }

  /** Ends the engine's thread at the next message for it. */
  async crashEngine(): Promise<void> {
    await this.app.evaluate(() => {
      const { Worker } = process.mainModule!.require('node:worker_threads');
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function () {
        Worker.prototype.postMessage = postMessage;
        void this.terminate();
      };
    });
    await this.page.evaluate(() => (window as unknown as { kiln: Preloaded }).kiln.send('{}'));
  }

  /** Quits without a question, and waits until all is saved. */
  close(): Promise<void> {
    return this.app.close();
  }
}
