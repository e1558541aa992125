import Copyright from '@theme-original/Footer/Copyright';
import type { Props } from '@theme/Footer/Copyright';
import type { ReactNode } from 'react';
import { OfflineStatus } from '../../../components/site/Offline';

export default function CopyrightAndStatus(props: Props): ReactNode {
  return (
    <>
      <Copyright {...props} />
      <OfflineStatus />
    </>
  );
}
