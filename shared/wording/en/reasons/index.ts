// Why a file, a card's reply or a reader was refused. An error or a verdict quotes one of these.
import { attestation } from './attestation';
import { CARD_REASONS } from './card';
import { FILE_REASONS } from './files';
import { alternativeName, subject } from './names';

export const reasons = { ...CARD_REASONS, ...FILE_REASONS, alternativeName, attestation, subject };
