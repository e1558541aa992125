import clsx from 'clsx';
import type { ReactNode } from 'react';
import { useNotebook } from '.';
import { Button } from '../../ui/controls';
import styles from './styles.module.css';

/** Says whose data a widget shows. It is always there, so an edit moves nothing. */
export function NotebookStatus({
  realWeights,
  invitation = 'Натисніть на вагу, щоб змінити її.',
}: {
  readonly realWeights?: boolean;
  readonly invitation?: string;
}): ReactNode {
  const { setup, book, reset } = useNotebook();
  const own = setup !== book;
  const untouched =
    setup.unit && !realWeights
      ? 'Приклад із підручника: рис. 2.3 з одиничними вагами.'
      : `Приклад із підручника. ${invitation}`;
  return (
    <div className={clsx(styles.status, own ? styles.own : 'screen-only')}>
      <span>{own ? 'Це ваші дані, а не приклад із підручника.' : untouched}</span>
      <Button className="screen-only" onClick={reset}>
        Повернути приклад
      </Button>
    </div>
  );
}

/** A numbered caption that stops claiming the book's values once the reader has changed them. */
export function BookCaption({
  number,
  children,
}: {
  readonly number: string;
  readonly children: ReactNode;
}): ReactNode {
  const { setup, book } = useNotebook();
  return (
    <>
      <strong>{number}.</strong> {children}
      {setup !== book && <em> (за вашими даними)</em>}
    </>
  );
}
