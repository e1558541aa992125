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
}

export function IconButton({ label, icon, className, ...rest }: IconProps): ReactNode {
  return (
    <Button className={clsx(styles.icon, className)} aria-label={label} title={label} {...rest}>
      <svg width="22" height="22" viewBox="0 0 24 24" aria-hidden>
        <path d={icon} />
      </svg>
    </Button>
  );
}

export const CROSS = 'M6 6l12 12M18 6 6 18';
export const RESTART = 'M4 4v6h6M4.5 10a8 8 0 1 1 .3 5';
export const PLAY = 'M8 5v14l11-7z';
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
