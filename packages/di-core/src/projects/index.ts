export { compileProject } from './compile-project.ts';
export { findProjects } from './find-projects.ts';
export * from './project.ts';
