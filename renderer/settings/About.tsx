import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { call } from '../bridge';
import { useAbout } from '../queries';
import { Button } from '../ui/Button';
import { Row, Section } from '../ui/layout';
import { useOverlays } from '../ui/overlays';

const text = words.settings.about;

export function useCopyDiagnostics(): () => void {
  const { attempt, announce } = useOverlays();
  return () => attempt(() => call('copyDiagnostics', {}).then(() => announce(text.copied)));
}

export function About(): ReactNode {
  const about = useAbout();
  const copy = useCopyDiagnostics();
  return (
    <Section title={text.title}>
      <div className="card">
        {about && <Row title={text.version(about.version)}>{text.licence(about.electron)}</Row>}
        <Row title={text.diagnosticsTitle} actions={<Button onPress={copy}>{text.copy}</Button>}>
          {text.diagnostics}
        </Row>
      </div>
    </Section>
  );
}
