import type { ProjectSummary } from '@di-explorer/core/graph';

/** A project's name, with as much of its path as tells it from the others of that name. */
export function distinctName(project: ProjectSummary, all: readonly ProjectSummary[]): string {
  const namesakes = all.filter((other) => other.name === project.name && other.id !== project.id);
  if (namesakes.length === 0) return project.name;
  if (project.path === undefined) return `${project.name} (dropped, ${project.id})`;
  const tailOf = (path: string, length: number): string => path.split(/[\\/]/).slice(-length).join('/');
  const { path } = project;
  let length = 2;
  while (length < path.length && namesakes.some((other) => tailOf(other.path ?? '', length) === tailOf(path, length)))
    length++;
  return tailOf(path, length);
}
