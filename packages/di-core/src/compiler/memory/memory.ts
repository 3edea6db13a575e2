import { KeptNodes } from './kept-nodes.ts';
import { KeptWiring } from './kept-wiring.ts';

/** What one compile of an open project leaves to the next, so that only the work that depends on a change is redone. */
export class CompileMemory {
  readonly wiring = new KeptWiring();
  readonly nodes = new KeptNodes();
}
