import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

/**
 * Runs axe-core on what is shown, in both themes. It switches the system's theme, which Kiln follows unless told otherwise.
 * With KILN_SHOTS set to a folder, it saves a picture of each.
 */
export async function expectAccessible({ page }: { page: Page }, screen: string): Promise<void> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${axe.source}; undefined`);
  for (const theme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme: theme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    const violations = await page.evaluate(findViolations);
    if (process.env.KILN_SHOTS) await page.screenshot({ path: join(process.env.KILN_SHOTS, `${screen}-${theme}.png`) });
    expect(violations, `${screen}, ${theme}`).toEqual([]);
  }
}

async function findViolations(): Promise<string[]> {
  // A colour halfway through its transition belongs to neither theme.
  await new Promise(requestAnimationFrame);
  for (const animation of document.getAnimations()) {
    if (Number.isFinite(animation.effect?.getComputedTiming().endTime)) animation.finish();
  }
  const page = window as unknown as { axe: typeof axe };
  const { violations } = await page.axe.run({ resultTypes: ['violations'], preload: false });
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
}
