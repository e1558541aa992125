export { download } from './download';
export { FileButton } from './FileButton';
export { LinkField } from './LinkField';
export { PasteField, TextArea } from './PasteField';
