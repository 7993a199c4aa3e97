import { PivDeskError } from '../../shared/errors';

type Unreadable = 'file-damaged' | 'certificate-unreadable' | 'request-unreadable' | 'public-key-invalid';

/** Libraries throw anything on bad input; callers get `code` instead. Typed errors pass through. */
export function failingAs<T>(code: Unreadable, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof PivDeskError ? error : new PivDeskError(code);
  }
}

/** Makes text from a file or a form safe to put in a message or on a terminal. */
export function quotable(text: string): string {
  const visible = text.replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, '?');
  return visible.length > 80 ? `${visible.slice(0, 80)}…` : visible;
}
