import { defineConfig } from '@playwright/test';
import { byDepth } from './tests/support/depth';
import { findChromium, quietFlags } from './tools/chromium.js';

export default defineConfig({
  testDir: 'tests/e2e',
  // The limits only end a test that hangs. A busy machine is ten times as slow as an idle one.
  timeout: 600_000,
  expect: { timeout: 120_000 },
  grepInvert: byDepth(/@sweep/, undefined),
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 120_000,
    launchOptions: { executablePath: findChromium(), args: quietFlags },
  },
});
