import type { Picture } from '../../formats/write/svg';

/** Phones refuse a larger canvas. */
const LONGEST_SIDE = 4000;
const PRINT_SCALE = 3;

export async function toPng(picture: Picture): Promise<Blob> {
  const src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(picture.svg)}`;
  const image = Object.assign(new Image(), { src });
  await image.decode();
  const scale = Math.min(PRINT_SCALE, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(picture.width * scale);
  canvas.height = Math.ceil(picture.height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The canvas gave no picture.')),
    ),
  );
}
