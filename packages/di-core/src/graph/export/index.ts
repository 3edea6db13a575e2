export { pictureDot } from './dot.ts';
export { printable } from './escape.ts';
export { defaultLens, type PictureLens, type PictureOptions, pictureOf } from './lenses.ts';
export type { Palette } from './marks.ts';
export { pictureMermaid } from './mermaid.ts';
export type { Picture, PlacedPicture } from './picture.ts';
export { placePicture } from './place-picture.ts';
export { pictureSvg, type SvgImage } from './svg.ts';
