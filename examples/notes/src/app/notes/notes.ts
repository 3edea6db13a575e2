export interface Note {
  author: string;
  text: string;
}

export interface Notes {
  by(author: string): Promise<Note[]>;
  add(note: Note): Promise<Note>;
}
