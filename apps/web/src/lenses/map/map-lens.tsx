import { groupingOf, LENSES, type LensInput, subjectOf } from '@di-explorer/core/views';
import { ChevronsDownUp, Map as MapIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { setView } from '../../state/view-store.ts';
import { IconButton } from '../../ui/button.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import type { PageLens } from '../lens.ts';
import { NoMatches } from '../no-matches.tsx';

const GROUPINGS = [
  { value: 'namespace', label: 'Namespace' },
  { value: 'package', label: 'Package' },
  { value: 'file', label: 'File' },
] as const;

function MapToolbar({ view }: LensInput): ReactNode {
  return (
    <>
      <Segmented
        label="Group by"
        value={groupingOf(view)}
        options={GROUPINGS}
        onChange={(group) => setView({ open: [], extra: { group: group === 'namespace' ? undefined : group } })}
      />
      <IconButton
        icon={ChevronsDownUp}
        label="Close all groups"
        disabled={view.open.length === 0 && subjectOf(view) === undefined}
        onClick={() => setView({ open: [], select: undefined, focus: undefined })}
      />
    </>
  );
}

export const mapLens: PageLens = {
  ...LENSES.map,
  id: 'map',
  title: 'Map',
  question: 'What is in here, and what is built on what? Click a group to open it.',
  icon: MapIcon,
  keys: ['group'],
  Main: NoMatches,
  Toolbar: MapToolbar,
};
