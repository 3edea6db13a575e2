import { type AutowireLocator, Scoped } from 'di-explorer/runtime';
import type { Route } from './route.js';

/** A locator builds only the route that is asked for. */
@Scoped
export class Router {
  constructor(readonly routes: AutowireLocator<Route, 'route'>) {}
}
