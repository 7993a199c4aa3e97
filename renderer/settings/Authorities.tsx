import { useQuery } from '@tanstack/react-query';
import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { call, problemOf } from '../bridge';
import { refetch } from '../queries';
import { CheckFilesDialog } from '../tools/attestation-dialogs';
import { Button } from '../ui/Button';
import { Badge, Row, Section } from '../ui/layout';
import { ProblemNotice } from '../ui/Notice';
import { OpenButton } from '../ui/OpenButton';
import { useOverlays } from '../ui/overlays';

const text = words.settings.authorities;

export function AuthorityButtons(): ReactNode {
  const { attempt, announce } = useOverlays();
  const add = async (): Promise<void> => {
    const file = await call('chooseFile', { title: text.chooseFile });
    await call('addAuthorities', { file: file.id });
    await Promise.all([refetch('authorities'), refetch('attestation')]);
    announce(text.added);
  };
  return (
    <>
      <Button icon={ExternalLink} onPress={() => attempt(() => call('openAuthoritiesPage', {}))}>
        {text.openPage}
      </Button>
      <Button onPress={() => attempt(add)}>{text.add}</Button>
    </>
  );
}

export function Authorities(): ReactNode {
  const { attempt, announce } = useOverlays();
  const { data, error } = useQuery({ queryKey: ['authorities'], queryFn: () => call('listAuthorities', {}) });
  const missingFiles = [...new Set(data?.missing.map(({ file }) => file))];
  const remove = async (sha256Fingerprint: string): Promise<void> => {
    await call('removeAuthority', { sha256Fingerprint });
    await Promise.all([refetch('authorities'), refetch('attestation')]);
    announce(text.removed);
  };

  return (
    <Section title={text.title}>
      {error && <ProblemNotice problem={problemOf(error)} />}
      {data && (
        <div className="card">
          <Row
            title={text.yubico}
            state={
              data.missing.length === 0 ? (
                <Badge tone="good">{text.complete}</Badge>
              ) : (
                <Badge>{text.missing(data.missing.length)}</Badge>
              )
            }
            actions={<AuthorityButtons />}
          >
            {text.about(missingFiles)}
          </Row>
          {data.installed
            .filter(({ yubico }) => !yubico)
            .map(({ name, sha256Fingerprint }) => (
              <Row
                key={sha256Fingerprint}
                title={name}
                state={<Badge tone="warning">{text.custom}</Badge>}
                actions={
                  <Button onPress={() => attempt(() => remove(sha256Fingerprint))}>{text.remove}</Button>
                }
              >
                <code>{sha256Fingerprint}</code>
              </Row>
            ))}
          <Row
            title={text.othersTitle}
            actions={<OpenButton dialog={<CheckFilesDialog />}>{text.checkFiles}</OpenButton>}
          >
            {text.others}
          </Row>
        </div>
      )}
    </Section>
  );
}
