import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Card, Row } from '../../ui/controls';
import styles from './styles.module.css';

interface Props {
  readonly label: string;
  readonly toolbar?: ReactNode;
  readonly picture: ReactNode;
  /** Of the picture's width to its height; by default, that of Fig. 2.3 on its terrain. */
  readonly ratio?: number;
  /** What moves the picture. */
  readonly controls?: ReactNode;
  readonly narration: ReactNode;
  /** The narration changes too often to be read out. */
  readonly quiet?: boolean;
  /** One column on every screen. */
  readonly upright?: boolean;
  readonly className?: string;
  readonly children?: ReactNode;
}

/** The frame of a picture to play with. The words stand below the controls, and never move them. */
export function Scene({
  label,
  toolbar,
  picture,
  controls,
  narration,
  ...props
}: Props): ReactNode {
  return (
    <Card
      aria-label={label}
      className={clsx(styles.scene, !props.upright && styles.wide, props.className)}
    >
      {toolbar && <Row className={clsx(styles.toolbar, 'screen-only')}>{toolbar}</Row>}
      <div className={styles.stage}>
        <div className={styles.picture} style={{ aspectRatio: props.ratio }}>
          {picture}
        </div>
        {controls}
      </div>
      <div className={styles.words}>
        <div className={styles.narration} role="status" aria-live={props.quiet ? 'off' : 'polite'}>
          {narration}
        </div>
        {props.children}
      </div>
    </Card>
  );
}
