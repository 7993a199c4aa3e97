import { expect, it } from 'vitest';
import { gnupgEnvironment } from './gnupg';

it('looks where macOS installers put GnuPG, since an app from the Dock has only the system folders', () => {
  expect(gnupgEnvironment('darwin', { PATH: '/usr/bin:/bin' }).PATH).toMatch(
    /^\/usr\/bin:\/bin:.*\/opt\/homebrew\/bin/,
  );
  expect(gnupgEnvironment('win32', { Path: 'C:\\Windows' })).toEqual({ Path: 'C:\\Windows' });
});
