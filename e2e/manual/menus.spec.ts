import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '../harness';

test('each menu item that the manual names is in that menu', async ({ play }) => {
  const manual = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => readFileSync(`docs/${name}`, 'utf8').replaceAll('\n', ' '))
    .join('\n');
  // Prose does not always mark where a name ends, so some words after it come along.
  const named = [...manual.matchAll(/\b(?=((?:File|Edit|View|World|Tools|Help) > [^*.,>\n]+))/g)]
    .filter(({ index }) => !manual.endsWith('> Edit ', index))
    .map(([, text]) => `${text} `);
  expect(named).not.toEqual([]);

  const { app } = await play();
  const menuItems = () =>
    app.evaluate(({ Menu }) =>
      (Menu.getApplicationMenu()?.items ?? []).flatMap((menu) =>
        menu.submenu.items.map(({ label }) => `${menu.label} > ${label} `.replace(/[&…]/g, '')),
      ),
    );
  const missing = (items) => named.filter((text) => !items.some((item) => text.startsWith(item)));
  await expect.poll(async () => missing(await menuItems())).toEqual([]);
});
