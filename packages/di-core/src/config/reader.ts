import type { DecodedText } from '../files/decode.ts';
import type { FileContext } from './context.ts';

/** Reads one format of config file. `readers.ts` lists them. */
export interface ConfigReader {
  /** Its file extensions, which are also its names as an import's `type`. */
  extensions: readonly string[];
  maxBytes: number;
  /**
   * Parses a file and gives the function that writes it to the builder. With `onlyIfServices`, the file was merely
   * found, and one that turns out to be something else gives `undefined` and reports nothing.
   */
  open(context: FileContext, content: DecodedText, onlyIfServices: boolean): (() => void) | undefined;
}
