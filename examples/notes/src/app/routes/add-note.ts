import { AsTaggedItem } from 'di-explorer/runtime';
import type { FastifyRequest } from 'fastify';
import type { CurrentUser } from '../current-user.js';
import type { Note, Notes } from '../notes/notes.js';
import type { Route } from './route.js';

@AsTaggedItem('POST /notes')
export class AddNote implements Route {
  constructor(private readonly deps: { notes: Notes; user: CurrentUser; request: FastifyRequest }) {}

  handle(): Promise<Note> {
    const { notes, user, request } = this.deps;
    return notes.add({ author: user.name, text: String(Object(request.body).text ?? '') });
  }
}
