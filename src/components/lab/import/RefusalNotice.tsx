import type { ReactNode } from 'react';
import { Notice } from '../../ui/controls';
import { Message } from '../../ui/Update';
import type { Unread } from '../engine';

/** Why there is no network yet: a fault, or the next mark to make. */
export function RefusalNotice({ refusal, remedy }: Unread): ReactNode {
  if (remedy === 'next mark') return <Notice role="status">{refusal}</Notice>;
  return (
    <Notice tone="bad" role="alert">
      <Message text={`${refusal} Ваша мережа не змінилася.`} />
      {remedy === 'marks' && (
        <p>Натисніть на клітинку в таблиці, щоб виправити її або позначити вершини й ваги.</p>
      )}
    </Notice>
  );
}
