export interface FileStatus {
  /** 'other' is a pipe, a socket or a device. */
  kind: 'file' | 'folder' | 'other';
  size: number;
  modifiedAt: number;
}

export interface ListedEntry {
  name: string;
  kind: FileStatus['kind'] | 'link';
}

/** Where a project's files come from: the disk, or a git revision. Paths are absolute, and links are followed. */
export interface FileSystem {
  /** `undefined` where nothing is there. */
  status(path: string): FileStatus | undefined;
  /** In any order. Throws where the folder cannot be read. */
  list(folder: string): ListedEntry[];
  /** The bytes hold until the next call. Throws a `FileRefusal`, or an error with the system's `code`. */
  read(path: string, maxBytes: number): Uint8Array;
  /** The path with no link in it. Throws where nothing is there. */
  realPath(path: string): string;
}

/** A file is there and is not read. The message continues a sentence that starts with the file's name. */
export class FileRefusal extends Error {
  override readonly name = 'FileRefusal';
  readonly code: 'unreadable-file' | 'limit-exceeded';

  constructor(code: FileRefusal['code'], message: string) {
    super(message);
    this.code = code;
  }

  static tooLarge(maxBytes: number): FileRefusal {
    return new FileRefusal('limit-exceeded', `is larger than ${maxBytes / 2 ** 20} MB`);
  }
}
