import './sidebar.css';
import type { ReactNode } from 'react';
import { SourcesButton } from '../status/sources.tsx';
import { FilterBar } from './filter-bar.tsx';
import { LensNav } from './lens-nav.tsx';
import { SubjectList } from './subject-list.tsx';

export function Sidebar(): ReactNode {
  return (
    <>
      <LensNav />
      <FilterBar />
      <SubjectList />
      <SourcesButton />
    </>
  );
}
