// `npm start`: the command, run from the folder where the user typed it, with the examples as its default.
import { loadBundle } from './cached-bundle.ts';
import { EXAMPLES_FOLDER } from './package-paths.ts';
import { tuneEngine } from './tune-engine.ts';

process.chdir(process.env.INIT_CWD ?? '.');
void loadBundle('command').run(process.argv.slice(2), [EXAMPLES_FOLDER]);
tuneEngine();
