#!/usr/bin/env node
import { startCommand } from './compiled-command.ts';

startCommand(new URL('.', import.meta.url));
