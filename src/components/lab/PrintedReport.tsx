import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { reportOf } from '../../formats/report';
import type { Block, TableBlock } from '../../formats/report/Report';
import type { Setup } from '../../networks/setup';
import { RichText } from '../ui/RichText';
import { useWindowEvent } from '../ui/hooks/useWindowEvent';
import styles from './printed.module.css';

/** A stylesheet's `@page` would hold for every page of the site, and a named one starts with a blank sheet. */
const PAGE = `@page {
  margin: 20mm 15mm 20mm 25mm;
  @bottom-center { content: counter(page); font: 11pt 'Times New Roman', serif; }
}`;

/** What printing the lab gives. It exists only while the browser prints, as it is slow to build. */
export function PrintedReport({ setup }: { readonly setup: Setup }): ReactNode {
  const [printing, setPrinting] = useState(false);
  useWindowEvent('beforeprint', () => flushSync(() => setPrinting(true)));
  // Phones lay the pages out after `afterprint`, so the report stays until the reader is back.
  useWindowEvent('pointerdown', () => setPrinting(false));
  useWindowEvent('keydown', () => setPrinting(false));
  if (!printing) return null;

  return (
    <article className={styles.report}>
      <style>{PAGE}</style>
      {reportOf(setup).map((block, at) => (
        <PrintedBlock key={at} block={block} />
      ))}
    </article>
  );
}

const HEADINGS: Partial<Record<Block['kind'], 'h1' | 'h2' | 'h3'>> = {
  title: 'h1',
  heading: 'h2',
  step: 'h3',
};

function PrintedBlock({ block }: { readonly block: Block }): ReactNode {
  if (block.kind === 'table') return <PrintedTable {...block} />;
  if (block.kind === 'figure') {
    return (
      <figure>
        {/* An `img` would load too late for the printer. The picture escapes the reader's names. */}
        <div dangerouslySetInnerHTML={{ __html: block.picture.svg }} />
        <figcaption>{block.caption}</figcaption>
      </figure>
    );
  }
  const Tag = HEADINGS[block.kind] ?? 'p';
  return (
    <Tag data-kind={block.kind}>
      <RichText text={block.text} />
    </Tag>
  );
}

function PrintedTable({ caption, head, rows, widths, wordy = [], whole }: TableBlock): ReactNode {
  return (
    <table data-long={!whole || undefined}>
      <caption>{caption}</caption>
      <thead>
        <tr>
          {head.map((text, column) => (
            <th key={column} style={{ width: `${widths[column]}%` }}>
              <RichText text={text} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map(({ text, changed }, column) => (
              <td
                key={column}
                data-changed={changed || undefined}
                data-wordy={wordy.includes(column) || undefined}
              >
                <RichText text={text} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
