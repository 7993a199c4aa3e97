import { useEffect, useState, type ReactNode } from 'react';

/** Long enough for the empty region to reach the screen reader first. */
const SETTLE_MS = 100;

interface Props {
  role: 'alert' | 'status';
  /** Text only: it is made afresh once, which would take the focus from a control. */
  children: ReactNode;
}

/**
 * Text that is read out when it appears or changes. A screen reader reports only changes to a region that it
 * already knows, so the text shows at once but enters the region a moment later.
 */
export function Live({ role, children }: Props): ReactNode {
  const [settled, setSettled] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(true), SETTLE_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div role={role}>
      <div key={String(settled)} aria-hidden={!settled}>
        {children}
      </div>
    </div>
  );
}
