import type { FigureBlock } from '../model';
import { svgAddress } from '../print/dom';

const DOTS_PER_MM = 300 / 25.4;

/** Draws a figure at 300 dpi on white. Only a page can decode SVG; a worker cannot. */
export async function rasterise({ svg, width, height }: FigureBlock): Promise<Uint8Array> {
  const image = new Image();
  image.src = svgAddress(svg);
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(width * DOTS_PER_MM);
  canvas.height = Math.round(height * DOTS_PER_MM);
  const context = canvas.getContext('2d', { alpha: false, willReadFrequently: true });
  if (!context) throw new Error('No canvas');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  // Safari caps the memory of all canvases, and frees a dropped one late.
  canvas.width = 0;
  if (!picture) throw new Error('No picture');
  return new Uint8Array(await picture.arrayBuffer());
}
