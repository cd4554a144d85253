import { defineConfig } from '@playwright/test';
import { findChromium, quietFlags } from './tools/chromium.js';

export default defineConfig({
  testDir: 'tests/e2e',
  // The limits only end a test that hangs. A busy machine is ten times as slow as an idle one.
  timeout: 600_000,
  expect: { timeout: 90_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 90_000,
    launchOptions: { executablePath: findChromium(), args: quietFlags },
  },
});
