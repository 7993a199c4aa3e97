export { openPcsc, type LaunchHelper } from '../../pcsc';
