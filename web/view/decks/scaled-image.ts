import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';

export const IMAGE_TYPES = ['image/png', 'image/jpeg'];
/** In pixels: an image seldom fills more of a projector's 1920 by 1080. */
const LARGEST = { width: 1600, height: 1000 };
/** The length of a data: URL. It is well under the format's limit, so that a deck can hold many images. */
const LONGEST = 400_000;
const JPEG_QUALITY = 0.85;

function encoded(bitmap: ImageBitmap, scale: number, type: string): string {
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(bitmap.width * scale));
  canvas.height = Math.max(1, Math.round(bitmap.height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new InputError(msg`This browser could not scale the image down.`);
  // A JPEG has no transparency, and black lines on a transparent PNG would vanish in the dark theme.
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL(type, JPEG_QUALITY);
}

/** The image as a data: URL for a slide. It is drawn anew, so it loses a photo's metadata, such as where it was taken. */
export async function scaledImage(file: File): Promise<string> {
  const { name, type } = file;
  if (!IMAGE_TYPES.includes(type))
    throw new InputError(msg`“${name}” is not a PNG or JPEG image. Save it as one of these, and add it again.`);
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new InputError(msg`“${name}” could not be read as an image. The file may be damaged.`);
  });
  const fitting = Math.min(1, LARGEST.width / bitmap.width, LARGEST.height / bitmap.height);
  let data = encoded(bitmap, fitting, type);
  for (let scale = fitting; data.length > LONGEST; scale *= 0.8) data = encoded(bitmap, scale, 'image/jpeg');
  bitmap.close();
  return data;
}
