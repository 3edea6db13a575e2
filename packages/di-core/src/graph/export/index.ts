export { defaultLens } from '../views/lenses.ts';
export { pictureDot } from './dot.ts';
export { printable } from './escape.ts';
export type { Palette } from './marks.ts';
export { pictureMermaid } from './mermaid.ts';
export type { Picture, PlacedPicture } from './picture.ts';
export { type PictureLens, type PictureOptions, pictureOf } from './picture-of.ts';
export { placePicture } from './place-picture.ts';
export { pictureSvg, type SvgImage } from './svg.ts';
