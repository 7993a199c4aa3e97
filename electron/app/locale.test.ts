import { expect, test } from 'vitest';
import { dateLocale } from './locale';

test.each([
  ['en-US', { LANG: 'en_US.UTF-8', LC_TIME: 'de_DE.UTF-8@euro' }, 'linux', 'de-DE'],
  ['en-US', { LC_ALL: 'fr_CA.UTF-8', LC_TIME: 'de_DE' }, 'linux', 'fr-CA'],
  ['en-GB', { LC_ALL: '', LANG: 'C.UTF-8' }, 'linux', 'en-GB'],
  ['en-US@posix', { LANG: 'POSIX' }, 'linux', 'en-US'],
  ['c', { LANG: 'x&y=<z>' }, 'linux', 'en-US'],
  ['en-SE', { LANG: 'de_DE' }, 'darwin', 'en-SE'],
  ['ja-JP', {}, 'win32', 'ja-JP'],
])('%s with %j on %s gives %s', (system, env, platform, tag) => {
  expect(dateLocale(system, env, platform)).toBe(tag);
});
