import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, type Kiln, test } from './harness';

const whereabouts = (kiln: Kiln) => kiln.page.locator('.map-whereabouts');
const canvas = (kiln: Kiln) => kiln.page.locator('.map-canvas');
const button = (kiln: Kiln, name: string) => kiln.page.locator('.map-pane').getByRole('button', { name });

async function roomNamed(kiln: Kiln, name: string) {
  const sessionId = await kiln.sessionId();
  const [found] = await kiln.call('map.search', { sessionId, text: name });
  const sheet = await kiln.call('map.sheet', { sessionId, area: found?.area ?? '' });
  return sheet.find((room) => room.name === name);
}

/** The pixel of a square of the map, once the view has come to rest. */
async function pixelOf(kiln: Kiln, { x, y }) {
  return canvas(kiln).evaluate(
    async (element, square) => {
      let camera = '';
      while (camera !== element.dataset.camera) {
        camera = element.dataset.camera;
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      }
      const [middleX, middleY, scale] = camera.split(' ').map(Number);
      const box = element.getBoundingClientRect();
      const left = box.left + box.width / 2 + (square.x - middleX) * scale;
      return [left, box.top + box.height / 2 - (square.y - middleY) * scale] as const;
    },
    { x, y },
  );
}

/** Tries again until the pane has caught up with the engine. */
async function pointAt(kiln: Kiln, name: string) {
  await expect(async () => {
    await kiln.page.mouse.move(...(await pixelOf(kiln, await roomNamed(kiln, name))));
    await expect(canvas(kiln)).toHaveAttribute('data-on-room', 'true', { timeout: 1000 });
    await expect(kiln.page.locator('.map-card strong')).toHaveText(name, { timeout: 3000 });
  }).toPass();
}

async function dragTo(kiln: Kiln, name: string, square) {
  await pointAt(kiln, name);
  const to = await pixelOf(kiln, square);
  await kiln.page.mouse.down();
  await kiln.page.mouse.move(...to, { steps: 3 });
  await kiln.page.mouse.up();
}

async function enterPracticeWorld(kiln: Kiln) {
  await kiln.call('world.practice', {});
  await expect(kiln.statusBar).toContainText('Connected to');
  const sessionId = await kiln.sessionId();
  await kiln.call('session.sendLines', { sessionId, lines: ['Ada', 'secret'] });
}

