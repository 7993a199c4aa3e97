// The command line's help, prompts and reports. Help starts in lower case and has no full stop.
import { access } from './access';
import { contents } from './contents';
import { general } from './general';
import { helpdesk } from './helpdesk';
import { reports } from './reports';

export const cli = { ...general, ...access, ...contents, helpdesk, reports };
