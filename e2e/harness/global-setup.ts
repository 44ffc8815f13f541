import { existsSync } from 'node:fs';

export default async function setUp() {
  if (!existsSync('dist/renderer/index.html')) throw new Error('Build the app first: npm run build');
  const { electronRuntime } = await import('../../scripts/electron-runtime.mjs');
  const runtime = electronRuntime();
  console.log(`The tests run on Electron ${runtime.version}.`);
  process.env.KILN_TEST_RUNTIME = JSON.stringify(runtime);
}
