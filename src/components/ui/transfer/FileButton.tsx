import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { Button } from '../controls';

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

  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') take(event.dataTransfer.files);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, onDrag, listening);
    return () => listening.abort();
  }, []);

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
