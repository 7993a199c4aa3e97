import { Dices } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  generateManagementKey,
  MANAGEMENT_KEY_TYPES,
  parseManagementKey,
} from '../../shared/management-keys';
import { words } from '../../shared/wording';
import { callKey, problemIn } from '../bridge';
import { Button } from '../ui/Button';
import { CheckField, explained, optionsOf, RadioField, SelectField } from '../ui/choices';
import { CopySecretButton } from '../ui/codes';
import { useFields } from '../ui/form-state';
import { KeyDialog, type KeyProps } from '../ui/KeyDialog';
import { More } from '../ui/layout';
import { Notice } from '../ui/Notice';
import { SecretField } from '../ui/TextField';

const text = words.access.managementKey;
const PLACES = explained(['pin', 'self'], text.places);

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
      title={text.title}
      action={text.action}
      intro={text.intro}
      needsPin={protect}
      needsManagement
      submit={async (credentials) => {
        const next = { algorithm, touch, protect, newManagementKey: protect ? undefined : newManagementKey };
        await callKey(yubiKey.id, 'changeManagementKey', { ...credentials, ...next });
        return protect ? text.doneProtected : text.done;
      }}
    >
      <RadioField {...bind('place')} label={text.where} options={places} />
      {protect && (pin.isFactory || puk.isFactory) && (
        <Notice tone="note" title={text.onlyAsSafe}>
          {text.changeThem}
        </Notice>
      )}
      {!protect && (
        <>
          <SecretField
            {...bind('newManagementKey')}
            onChange={setKey}
            label={text.newKey}
            hint={text.newKeyHint(MANAGEMENT_KEY_TYPES[algorithm].bytes * 2)}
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
              {words.common.generate}
            </Button>
            {newManagementKey && <CopySecretButton text={newManagementKey} />}
          </div>
          <CheckField {...bind('saved')} required label={text.saved} />
        </>
      )}
      <More title={text.more}>
        <SelectField
          {...bind('algorithm')}
          label={text.algorithm}
          options={optionsOf(capabilities.managementAlgorithms, (each) => MANAGEMENT_KEY_TYPES[each].name)}
        />
        {capabilities.touchPolicies.length > 0 && (
          <CheckField {...bind('touch')} label={text.touch} hint={text.touchHint} />
        )}
      </More>
    </KeyDialog>
  );
}
