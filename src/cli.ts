#!/usr/bin/env node
import { loadBundle } from './bytecode';
import type * as Command from './cli/main';

void loadBundle<typeof Command>(__dirname, 'command').exports.main(process.argv);
