// `npm test`: sets up, builds, and runs the unit tests, the conformance cases and the end-to-end tests.
import { build, installPackages, run } from './set-up.mjs';
import { installSystemPackages, TEST_PACKAGES } from './system-packages.mjs';

if (!installSystemPackages(TEST_PACKAGES)) process.exit(1);
installPackages();
build();

run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run']);
run(process.execPath, ['e2e/conformance/run.mjs', 'e2e/conformance']);
run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test']);
