import Layout from '@theme/Layout';
import type { ReactNode } from 'react';
import { Boundary } from '../Boundary';
import styles from './styles.module.css';

interface Props {
  readonly title: string;
  readonly description: string;
  readonly children: ReactNode;
}

/** The frame of a page that is a tool and not a lesson. */
export function Page({ title, description, children }: Props): ReactNode {
  return (
    <Layout title={title} description={description}>
      <main className={styles.page}>
        <Boundary>{children}</Boundary>
      </main>
    </Layout>
  );
}

/** What a tool's page shows until its code has come. */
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
