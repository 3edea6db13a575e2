// `npm start`: the command, run from the folder where the user typed it, with the examples as its default.
import { loadCli } from './cached-cli.ts';
import { EXAMPLES_FOLDER } from './package-paths.ts';

process.chdir(process.env.INIT_CWD ?? '.');
void loadCli().run(process.argv.slice(2), [EXAMPLES_FOLDER]);
