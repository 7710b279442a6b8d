#!/usr/bin/env node
import { loadCommand } from './cli/load';

void loadCommand(__dirname).main(process.argv);
