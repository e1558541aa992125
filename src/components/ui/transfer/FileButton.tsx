import { useRef, type ReactNode } from 'react';
import { Button } from '../controls';
import { useWindowEvent } from '../hooks/useWindowEvent';

interface Props {
  readonly multiple?: boolean;
  /** Never called with an empty list. */
  readonly onFiles: (files: readonly File[]) => void;
  readonly children: ReactNode;
}

/** Takes files from the system's dialog, or dropped anywhere on the page. */
export function FileButton({ multiple, onFiles, children }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);

  function take(files: FileList | null): void {
    if (files && files.length > 0) onFiles([...files]);
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') take(event.dataTransfer.files);
  }
  useWindowEvent('dragover', onDrag);
  useWindowEvent('drop', onDrag);

  return (
    <>
      <Button onClick={() => picker.current?.click()}>{children}</Button>
      <input
        ref={picker}
        type="file"
        multiple={multiple}
        hidden
        onChange={({ target }) => {
          take(target.files);
          // The same file, once mended, must open again.
          target.value = '';
        }}
      />
    </>
  );
}
