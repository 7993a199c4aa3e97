// What the vault, its stores, its imports and guided setup report.
import { csv } from './csv';
import { database } from './database';
import { profile } from './profile';
import { records } from './records';
import { setup } from './setup';

export const vault = { ...records, csv, database, profile, setup };
