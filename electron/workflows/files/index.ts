export { fileFailure } from './failure';
export { fileChunks, MAX_FILE_BYTES, readSmall, readUpTo } from './read';
export { saveFile, saveResult } from './save';
