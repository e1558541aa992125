import { useDoc } from '@docusaurus/plugin-content-docs/client';
import Content from '@theme-original/DocItem/Content';
import type { Props } from '@theme/DocItem/Content';
import type { ReactNode } from 'react';
import { NotebookProvider } from '../../../components/lessons/Notebook';

/** Makes every page a notebook. `unit_weights: true` in its front matter picks the second run. */
export default function NotebookContent(props: Props): ReactNode {
  const { frontMatter } = useDoc();
  return (
    <NotebookProvider unit={'unit_weights' in frontMatter && frontMatter.unit_weights === true}>
      <Content {...props} />
    </NotebookProvider>
  );
}
