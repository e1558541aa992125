import DocItemContent from '@theme/DocItem/Content';
import DocItemPaginator from '@theme/DocItem/Paginator';
import type { ReactNode } from 'react';

/**
 * A page and the links to its neighbours. Widgets need the full column, so there is no table of
 * contents, and the theme's own layout would bring that and its banners to every lesson's download.
 */
export default function Layout({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <>
      <article>
        <DocItemContent>{children}</DocItemContent>
      </article>
      <DocItemPaginator />
    </>
  );
}
