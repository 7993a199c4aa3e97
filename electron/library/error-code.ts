// The build spells this union out, so that the published types need no catalogue.
export type { ErrorCode } from '../../shared/errors';
