import type { ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { fileName, titleOf } from '../../../classroom/wording';
import { Button } from '../../ui/controls';
import type { Download } from '../../ui/transfer/useDownload';
import { backupOf } from '../backup';
import { saveWorks, uncopiedOf } from '../works';

interface Props {
  readonly assignments: readonly Assignment[];
  readonly download: Download;
  readonly primary?: boolean;
  readonly children: string;
}

/** Saves one file for all the assignments, and marks their works as copied. */
export function SaveCopy({ assignments, download, ...button }: Props): ReactNode {
  function save(): void {
    const name = fileName(`копія ${assignments.map(titleOf).join(' ')}`, 'json');
    download(backupOf(assignments), name);
    for (const each of assignments) {
      saveWorks(each, uncopiedOf(each), (work) => ({ ...work, copied: true }));
    }
  }
  return <Button onClick={save} {...button} />;
}
