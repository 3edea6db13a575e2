#!/usr/bin/env node
import { loadCli } from './cached-cli.ts';

void loadCli().run(process.argv.slice(2));
