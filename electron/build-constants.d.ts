// Filled in by scripts/bundles.ts.
declare const PIVDESK_VERSION: string;
declare const PIVDESK_DEV_SERVER: string | null;
declare const PIVDESK_PACKAGED: boolean;

declare module '*.png' {
  const dataUrl: string;
  export default dataUrl;
}
