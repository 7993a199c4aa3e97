import { ACCESS_ERRORS } from './access';
import { APP_ERRORS } from './app';
import { CARD_ERRORS } from './card';
import { CONTENT_ERRORS } from './contents';
import { FILE_ERRORS } from './files';
import { HELPDESK_ERRORS } from './helpdesk';
import { LIBRARY_ERRORS } from './library';
import { POLICY_ERRORS } from './policy';
import { READER_ERRORS } from './readers';

export const errors = {
  ...READER_ERRORS,
  ...CARD_ERRORS,
  ...ACCESS_ERRORS,
  ...CONTENT_ERRORS,
  ...FILE_ERRORS,
  ...HELPDESK_ERRORS,
  ...POLICY_ERRORS,
  ...LIBRARY_ERRORS,
  ...APP_ERRORS,
};
