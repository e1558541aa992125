import type { ReactNode } from 'react';
import { Page } from '../components/ui/Page';
import { Teach } from '../components/teach';

export default function TeachPage(): ReactNode {
  return (
    <Page
      title="Викладачам"
      description="Завдання для групи за посиланням, таблиця результатів, аркуші для друку й банк питань для Moodle."
    >
      <Teach />
    </Page>
  );
}
