// Every word that PivDesk shows. docs/contributing.md says how to add a message or a language.
export * as words from './en';
