export interface Store<T> {
  all(): Promise<T[]>;
  add(item: T): Promise<void>;
}
