// The helper as a file, which is all that Electron can start a utility process from.
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { HELPER_PROGRAM } from './helper-program';

compileFunction(HELPER_PROGRAM, ['require']).call(undefined, createRequire(__filename));
