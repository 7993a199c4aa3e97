import { expect, test } from 'vitest';
import { debuggingSwitch } from './debugging-switch';

const among = (...args) => debuggingSwitch(['/opt/PivDesk/pivdesk-desktop', ...args], () => false);

test.each([
  'remote-debugging-port',
  'remote-debugging-pipe',
  'remote-debugging-address',
  'remote-debugging-io-pipes',
  'remote-debugging-socket-name',
  'remote-allow-origins',
  'inspect',
  'inspect-brk',
  'inspect-port',
  'debug-port',
])('finds %s however it is spelled', (name) => {
  for (const prefix of ['--', '-', '/', ' --', '\t-'])
    for (const spelled of [name, name.toUpperCase()])
      for (const value of ['', '=', '=0', '=a\nb', ' '])
        expect(among('--lang=de', prefix + spelled + value), prefix + spelled + value).toBe(name);
});

test('lets other arguments pass', () => {
  const harmless = [
    '--no-sandbox',
    '--force-renderer-accessibility',
    '--',
    '',
    '/inspect/key.pem',
    'inspect',
  ];
  expect(among(...harmless, '--inspector-gadget', '--log-file=--remote-debugging-port')).toBeUndefined();
});

test.each(['remote-debugging-port', 'remote-debugging-pipe'])('believes Chromium that %s is set', (name) => {
  expect(debuggingSwitch([], (asked) => asked === name)).toBe(name);
});
