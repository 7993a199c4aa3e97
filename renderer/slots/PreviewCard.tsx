import type { ReactNode } from 'react';
import { certificateName, type ImportPreview } from '../../shared/key-contents';
import { ALGORITHM_NAMES } from '../../shared/keys';
import { words } from '../../shared/wording';
import { formatDate } from '../ui/format';
import { Facts } from '../ui/layout';
import { Live } from '../ui/Live';

const text = words.slots.preview;

/** What an import will write. */
export function PreviewCard({
  preview,
  keyIsAbsent,
}: {
  preview: ImportPreview;
  keyIsAbsent: boolean;
}): ReactNode {
  const { key, certificate, matches, otherCertificates } = preview;
  const unknown = keyIsAbsent ? text.slotHasNoKey : text.cannotTell;
  return (
    <div className="panel tight" role="group" aria-label={text.title}>
      <h3>{text.title}</h3>
      <Live role="status">
        <Facts
          facts={{
            [text.key]: key ? ALGORITHM_NAMES[key] : text.noKey,
            [text.certificate]: certificate ? certificateName(certificate) : text.noCertificate,
            [text.issuer]:
              certificate &&
              (certificate.selfSigned ? text.itself : (certificate.issuerCommonName ?? certificate.issuer)),
            [text.validUntil]: certificate && formatDate(certificate.notAfter),
            [text.matches]: certificate && (matches === null ? unknown : matches ? text.yes : text.no),
            [text.size]: preview.compressed && text.compressed,
            [text.leftOut]: otherCertificates > 0 && text.others(otherCertificates),
          }}
        />
      </Live>
    </div>
  );
}
