import type { ReactNode } from 'react';
import { Page } from '../components/ui/Page';
import { Teach } from '../components/teach';

export default function TeachPage(): ReactNode {
  return (
    <Page
      title="Викладачам"
      description="Аркуші із завданнями за варіантами й відповіді до них, готові до друку."
    >
      <Teach />
    </Page>
  );
}
