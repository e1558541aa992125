import Layout from '@theme/Layout';
import type { ComponentType, ReactNode } from 'react';
import { Boundary } from '../Boundary';
import { onDemand } from '../onDemand';
import styles from './styles.module.css';

interface Props {
  readonly title: string;
  readonly description: string;
  /** It takes the whole window, and in a frame has no site round it. */
  readonly wide?: boolean;
  readonly children: ReactNode;
}

/** The frame of a page that is a tool and not a lesson. */
export function Page({ title, description, wide, children }: Props): ReactNode {
  return (
    <Layout title={title} description={description}>
      <main className={wide ? styles.wide : styles.page}>
        <Boundary>{children}</Boundary>
      </main>
    </Layout>
  );
}

/** What a tool's page shows until its code has loaded. */
export function Loading({ title }: { readonly title: string }): ReactNode {
  return (
    <div data-loading>
      <h1>{title}</h1>
      <p role="status" className={styles.loading}>
        Завантажуємо…
      </p>
    </div>
  );
}

/** A page whose whole content is loaded on demand. */
export function toolPage(
  title: string,
  description: string,
  load: () => Promise<{ readonly default: ComponentType }>,
): ComponentType {
  const Tool = onDemand(load, <Loading title={title} />);
  return () => (
    <Page title={title} description={description}>
      <Tool />
    </Page>
  );
}
