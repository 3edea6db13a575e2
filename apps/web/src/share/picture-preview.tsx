import type { SvgImage } from '@di-explorer/core/graph';
import { ImageOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState } from '../ui/empty-state.tsx';
import { svgUrl } from './files.ts';

export function PicturePreview({ picture }: { picture: SvgImage | undefined }): ReactNode {
  return (
    <figure className="share-picture">
      <div>
        {picture ? (
          <img src={svgUrl(picture)} alt="Preview" />
        ) : (
          <EmptyState icon={ImageOff} title="This view has no picture">
            Open a lens that draws services, or share a snapshot.
          </EmptyState>
        )}
      </div>
      {picture && (
        <figcaption className="muted">A picture holds ids, classes and priorities, and no values.</figcaption>
      )}
    </figure>
  );
}
