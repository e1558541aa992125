import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { reportOf } from '../../formats/report';
import { reliefOf, type Setup } from '../../networks/setup';
import { GraphView } from '../views/GraphView';
import { RichText } from '../ui/RichText';
import { ReliefTable } from '../views/tables/ReliefTable';
import { RoutesTable } from '../views/tables/RoutesTable';
import styles from './printed.module.css';

/** What printing the lab gives. It exists only while the browser prints: it may hold 100 tables. */
export function PrintedReport({ setup }: { readonly setup: Setup }): ReactNode {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), listening);
    // Phones lay the pages out after `afterprint`, so the report stays until the reader is back.
    for (const type of ['pointerdown', 'keydown']) {
      addEventListener(type, () => setPrinting(false), listening);
    }
    return () => listening.abort();
  }, []);
  if (!printing) return null;

  const report = reportOf(setup);
  return (
    <article className={styles.report} style={{ '--across': report.across } as CSSProperties}>
      <h1>{report.title}</h1>
      <p>{report.intro}</p>
      <figure>
        <GraphView network={setup.network} unit={setup.unit} marks={{ current: setup.source }} />
        <figcaption>{report.figureCaption}</figcaption>
        <small>{report.credit}</small>
      </figure>
      {report.matrix.map(({ caption, rows: [names, ...rows] }, strip) => (
        <table key={strip} className={styles.matrix}>
          <caption>{caption}</caption>
          <thead>
            <tr>
              {names.map((name) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([name, ...cells]) => (
              <tr key={name}>
                <th>{name}</th>
                {cells.map((cell, at) => (
                  <td key={at}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ))}
      <p>
        <RichText text={report.legend} />
      </p>
      <div className={styles.steps}>
        {report.steps.map(({ caption, heading, table }) => (
          <ReliefTable
            key={caption}
            table={table}
            noWeight={report.noWeight}
            caption={
              <>
                {caption}
                <br />
                <RichText text={heading} />
              </>
            }
          />
        ))}
      </div>
      <RoutesTable relief={reliefOf(setup)} caption={report.routesCaption} />
      <p>{report.unreachable}</p>
    </article>
  );
}
