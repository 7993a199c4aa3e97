import { Dices } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  generateManagementKey,
  MANAGEMENT_KEY_TYPES,
  parseManagementKey,
} from '../../shared/management-keys';
import { callKey, problemIn } from '../bridge';
import { Button } from '../ui/Button';
import { CheckField, optionsOf, RadioField, SelectField, type Option } from '../ui/choices';
import { CopySecretButton } from '../ui/codes';
import { useFields } from '../ui/form-state';
import { KeyDialog, type KeyProps } from '../ui/KeyDialog';
import { More } from '../ui/layout';
import { Notice } from '../ui/Notice';
import { SecretField } from '../ui/TextField';

const PLACES: Option<'pin' | 'self'>[] = [
  {
    value: 'pin',
    label: 'On the YubiKey, protected by the PIN',
    hint: 'Recommended. There is nothing more to remember.',
  },
  {
    value: 'self',
    label: 'I will keep it myself',
    hint: 'For a key that someone other than its user manages.',
  },
];

export function ManagementKeyDialog({ yubiKey }: KeyProps): ReactNode {
  const { managementKey, capabilities, fipsApproved, pin, puk } = yubiKey.status;
  const places = fipsApproved === false ? PLACES.slice(1) : PLACES;
  const reveal = useState(false);
  const { values, bind, set } = useFields({
    place: places[0]?.value ?? 'self',
    // 3DES is the one that every older tool can use, so a change keeps the algorithm unless asked.
    algorithm: managementKey.algorithm,
    touch: managementKey.touch ?? false,
    newManagementKey: '',
    saved: false,
  });
  const { algorithm, touch, newManagementKey } = values;
  const protect = values.place === 'pin';
  const setKey = (value: string): void => set({ newManagementKey: value, saved: false });

  return (
    <KeyDialog
      yubiKey={yubiKey}
      title="Change the management key"
      action="Change management key"
      intro="The management key allows changes to the keys and certificates. If it is lost they still work, but cannot be replaced without a reset."
      needsPin={protect}
      needsManagement
      submit={async (credentials) => {
        const next = { algorithm, touch, protect, newManagementKey: protect ? undefined : newManagementKey };
        await callKey(yubiKey.id, 'changeManagementKey', { ...credentials, ...next });
        return protect
          ? 'The management key is changed, and protected by the PIN.'
          : 'The management key is changed.';
      }}
    >
      <RadioField {...bind('place')} label="Where should the new one be kept?" options={places} />
      {protect && (pin.isFactory || puk.isFactory) && (
        <Notice tone="note" title="It is only as safe as the PIN and the PUK.">
          Change them from their factory values too.
        </Notice>
      )}
      {!protect && (
        <>
          <SecretField
            {...bind('newManagementKey')}
            onChange={setKey}
            label="New management key"
            hint={`${MANAGEMENT_KEY_TYPES[algorithm].bytes * 2} characters from 0 to 9 and A to F.`}
            error={problemIn(() => parseManagementKey(newManagementKey, algorithm, 'newManagementKey'))}
            reveal={reveal}
          />
          <div className="input-line">
            <Button
              icon={Dices}
              onPress={() => {
                setKey(generateManagementKey(algorithm));
                reveal[1](true);
              }}
            >
              Generate
            </Button>
            {newManagementKey && <CopySecretButton text={newManagementKey} />}
          </div>
          <CheckField
            {...bind('saved')}
            required
            label="I have saved the new management key somewhere safe"
          />
        </>
      )}
      <More title="Algorithm and touch">
        <SelectField
          {...bind('algorithm')}
          label="Algorithm"
          options={optionsOf(capabilities.managementAlgorithms, (each) => MANAGEMENT_KEY_TYPES[each].name)}
        />
        {capabilities.touchPolicies.length > 0 && (
          <CheckField
            {...bind('touch')}
            label="Require a touch"
            hint="No program can then make a change while you are away."
          />
        )}
      </More>
    </KeyDialog>
  );
}
