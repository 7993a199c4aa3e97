import type { ReactNode } from 'react';
import type { Problem } from '../../shared/errors';
import { CheckField } from './choices';
import type { Bound } from './form-state';
import { Notice } from './Notice';

/** What will be lost, with the box that accepts it. */
export function Warning({ warning, ...bound }: Bound<boolean> & { warning: Problem }): ReactNode {
  return (
    <Notice
      tone="warning"
      title={warning.cause}
      role="alert"
      control={<CheckField {...bound} label={warning.consent?.label ?? ''} required />}
    >
      {warning.nextStep}
    </Notice>
  );
}
