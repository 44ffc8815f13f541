import { expect, expectAccessible, test } from './harness';
import { numbered } from './output-rows';

test('a screen reader gets every line in turn, and can skip and review', async ({ play, server }) => {
  const kiln = await play({ rules: { trigger: [{ pattern: '^(\\w+) attacks', effects: { speak: 'Beware of $1' } }] } });
  const { page } = kiln;
  const announcements = page.getByRole('region', { name: 'Announcements' });
  const queued = () => announcements.getByRole('log').locator('p').allTextContents();
  const urgent = announcements.locator('[aria-live=assertive]');
  await expect(kiln.output).toContainText('Welcome.');
  await kiln.app.evaluate(({ app }) => app.emit('accessibility-support-changed', {}, true));
  await expect(announcements).not.toContainText('To hear the game');
  await page.keyboard.press('Control+Shift+a');
  await expect(announcements).toContainText('To hear the game');
  await page.keyboard.press('Control+Shift+a');
  await expect(urgent).toHaveText('Screen Reader Mode on.');
  // Calls are answered in order, so after this one the reader knows where the present is.
  await kiln.call('app.state', {});

  await test.step('a fight is queued in order, and a skip says what it passed', async () => {
    const fight = numbered('The troll hits you with blow', 0, 2000);
    server.say(...fight);
    await expect(kiln.output).toContainText('blow 1999.');
    await expect.poll(async () => (await queued()).length).toBeGreaterThan(20);
    await page.keyboard.press('Alt+End');
    await expect(urgent).toHaveText(/^Skipped [\d,]+ lines\. The troll hits you with blow 1999\.$/);
    const heard = await queued();
    expect(heard).toEqual(fight.slice(0, heard.length));
    await expect(urgent).toContainText(`Skipped ${(2000 - heard.length).toLocaleString('en')} lines`);
    server.write('It flees to https://kiln.test/den\r\nhp 7> ');
    await expect
      .poll(async () => (await queued()).slice(heard.length))
      .toEqual(['It flees to https://kiln.test/den', 'hp 7>']);
  });

  await test.step('lines are reviewed one by one, or as a document', async () => {
    for (let i = 0; i < 3; i++) await page.keyboard.press('Alt+ArrowUp');
    await expect(urgent).toHaveText('The troll hits you with blow 1999.');
    await page.keyboard.press('Alt+ArrowDown');
    await expect(urgent).toContainText('It flees');
    await page.keyboard.press('Control+Shift+o');
    const dialog = kiln.dialog('Read as a document');
    await expect(dialog.getByRole('textbox')).toHaveValue(/blow 1999\.\nIt flees.*\nhp 7> $/);
    await expect(dialog.getByRole('button', { name: 'Open https://kiln.test/den' })).toBeVisible();
    await expectAccessible(kiln, 'transcript');
    await kiln.escape();
    await expect(kiln.input).toBeFocused();
  });

  await test.step('sending a command can skip ahead', async () => {
    await kiln.call('preferences.patch', { patch: { skipOnSend: true } });
    server.say('', ...numbered('The troll bites you with tooth', 0, 2000));
    await expect(kiln.output).toContainText('tooth 1999.');
    await kiln.type('flee');
    await expect(urgent).toHaveText(/^Skipped [\d,]+ lines\.$/);
    server.say('You get away.');
    await expect.poll(queued).toContain('You get away.');
    expect(await queued()).not.toContain('The troll bites you with tooth 1999.');
  });

  await test.step('the line under review can be asked about', async () => {
    await page.keyboard.press('Alt+ArrowUp');
    await expect(urgent).toHaveText('You get away.');
    await kiln.menu('Tools', 'Why Did This Happen?');
    await expect(kiln.dialog('Why did this happen?')).toContainText(/You get away.*No rule is on record/);
    await expectAccessible(kiln, 'why-nothing');
    await kiln.escape();
    await expect(kiln.input).toBeFocused();
  });

  await test.step('built-in speech is handed the lines and what triggers say', async () => {
    // A test machine has no loudspeaker, so the system's voice is replaced by one that takes notes.
    await page.evaluate(() => {
      const spoken: string[] = [];
      Object.assign(window, { spoken });
      speechSynthesis.speak = (utterance) => {
        spoken.push(`${utterance.rate}: ${utterance.text}`);
        utterance.dispatchEvent(new Event('end'));
      };
    });
    await page.keyboard.press('Control+,');
    await page.getByRole('tab', { name: 'Accessibility' }).click();
    await page.getByRole('switch', { name: 'Read the game aloud' }).click();
    await page.getByRole('switch', { name: 'Screen reader mode' }).click();
    await page.getByLabel('Speed').fill('2');
    await expectAccessible(kiln, 'accessibility-page');
    server.say('', 'Grendel attacks');
    const spoken = () => page.evaluate(() => Reflect.get(window, 'spoken').toSorted());
    await expect.poll(spoken).toEqual(['2: Beware of Grendel', '2: Grendel attacks']);
  });
});
