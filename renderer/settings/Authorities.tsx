import { useQuery } from '@tanstack/react-query';
import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { count } from '../../shared/wording/en/grammar';
import { call, problemOf } from '../bridge';
import { refetch } from '../queries';
import { Button } from '../ui/Button';
import { Badge, Row, Section } from '../ui/layout';
import { ProblemNotice } from '../ui/Notice';
import { useOverlays } from '../ui/overlays';

export function AuthorityButtons(): ReactNode {
  const { attempt } = useOverlays();
  const add = async (): Promise<void> => {
    const file = await call('chooseFile', { title: 'Add CA certificates' });
    await call('addAuthorities', { file: file.id });
    await Promise.all([refetch('authorities'), refetch('attestation')]);
  };
  return (
    <>
      <Button icon={ExternalLink} onPress={() => attempt(() => call('openAuthoritiesPage', {}))}>
        Open Yubico's page
      </Button>
      <Button onPress={() => attempt(add)}>Add from file</Button>
    </>
  );
}

export function Authorities({ children }: { children: ReactNode }): ReactNode {
  const { attempt } = useOverlays();
  const { data, error } = useQuery({ queryKey: ['authorities'], queryFn: () => call('listAuthorities', {}) });
  const missingFiles = [...new Set(data?.missing.map(({ file }) => file))];
  const remove = async (sha256Fingerprint: string): Promise<void> => {
    await call('removeAuthority', { sha256Fingerprint });
    await refetch('authorities');
  };

  return (
    <Section title="Attestation">
      {error && <ProblemNotice problem={problemOf(error)} />}
      {data && (
        <div className="card">
          <Row
            title="Yubico's CA certificates"
            state={
              data.missing.length === 0 ? (
                <Badge tone="good">Complete</Badge>
              ) : (
                <Badge>{count(data.missing.length, 'is', 'are')} missing</Badge>
              )
            }
            actions={<AuthorityButtons />}
          >
            Needed only to check that a YubiKey is genuine.
            {missingFiles.length > 0 &&
              ` Download and add ${missingFiles.join(', ')}. PivDesk knows them by their fingerprints.`}
          </Row>
          {data.installed
            .filter(({ yubico }) => !yubico)
            .map(({ name, sha256Fingerprint }) => (
              <Row
                key={sha256Fingerprint}
                title={name}
                state={<Badge tone="warning">Custom, not Yubico's</Badge>}
                actions={<Button onPress={() => attempt(() => remove(sha256Fingerprint))}>Remove</Button>}
              >
                <code>{sha256Fingerprint}</code>
              </Row>
            ))}
          {children}
        </div>
      )}
    </Section>
  );
}
