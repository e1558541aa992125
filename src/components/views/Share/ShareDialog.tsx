import { useEffect, useRef, type ReactNode } from 'react';
import { CROSS, IconButton } from '../../ui/controls';
import { Share, type ShareProps } from '.';
import styles from './styles.module.css';

export default function ShareDialog({
  onClose,
  ...shared
}: ShareProps & { readonly onClose: () => void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    dialog.current?.showModal();
  }, []);
  return (
    <dialog ref={dialog} aria-label="Поділитися" className={styles.dialog} onClose={onClose}>
      <header>
        <h2>Поділитися</h2>
        <IconButton label="Закрити" icon={CROSS} onClick={() => dialog.current?.close()} />
      </header>
      <Share {...shared} />
    </dialog>
  );
}
