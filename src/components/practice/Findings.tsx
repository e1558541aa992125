import type { ReactNode } from 'react';
import type { Finding } from '../../practice/grading/findings';
import { explain } from '../../practice/wording/explain';
import { Notice } from '../ui/controls';
import { RichText } from '../ui/RichText';

export function Findings({ findings }: { readonly findings: readonly Finding[] }): ReactNode {
  return findings.map((finding, at) => (
    <Notice key={at} tone="bad">
      <RichText text={explain(finding)} />
    </Notice>
  ));
}
