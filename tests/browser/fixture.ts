import { test as base, expect } from 'vitest';
import { host, launch, User } from './harness';

/** `arrive` opens the page in a fresh profile, or in `context`. A test fails if any of its pages logged an error. */
export const test = base.extend({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = await launch();
      await use(browser);
      await browser.close();
    },
    { scope: 'file' },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: as above.
  site: async ({}, use) => {
    const site = await host();
    await use(site);
    site.stop();
  },
  arrive: async ({ browser, site }, use) => {
    const users = [];
    await use(async ({ url = site.url, context, script, ...options } = {}) => {
      const profile = context ?? (await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options }));
      if (script) await profile.addInitScript(script);
      const user = new User(await profile.newPage());
      users.push(user);
      return user.visit(url);
    });
    for (const context of browser.contexts()) await context.close();
    expect(users.flatMap(({ faults }) => faults)).toEqual([]);
  },
  user: async ({ arrive }, use) => use(await arrive()),
});
