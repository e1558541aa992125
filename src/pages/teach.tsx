import type { ReactNode } from 'react';
import { onDemand } from '../components/ui/onDemand';
import { Loading, Page } from '../components/ui/Page';

const TITLE = 'Викладачам';
const Teach = onDemand(() => import('../components/teach'), <Loading title={TITLE} />);

export default function TeachPage(): ReactNode {
  return (
    <Page
      title={TITLE}
      description="Завдання для групи за посиланням, таблиця результатів, аркуші для друку й банк питань для Moodle."
    >
      <Teach />
    </Page>
  );
}
