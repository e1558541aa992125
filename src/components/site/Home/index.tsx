import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Boundary } from '../../ui/Boundary';
import { Card } from '../../ui/controls';
import { onDemand } from '../../ui/onDemand';
import styles from './styles.module.css';

const Mail = onDemand(() => import('./Mail'));

/** The first screen: the title, the player, and the buttons that start the course. */
export function Cover({ children }: { readonly children: ReactNode }): ReactNode {
  return <div className={styles.cover}>{children}</div>;
}

/** The course beside the map. The map's code is fetched when it is scrolled into view. */
export function BesideMap({ children }: { readonly children: ReactNode }): ReactNode {
  const card = useRef<HTMLElement>(null);
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setSeen(true),
    );
    if (card.current) observer.observe(card.current);
    return () => observer.disconnect();
  }, []);
  return (
    <div className={styles.beside}>
      <div>{children}</div>
      <Card
        ref={card}
        aria-label="Пошта на карті України"
        className={seen ? undefined : 'screen-only'}
      >
        <Boundary>{seen && <Mail />}</Boundary>
      </Card>
    </div>
  );
}
