import type { ReactNode } from 'react';
import { InfoDialog } from '../ui/Dialog';
import { Notice, type Tone } from '../ui/Notice';

interface Props {
  title: string;
  tone: Tone;
  result: string;
  detail: string;
}

export function ResultDialog({ title, tone, result, detail }: Props): ReactNode {
  return (
    <InfoDialog title={title}>
      <Notice tone={tone} title={result} role="status">
        {detail}
      </Notice>
    </InfoDialog>
  );
}
