import path from 'node:path';
import { bundleAuthorities } from '../authority-bundle';

/** Puts Yubico's CA certificates into the staged app. Only a test build goes on without them. */
export async function stageAuthorities(url: string, app: string, testBuild: boolean): Promise<string> {
  try {
    const count = await bundleAuthorities(url, path.join(app, 'dist', 'authorities'));
    return `Bundled ${count} of Yubico's CA certificates.`;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const failure = `Yubico's CA certificates did not come from ${url}: ${reason.replace(/\.$/, '')}.`;
    if (testBuild) return `${failure} This test build has none.`;
    throw new Error(`${failure} A release needs them: check the network connection and try again.`, {
      cause,
    });
  }
}
