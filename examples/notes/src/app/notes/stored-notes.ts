import type { Store } from '../store/store.js';
import type { Note, Notes } from './notes.js';

export class StoredNotes implements Notes {
  constructor(private readonly store: Store<Note>) {}

  async by(author: string): Promise<Note[]> {
    return (await this.store.all()).filter((note) => note.author === author);
  }

  async add(note: Note): Promise<Note> {
    await this.store.add(note);
    return note;
  }
}
