// What an IT department has decided: the profile for new keys, and the machine-wide policy.
import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { call } from '../bridge';
import { changingVault, useHelpdesk } from '../helpdesk/queries';
import { usePolicy } from '../queries';
import { Button } from '../ui/Button';
import { Badge, Row, Section } from '../ui/layout';
import { ProblemNotice } from '../ui/Notice';
import { useOverlays } from '../ui/overlays';

const text = words.settings.profile;

export function HouseRules(): ReactNode {
  const { attempt, announce } = useOverlays();
  const { profile, profileProblem } = useHelpdesk() ?? {};
  const { hidden = [], problem: policyProblem } = usePolicy() ?? {};
  const { policy } = words.settings;

  const install = async (): Promise<void> => {
    const file = await call('chooseFile', { title: text.install });
    await changingVault(call('installProfile', { profile: file.id }));
    announce(text.installed);
  };
  const remove = async (): Promise<void> => {
    await changingVault(call('installProfile', {}));
    // A faulty profile may be the machine's, which stays.
    if (!(await call('helpdeskStatus', {})).profileProblem) announce(text.removed);
  };
  const actions = (
    <>
      <Button onPress={() => attempt(install)}>{text.install}</Button>
      {(profile ?? profileProblem) && <Button onPress={() => attempt(remove)}>{text.remove}</Button>}
    </>
  );
  return (
    <Section title={text.title}>
      {profileProblem && <ProblemNotice problem={profileProblem} />}
      {policyProblem && <ProblemNotice problem={policyProblem} />}
      <div className="card">
        <Row
          title={profile?.name ?? text.none}
          state={profile?.source === 'machine' && <Badge>{text.machineWide}</Badge>}
          actions={profile?.source !== 'machine' && actions}
        >
          {text.about}
        </Row>
        {hidden.length > 0 && (
          <Row title={policy.title}>{policy.list(hidden.map((feature) => policy.features[feature]))}</Row>
        )}
      </div>
    </Section>
  );
}
