import type { ReactNode } from 'react';
import { useMailMap } from '../../views/MailMap';

export default function Mail(): ReactNode {
  const { picture, controls } = useMailMap(true);
  return (
    <>
      {picture}
      {controls}
    </>
  );
}
