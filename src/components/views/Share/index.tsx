import useBaseUrl from '@docusaurus/useBaseUrl';
import type { ReactNode } from 'react';
import { packLink } from '../../../formats/labLink';
import { writeLabState } from '../../../formats/labState';
import { encodeNotebook } from '../../../formats/notebookLink';
import { escapeXml } from '../../../formats/write/xml';
import { bookSetup, isFigure } from '../../../networks/ready/book';
import type { Setup } from '../../../networks/setup';
import { Hint, Notice, Stack } from '../../ui/controls';
import { LinkField } from '../../ui/transfer';
import { writePosition, type Position } from '../Player/position';

export interface ShareProps {
  readonly setup: Setup;
  readonly position: Position;
}

/** The player's address for this network and step. Null if the network is too large for a link. */
function addressOf(page: string, { setup, position }: ShareProps): URL | null {
  const address = new URL(page, location.href);
  if (!isFigure(setup.network)) {
    const fragment = packLink(writeLabState({ ...setup, step: 0 }));
    if (fragment === null) return null;
    address.hash = fragment;
  } else if (encodeNotebook(setup) !== encodeNotebook(bookSetup(false))) {
    address.searchParams.set('net', encodeNotebook(setup));
  }
  writePosition(address.searchParams, position);
  return address;
}

/** A link to the player as it stands, and the code of a frame that shows it in another page. */
export function Share(props: ShareProps): ReactNode {
  const link = addressOf(useBaseUrl('/play/'), props)?.href;
  if (!link) {
    return (
      <Notice tone="warning">
        Ця мережа завелика для посилання. Збережіть її в лабораторії й надішліть файл.
      </Notice>
    );
  }
  const frame = `<iframe src="${escapeXml(link)}" title="Алгоритм Дейкстри крок за кроком" width="640" height="480" style="max-width:100%;border:0" allowfullscreen></iframe>`;
  return (
    <Stack>
      <LinkField primary label="Посилання на цю мережу й цей крок" link={link} />
      <LinkField code label="Код для вбудовування в сторінку" link={frame} />
      <Hint>У Moodle вставте код у режимі редагування HTML.</Hint>
    </Stack>
  );
}
