import { AsDecorator } from 'di-explorer/runtime';
import type { Note, Notes } from './notes.js';

/** The lowest priority is outermost, so this runs before the check. */
@AsDecorator<Notes>()
export class TrimmingNotes implements Notes {
  constructor(private readonly inner: Notes) {}

  by(author: string): Promise<Note[]> {
    return this.inner.by(author);
  }

  async add(note: Note): Promise<Note> {
    return this.inner.add({ ...note, text: note.text.trim() });
  }
}
