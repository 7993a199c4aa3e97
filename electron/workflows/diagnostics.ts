// The window's report for support. It is built from a fixed list of fields, so no serial, name, path or secret
// can get in.
import type { About } from '../../shared/contract/desk';
import type { ErrorCode } from '../../shared/errors';
import type { KeyEntry, KeyList } from '../../shared/key-status';
import { words } from '../../shared/wording';
import { keyFacts } from './report/lines';
import { systemFacts } from './report/system';

const KEPT_FAILURES = 20;
const text = words.report;

export class Diagnostics {
  private failures: string[] = [];

  noteFailure(operation: string, code: ErrorCode): void {
    this.failures = [...this.failures, `${new Date().toISOString()} ${operation}: ${code}`].slice(
      -KEPT_FAILURES,
    );
  }

  report(about: About, { keys, problem }: KeyList): string {
    return [
      text.onElectron(about.version, about.electron, about.offlineRuntime),
      text.system(systemFacts()),
      about.realKeys ? text.readers(problem?.code) : text.readersOff,
      ...keys.map((entry, index) => text.key(index + 1, describe(entry))),
      this.failures.length === 0 ? text.noRecentFailures : text.recentFailures,
      ...this.failures.map((line) => `  ${line}`),
      '',
    ].join('\n');
  }
}

function describe({ status, problem, practice }: KeyEntry): string[] {
  return [
    ...(status ? keyFacts(status) : []),
    ...(practice ? [text.practiceKey] : []),
    ...(problem ? [problem.code] : []),
  ];
}
