import type { Box, Point } from '../views/layout/drawing.ts';
import type { Direction, SceneEdge, SceneLayout, SceneNode } from '../views/scene.ts';

/** `subject`: what the picture is about. */
export type PictureNode = SceneNode & { subject?: boolean };

/** Nodes that are laid out together. One with a title is framed. */
export interface PicturePart {
  title?: string;
  /** Default: in ranks, along the picture's direction. */
  layout?: SceneLayout;
  nodes: PictureNode[];
  edges: SceneEdge[];
}

/** What is to be drawn, with no positions. It is made of names alone, so it holds nothing that a snapshot withholds. */
export interface Picture {
  title: string;
  caption?: string;
  direction: Direction;
  parts: PicturePart[];
}

export interface PlacedEdge extends SceneEdge {
  /** From the border of one node to that of the other. */
  points: Point[];
  /** The inner points pull the line, and are not corners. */
  curved: boolean;
  labelAt: Point;
  /** The room that the label has. Default: what it needs. */
  labelWidth?: number;
}

export interface PlacedPicture extends Pick<Picture, 'title' | 'caption'> {
  nodes: (PictureNode & Box)[];
  edges: PlacedEdge[];
}