test('the map of the practice world draws itself, is walked and edited by mouse, and is kept', async ({
  launch,
  folder,
}) => {
  let kiln = await launch();
  const { page } = kiln;
  await enterPracticeWorld(kiln);
  await kiln.menu('View', 'Map Pane');
  await expect(page.getByText('No map yet')).toBeVisible();
  await expectAccessible(kiln, 'map-empty');

  await test.step('it grows with each step', async () => {
    await page.getByRole('switch', { name: 'Map as I walk' }).click();
    await expect(whereabouts(kiln)).toHaveText('Village Square5 rooms');
    await kiln.type('n');
    await expect(whereabouts(kiln)).toHaveText('Potters Lane8 rooms');
    for (const step of 'n u e w d s w s e s e ne e'.split(' ')) await kiln.type(step);
    await expect(whereabouts(kiln)).toHaveText('Willow Bank15 rooms');
  });

  await test.step('pointing shows the route, and a click walks it', async () => {
    await button(kiln, 'Show the whole level').click();
    await pointAt(kiln, 'The Great Kiln');
    await expect(page.locator('.map-card')).toContainText('6 steps: w, sw, w, 3n');
    await expectAccessible(kiln, 'map-route');
    await page.mouse.down();
    await page.mouse.up();
    await expect(whereabouts(kiln)).toHaveText('The Great Kiln15 rooms');
  });

  await test.step('search finds a room on another level, and the keyboard walks there', async () => {
    await page.getByRole('combobox', { name: 'Find a room' }).fill('chimney');
    await expect(page.getByRole('option', { name: 'Chimney Walk' })).toBeVisible();
    await expectAccessible(kiln, 'map-search');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('status', { name: 'Level' })).toHaveText('1');
    await page.mouse.move(0, 0);
    await canvas(kiln).press('ArrowRight');
    await expect(page.locator('.map-card')).toContainText('Unexplored');
    await canvas(kiln).press('Enter');
    await expect(whereabouts(kiln)).toHaveText('The Lookout15 rooms');
  });

  await test.step('rooms are moved, linked, described and deleted, and each edit is undone', async () => {
    const lookout = await roomNamed(kiln, 'The Lookout');
    const loft = await roomNamed(kiln, 'Drying Loft');
    await button(kiln, 'Move rooms').click();
    await dragTo(kiln, 'The Lookout', { x: loft.x, y: loft.y + 1 });
    await expect.poll(() => roomNamed(kiln, 'The Lookout')).toMatchObject({ x: loft.x, y: loft.y + 1 });
    await expect(button(kiln, 'Undo move')).toBeEnabled();
    await button(kiln, 'Link rooms').click();
    await dragTo(kiln, 'The Lookout', loft);
    await expect(button(kiln, 'Undo link')).toBeEnabled();
    await pointAt(kiln, 'Drying Loft');
    await expect(page.locator('.map-card')).toContainText('1 step: s');

    await page.mouse.down({ button: 'right' });
    await page.mouse.up({ button: 'right' });
    await expect(page.getByRole('menu')).toBeVisible();
    await expectAccessible(kiln, 'map-menu');
    await page.getByRole('menuitem', { name: 'Edit room' }).click();
    await page.getByLabel('Note').fill('<b>Do not sneeze</b>');
    await page.getByRole('radio', { name: 'Blue' }).check();
    await expectAccessible(kiln, 'map-room');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.locator('.map-card')).toContainText('<b>Do not sneeze</b>');
    await canvas(kiln).press('Delete');
    await expect(whereabouts(kiln)).toContainText('14 rooms');
    await canvas(kiln).press('Control+z');
    await expect.poll(() => roomNamed(kiln, 'Drying Loft')).toMatchObject({ color: '#4c8dea' });
    for (const edit of ['edit', 'link', 'move']) await button(kiln, `Undo ${edit}`).click();
    await expect.poll(() => roomNamed(kiln, 'The Lookout')).toEqual(lookout);
  });

  await test.step('it is exported, and is there after a restart', async () => {
    await kiln.chooseFile(join(folder, 'village.map'));
    await kiln.command('Export the Map for TinTin++');
    await expect(page.getByText('The map is in')).toBeVisible();
    expect(readFileSync(join(folder, 'village.map'), 'utf8')).toContain('{Willow Bank}');
    await kiln.close();
    kiln = await launch();
    await enterPracticeWorld(kiln);
    await expect(whereabouts(kiln)).toHaveText('Village Square15 rooms');
  });
});

test('an imported TinTin++ map has areas, takes a named exit, and a walk on it can be stopped', async ({
  play,
  server,
}) => {
  const kiln = await play({ layout: { panes: [{ id: 'map' }], docks: { right: 560 } } });
  const { page } = kiln;
  await kiln.chooseFile(join(process.cwd(), 'electron/mapper/fixtures/small.map'));
  await button(kiln, 'Import a TinTin++ map').click();
  await expect(whereabouts(kiln)).toHaveText('Town Square12 rooms');

  await page.getByRole('combobox', { name: 'Area' }).selectOption('Wilds');
  await pointAt(kiln, 'Ford');
  await expect(page.locator('.map-card')).toContainText('2 steps: n, e');
  await page.mouse.down({ button: 'right' });
  await page.mouse.up({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Add an exit' }).click();
  await page.getByLabel('Exit', { exact: true }).fill('dive');
  await page.getByRole('combobox', { name: 'Find the room' }).fill('well');
  await page.getByRole('option', { name: 'Well Bottom' }).click();
  await expectAccessible(kiln, 'map-exit');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.locator('.map-card')).toContainText('Exits: e, w, dive');

  await canvas(kiln).press('Enter');
  await expect(whereabouts(kiln)).toContainText('To Ford: 2 steps');
  await button(kiln, 'Stop').click();
  server.say('North Gate');
  await expect(whereabouts(kiln)).toHaveText('North Gate12 rooms');
  await kiln.type('look');
  await expect.poll(() => server.lines).toEqual(['n', 'look']);
  await expectAccessible(kiln, 'map-imported');
});
