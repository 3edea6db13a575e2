import { AsTaggedItem } from 'di-explorer/runtime';
import type { CurrentUser } from '../current-user.js';
import type { Note, Notes } from '../notes/notes.js';
import type { Route } from './route.js';

@AsTaggedItem('GET /notes')
export class ListNotes implements Route {
  constructor(
    private readonly notes: Notes,
    private readonly user: CurrentUser,
  ) {}

  handle(): Promise<Note[]> {
    return this.notes.by(this.user.name);
  }
}
