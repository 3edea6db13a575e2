/** The config tags each class that implements this, and gives it the request scope. */
export interface Route {
  handle(): Promise<unknown>;
}
