// Shows the built renderer in the system's Chromium, which is far newer than the offline runtime's.
// The real main process still answers: its own window only passes calls and events along.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { chromium, type Browser, type Page } from '@playwright/test';

const ORIGIN = 'https://pivdesk.test';

export async function showInChromium(relay: Page, policy: string): Promise<{ browser: Browser; page: Page }> {
  const { search } = new URL(relay.url());
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath });
  const context = await browser.newContext({ viewport: { width: 1080, height: 735 } });
  const page = await context.newPage();

  await page.route(`${ORIGIN}/**`, (route) =>
    route.fulfill({
      path: path.join('dist/renderer', new URL(route.request().url()).pathname),
      headers: { 'Content-Security-Policy': policy },
    }),
  );
  await page.exposeFunction('relayCall', (...call) =>
    relay.evaluate((each) => window.pivdesk.call(...each), call),
  );
  await page.addInitScript(() => {
    const listeners = new Set();
    window.relayEvent = (event) => [...listeners].forEach((listener) => listener(event));
    window.pivdesk = {
      call: window.relayCall,
      subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    };
  });
  await relay.exposeFunction('relayEvent', (event) =>
    page.evaluate((each) => window.relayEvent?.(each), event).catch(() => undefined),
  );
  await relay.evaluate(() => void window.pivdesk.subscribe(window.relayEvent));
  await page.goto(`${ORIGIN}/index.html${search}`);
  return { browser, page };
}
