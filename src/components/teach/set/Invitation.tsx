import useBaseUrl from '@docusaurus/useBaseUrl';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { renderSVG } from 'uqr';
import { ADDRESSES, type Assignment } from '../../../classroom/assignment';
import { titleOf } from '../../../classroom/wording';
import { Button, Card, Hint, Stack } from '../../ui/controls';
import FullScreen from '../../ui/FullScreen';
import { LinkField } from '../../ui/transfer';
import styles from '../styles.module.css';

/** Past this the squares are too fine for a phone's camera. */
const LONGEST_IN_QR = 1200;

export interface InvitationProps {
  readonly assignment: Assignment;
  /** It has just been made, by a button at the foot of a form that is now gone. */
  readonly isNew: boolean;
}

/** What the students get. */
export function Invitation({ assignment, isNew }: InvitationProps): ReactNode {
  const link = location.origin + useBaseUrl(ADDRESSES.student(assignment));
  const card = useRef<HTMLElement>(null);
  const [projecting, setProjecting] = useState(false);
  const heading = isNew ? 'Завдання створено' : 'Надішліть завдання групі';
  const hasCode = link.length <= LONGEST_IN_QR;
  const isLocal = /^(localhost|127\.|\[::1\])/.test(location.hostname);

  useEffect(() => {
    if (!isNew) return;
    card.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [isNew]);

  return (
    <Card ref={card} tabIndex={-1} aria-label={heading} className={styles.invitation}>
      <Stack>
        <h2>{heading}</h2>
        <LinkField primary label="Посилання для студентів" link={link}>
          {hasCode && <Button onClick={() => setProjecting(true)}>Код на весь екран</Button>}
        </LinkField>
        {hasCode ? (
          <QrCode link={link} />
        ) : (
          <Hint>Ця мережа завелика для QR-коду. Надішліть посилання.</Hint>
        )}
        <Hint>
          {isLocal &&
            'Адреса в цьому посиланні працює лише на вашому комп’ютері. Щоб воно відкрилося у студентів, створіть завдання на сайті за тією адресою, якою користуються вони. '}
          Збережіть посилання: з ним роботи можна перевірити й на іншому пристрої.
        </Hint>
      </Stack>
      {projecting && (
        <FullScreen label="QR-код завдання" onClose={() => setProjecting(false)}>
          <div className={styles.poster}>
            <h2>{titleOf(assignment)}</h2>
            <QrCode link={link} />
          </div>
        </FullScreen>
      )}
    </Card>
  );
}

function QrCode({ link }: { readonly link: string }): ReactNode {
  const svg = useMemo(() => encodeURIComponent(renderSVG(link, { border: 4 })), [link]);
  return <img alt="QR-код посилання" className={styles.code} src={`data:image/svg+xml,${svg}`} />;
}
