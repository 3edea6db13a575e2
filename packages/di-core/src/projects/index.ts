export { decodeText } from '../files/decode.ts';
export { isWithin } from '../files/is-within.ts';
export { LIMITS } from '../model/limits.ts';
export { compileProject } from './compile-project.ts';
export { findProjects } from './find-projects.ts';
export * from './project.ts';
export { readProject } from './read-project.ts';
