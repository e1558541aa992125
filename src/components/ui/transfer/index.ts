export { FileButton } from './FileButton';
export { LinkField } from './LinkField';
export { PasteField } from './PasteField';
export { useDownload } from './useDownload';
