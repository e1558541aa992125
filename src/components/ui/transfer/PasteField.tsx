import { useId, type ClipboardEvent, type ComponentProps, type ReactNode } from 'react';
import { TextArea } from '../controls';

interface Props extends Omit<ComponentProps<'textarea'>, 'onChange'> {
  readonly label: string;
  readonly onChange: (text: string) => void;
  /** Takes a paste that would freeze the field. */
  readonly onLongPaste: (file: File) => void;
}

const LONGEST_IN_FIELD = 200_000;

export function PasteField({ label, onChange, onLongPaste, ...rest }: Props): ReactNode {
  const id = useId();

  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text');
    if (pasted.length <= LONGEST_IN_FIELD) return;
    event.preventDefault();
    onLongPaste(new File([pasted], 'вставлений текст'));
  }

  return (
    <>
      <label htmlFor={id}>{label}</label>
      <TextArea
        id={id}
        wrap="off"
        spellCheck={false}
        onPaste={onPaste}
        onChange={(event) => onChange(event.target.value)}
        {...rest}
      />
    </>
  );
}
