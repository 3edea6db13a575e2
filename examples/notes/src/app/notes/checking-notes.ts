import { AsDecorator } from 'di-explorer/runtime';
import type { Note, Notes } from './notes.js';

/** Fastify answers with the `statusCode` of an error. */
@AsDecorator<Notes>({ priority: 10 })
export class CheckingNotes implements Notes {
  constructor(private readonly inner: Notes) {}

  by(author: string): Promise<Note[]> {
    return this.inner.by(author);
  }

  async add(note: Note): Promise<Note> {
    if (note.text === '') throw Object.assign(new Error('A note needs a text.'), { statusCode: 400 });
    return this.inner.add(note);
  }
}
