// Reading and pointing at the rows of the output.
import type { Locator } from '@playwright/test';
import { expect, type Kiln } from './harness';

export async function rowsOf(view: Locator): Promise<string[]> {
  const rows = await view.locator('.xterm-rows > div').allTextContents();
  return rows.map((row) => row.replaceAll('\xa0', ' ').trimEnd());
}

/** The left edge, the right edge and the middle of a text that lies in one row, the lowest if there are several. */
export async function placeOf(view: Locator, text: string) {
  const find = () =>
    view.evaluate((root, wanted) => {
      const walker = document.createTreeWalker(root.querySelector('.xterm-rows') ?? root, NodeFilter.SHOW_TEXT);
      let box: DOMRect | undefined;
      for (let node = walker.nextNode(); node; node = walker.nextNode()) {
        const start = node.textContent?.replaceAll('\xa0', ' ').indexOf(wanted) ?? -1;
        if (start < 0) continue;
        const range = document.createRange();
        range.setStart(node, start);
        range.setEnd(node, start + wanted.length);
        box = range.getBoundingClientRect();
      }
      return box && { left: box.left, right: box.right, x: box.left + box.width / 2, y: box.top + box.height / 2 };
    }, text);
  let place: Awaited<ReturnType<typeof find>>;
  await expect(async () => {
    place = await find();
    expect(place, `"${text}" is on screen`).toBeDefined();
  }).toPass({ timeout: 30_000 });
  return place!;
}

export async function configure(kiln: Kiln, patch: Record<string, unknown>): Promise<void> {
  await kiln.call('settings.patch', { sessionId: await kiln.sessionId(), patch });
}

export const numbered = (word: string, from: number, to: number) =>
  Array.from({ length: to - from }, (_, i) => `${word} ${from + i}.`);
