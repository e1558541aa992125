import { useEffect, useRef, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { CROSS, IconButton } from '../controls';
import styles from './styles.module.css';

interface Props {
  readonly label: string;
  /** Stays in the browser's window. */
  readonly windowed?: boolean;
  /** What is inside takes all the room, and has its own close button. */
  readonly bare?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Covers the page while it is rendered, and takes the whole screen where the browser allows it. */
export default function FullScreen({ label, windowed, bare, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const screen = useRef<HTMLDivElement>(null);
  const close = (): void => dialog.current?.close();

  // A dialog gives the focus back by itself, but not after full-screen mode.
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    return () => opener?.focus({ preventScroll: true });
  }, []);

  useEffect(() => {
    dialog.current?.showModal();
    const box = screen.current;
    box?.focus();
    if (windowed || !box || !document.fullscreenEnabled) return;
    // The browser keeps the first Esc for itself.
    box.onfullscreenchange = () => box.matches(':fullscreen') || dialog.current?.close();
    // A refusal leaves the dialog filling the window, which serves as well.
    box.requestFullscreen().catch(() => undefined);
  }, [windowed]);

  // Outside whatever opened it, so that it takes none of that one's styles.
  return createPortal(
    <dialog ref={dialog} aria-label={label} className={styles.dialog} onClose={onClose}>
      <div ref={screen} tabIndex={-1} className={styles.screen} data-bare={bare || undefined}>
        {!bare && (
          <IconButton className={styles.close} label="Закрити" icon={CROSS} onClick={close} />
        )}
        {children}
      </div>
    </dialog>,
    document.body,
  );
}
