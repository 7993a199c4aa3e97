// A vault in PostgreSQL. An error quotes one of these.
export const database = {
  /** A vault's name, and why an address cannot be used. */
  address: {
    name: (database: string, host = 'this computer') => `${database} on ${host}`,
    scheme: 'it does not start with postgres://',
    notUrl: 'it is not a URL',
    noHost: 'it names no host',
    host: 'its host is not one name or IP address',
    noUser: 'it names no user',
    noDatabase: 'it names no database',
    port: 'its port is not from 1 to 65535',
    invisible: 'it has an invisible character',
    unencoded: 'it has a character that needs percent-encoding',
    sslmode: 'its sslmode is not one that verifies',
    tlsNeeded: 'TLS cannot be turned off for a server on another computer',
    otherParameter: (known: readonly string[]) => `it has a parameter other than ${known.join(', ')}`,
    authorityInAddress: 'it has sslrootcert, and here the CA certificate is chosen below the address',
  },

  /** Why the server cannot be reached, written to or trusted. */
  server: {
    login: (user: string, vault: string) => `${user} at ${vault}`,
    noVault: 'the database holds no vault',
    silent: (code: string) => `the server does not answer${code ? ` (${code})` : ''}`,
    noDatabase: 'the server has no such database',
    crowded: 'the server has too many connections',
    shuttingDown: 'the server is shutting down',
    starting: 'the server is starting or stopping',
    unknownHost: 'its host name is not known',
    lookupFailed: 'its host name could not be looked up',
    notRunning: 'the server is not running at that address',
    readOnly: 'the database is read-only',
    full: "the server's disk is full",
    otherName: 'its certificate is for another name',
    expired: 'its certificate has expired or is not valid yet',
    otherAuthority: 'its certificate is not from a trusted authority',
    tlsFailed: 'no TLS connection could be agreed',
    noTls: 'it does not offer TLS',
    noAuthority: "the CA's file is missing or holds no certificate",
  },

  /** "The database does not let the user …". */
  deeds: {
    create: 'create a vault',
    open: 'open the vault',
    upgrade: 'upgrade the vault',
    changeOperators: 'change the operators',
    listKeys: 'list the keys',
    lookUp: 'look up a key',
    readRecords: 'read records',
    addRecords: 'add records',
    reencrypt: 're-encrypt records',
    readLog: 'read the audit log',
    addToLog: 'add to the audit log',
  },
};
