export { FileButton } from './FileButton';
export { LinkField } from './LinkField';
export { PasteField, TextArea } from './PasteField';
export { useDownload } from './useDownload';
