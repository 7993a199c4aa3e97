#!/usr/bin/env -S node --import tsx
// The part of fpm's command line that electron-builder uses for a .deb, done with dpkg-deb. So a test build has the
// layout, scripts, dependencies and desktop entry of a release. An option that is not listed here is an error.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';

const one = { type: 'string', default: '' } as const;
const many = { type: 'string', multiple: true } as const;
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    package: one,
    name: one,
    version: one,
    architecture: one,
    maintainer: one,
    description: one,
    category: one,
    'deb-priority': one,
    depends: { ...many, short: 'd' },
    'deb-recommends': many,
    'after-install': one,
    'after-remove': one,
    // Taken, and not used.
    source: { ...one, short: 's' },
    target: { ...one, short: 't' },
    force: { type: 'boolean' },
    'deb-compression': one,
    iteration: one,
    license: one,
    url: one,
    vendor: one,
  },
});

const root = fs.mkdtempSync(`${options.package}-`);
try {
  for (const mapping of positionals) {
    const at = mapping.lastIndexOf('=');
    fs.cpSync(mapping.slice(0, at), path.join(root, mapping.slice(at + 1)), { recursive: true });
  }
  const control = {
    Package: options.name,
    Version: options.version,
    Architecture: options.architecture,
    Maintainer: options.maintainer,
    'Installed-Size': parseInt(execFileSync('du', ['-sk', root], { encoding: 'utf8' }), 10),
    Depends: options.depends?.join(', ') ?? '',
    Recommends: options['deb-recommends']?.join(', ') ?? '',
    Section: options.category,
    Priority: options['deb-priority'],
    Description: options.description,
  };
  const write = (name: string, text: string | Buffer, mode: number): void =>
    fs.writeFileSync(path.join(root, 'DEBIAN', name), text, { mode });
  const lines = Object.entries(control).map(([field, value]) => `${field}: ${value}\n`);
  fs.mkdirSync(path.join(root, 'DEBIAN'));
  write('control', lines.join(''), 0o644);
  write('postinst', fs.readFileSync(options['after-install']), 0o755);
  write('postrm', fs.readFileSync(options['after-remove']), 0o755);
  execFileSync('chmod', ['-R', 'go=u-w', root]);
  execFileSync('dpkg-deb', ['--root-owner-group', '-Zzstd', '-z1', '--build', root, options.package]);
} finally {
  fs.rmSync(root, { recursive: true });
}
