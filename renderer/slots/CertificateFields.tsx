import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { USAGES, type Usage } from '../../shared/certificates';
import type { Certification } from '../../shared/contract/slots';
import type { KeyAlgorithm } from '../../shared/keys';
import { words } from '../../shared/wording';
import { call, problemOf } from '../bridge';
import { Button } from '../ui/Button';
import { CheckField, SelectField } from '../ui/choices';
import type { Bound } from '../ui/form-state';
import { More } from '../ui/layout';
import { requiredText, TextField, wholeNumber } from '../ui/TextField';
import { SUBJECT_PARTS, subjectOf, type CertificateForm, type SubjectField } from './certificate-form';
import { HASH_OPTIONS } from './key-fields';
import { fitting } from './purposes';

const text = words.slots.certificateFields;
/** Ends before the year 9999, the last that X.509 can write. */
const MAX_VALID_DAYS = 2_900_000;

interface Props {
  form: CertificateForm;
  kind: Certification['kind'];
  algorithm: KeyAlgorithm;
  usages: Bound<Usage[]>;
  canAttest: boolean;
}

export function CertificateFields({ form, kind, algorithm, usages, canAttest }: Props): ReactNode {
  const { values, bind, set } = form;
  const subject = subjectOf(values);
  const blank = (values.asText ? values.subject : values.commonName).trim() === '';
  const preview = useQuery({
    queryKey: ['subject', subject],
    queryFn: () => call('previewSubject', { subject }),
    enabled: !blank,
    placeholderData: keepPreviousData,
  });
  const problem = preview.error && !blank ? problemOf(preview.error) : undefined;
  const field = (name: SubjectField): Bound<string> & { error: typeof problem } => ({
    ...bind(name),
    error: problem?.field === name ? problem : undefined,
  });
  const main = field(values.asText ? 'subject' : 'commonName');
  const example = values.asText ? text.subjectHint : text.nameHint;

  return (
    <>
      <TextField
        {...main}
        label={values.asText ? text.subject : text.name}
        error={requiredText(main.value, text.nameNeeded) ?? main.error}
        hint={preview.data && !blank ? text.writtenAs(preview.data) : example}
        buttons={
          <Button
            onPress={() => set({ asText: !values.asText, subject: values.subject || (preview.data ?? '') })}
          >
            {values.asText ? text.asFields : text.asText}
          </Button>
        }
      />
      <div className="pair">
        <TextField {...bind('email')} label={text.email} />
        {kind === 'self-signed' ? (
          <TextField
            {...bind('validDays')}
            label={text.validDays}
            look="number"
            error={wholeNumber(values.validDays, 1, MAX_VALID_DAYS)}
          />
        ) : (
          <TextField {...bind('upn')} label={text.upn} placeholder={text.upnExample} />
        )}
      </div>
      <More title={text.more}>
        <div className="pair">
          {!values.asText &&
            SUBJECT_PARTS.map((name) => (
              <TextField key={name} {...field(name)} label={text.subjectParts[name]} />
            ))}
          <TextField {...bind('dns')} label={text.dns} hint={text.dnsHint} />
          {kind === 'self-signed' && <TextField {...bind('upn')} label={text.upn} />}
          {algorithm !== 'ED25519' && (
            <SelectField {...bind('hash')} label={words.slots.hash} options={HASH_OPTIONS} />
          )}
        </div>
        <fieldset className="field">
          <legend>{text.usages}</legend>
          <div className="pair tight">
            {fitting(USAGES, algorithm).map((usage) => (
              <CheckField
                key={usage}
                name={usage}
                label={words.terms.usages[usage]}
                value={usages.value.includes(usage)}
                onChange={(on) =>
                  usages.onChange(
                    on ? [...usages.value, usage] : usages.value.filter((each) => each !== usage),
                  )
                }
              />
            ))}
          </div>
        </fieldset>
      </More>
      {kind === 'request' && canAttest && (
        <CheckField {...bind('attest')} label={text.attest} hint={text.attestHint} />
      )}
    </>
  );
}
