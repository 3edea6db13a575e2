/** Storage can be refused, as for a file opened from disk; a preference then lasts until the page closes. */
export const preferences: Pick<Storage, 'getItem' | 'setItem'> = {
  getItem(key) {
    try {
      return localStorage.getItem(`di-explorer:${key}`);
    } catch {
      return null;
    }
  },
  setItem(key, value) {
    try {
      localStorage.setItem(`di-explorer:${key}`, value);
    } catch {}
  },
};
