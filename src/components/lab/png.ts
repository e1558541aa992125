import type { Picture } from '../../formats/write/svg';

function svgAddress({ svg }: Picture): string {
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
}

/** Phones refuse a larger canvas. */
const LONGEST_SIDE = 4000;
const PRINT_SCALE = 3;

export async function toPng(picture: Picture): Promise<Blob> {
  const image = Object.assign(new Image(), { src: svgAddress(picture) });
  await image.decode();
  const scale = Math.min(PRINT_SCALE, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const size = {
    width: Math.ceil(picture.width * scale),
    height: Math.ceil(picture.height * scale),
  };
  const canvas = Object.assign(document.createElement('canvas'), size);
  canvas.getContext('2d')?.drawImage(image, 0, 0, size.width, size.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The canvas gave no picture.')),
    ),
  );
}
