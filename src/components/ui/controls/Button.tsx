import Link from '@docusaurus/Link';
import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import styles from './styles.module.css';

interface Props extends ComponentProps<'button'> {
  readonly primary?: boolean;
}

/** A disabled button stays focusable, so that reaching the last step does not drop the focus. */
export function Button({ primary, disabled, className, onClick, ...rest }: Props): ReactNode {
  return (
    <button
      type="button"
      className={clsx(styles.button, primary && styles.primary, className)}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
      {...rest}
    />
  );
}

interface IconProps extends Props {
  readonly label: string;
  /** An SVG path on a 24 × 24 grid. */
  readonly icon: string;
  /** A word beside it. */
  readonly text?: string;
}

export function IconButton({ label, icon, text, className, ...rest }: IconProps): ReactNode {
  return (
    <Button className={clsx(styles.icon, className)} aria-label={label} title={label} {...rest}>
      <svg width="22" height="22" viewBox="0 0 24 24" aria-hidden>
        <path d={icon} />
      </svg>
      {text && <span>{text}</span>}
    </Button>
  );
}

export const CROSS = 'M6 6l12 12M18 6 6 18';
export const TICK = 'M5 13l5 5L19 7';
export const PENCIL = 'M4 20l1-5L16 4l4 4L9 19zM14 6l4 4';
export const CORNERS = 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5';
const PLAY = 'M8 5v14l11-7z';
const PAUSE = 'M8 5v14M16 5v14';

export function PlayButton({ playing, ...rest }: Props & { readonly playing: boolean }): ReactNode {
  return (
    <IconButton
      className="screen-only"
      label={playing ? 'Пауза' : 'Відтворити'}
      icon={playing ? PAUSE : PLAY}
      {...rest}
    />
  );
}

interface LinkProps {
  readonly to: string;
  readonly primary?: boolean;
  readonly children: ReactNode;
}

export function LinkButton({ to, primary, children }: LinkProps): ReactNode {
  return (
    <Link to={to} className={clsx(styles.button, primary && styles.primary)}>
      {children}
    </Link>
  );
}
