import { expect, test } from 'vitest';
import { launch, NOTHING_TO_RUN_IN, runnerFor } from './launch.js';

/**
 * A test of the built app: `appTest(name, options, async (app) => …)`, with the options and the app of `launch`. It
 * fails on any error in the page. With nothing to run the app in, it is skipped and says what to install.
 */
export function appTest(name, options, body, timeout) {
  test(name, timeout ? { timeout } : {}, async ({ skip, onTestFinished }) => {
    skip(!runnerFor(options), NOTHING_TO_RUN_IN);
    const app = await launch(options);
    onTestFinished(() => app.close());
    try {
      await body(app);
    } finally {
      expect.soft(app.errors, 'errors in the page').toEqual([]);
    }
  });
}

/** The same test twice: in the host that the options choose, and through the preload script's bridge. */
export function bothHostsTest(name, options, body, timeout) {
  appTest(name, options, body, timeout);
  appTest(`${name} (through the bridge)`, { ...options, host: 'bridge' }, body, timeout);
}
