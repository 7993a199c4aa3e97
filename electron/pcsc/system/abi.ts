/** How one platform's PC/SC library is called. `abi.test.ts` checks this against the platforms' headers. */
export interface Abi {
  library: string;
  /** The header's type names, with the C types behind them. */
  types: Record<'DWORD' | 'LONG' | 'SCARDCONTEXT' | 'SCARDHANDLE' | 'LPCTSTR' | 'LPTSTR', string>;
  /** Text is UTF-16, and functions that take it end in `W`. */
  wide: boolean;
  packed: boolean;
  atrBytes: number;
  /** The most entries that one `SCardGetStatusChange` takes. */
  maxWatched: number;
  /** Whether a wait can be trusted to end when a reader arrives. */
  notifiesOfReaders: boolean;
  /** Set where a transaction left idle is ended by a reset. */
  keepAliveMs?: number;
}

const NARROW_TEXT = { LPCTSTR: 'const char *', LPTSTR: 'char *' };

const PCSC_LITE: Abi = {
  library: 'libpcsclite.so.1',
  types: { DWORD: 'unsigned long', LONG: 'long', SCARDCONTEXT: 'long', SCARDHANDLE: 'long', ...NARROW_TEXT },
  wide: false,
  packed: false,
  atrBytes: 33,
  maxWatched: 16,
  notifiesOfReaders: true,
};

const MACOS: Abi = {
  library: '/System/Library/Frameworks/PCSC.framework/PCSC',
  types: {
    DWORD: 'uint32_t',
    LONG: 'int32_t',
    SCARDCONTEXT: 'int32_t',
    SCARDHANDLE: 'int32_t',
    ...NARROW_TEXT,
  },
  wide: false,
  packed: true,
  atrBytes: 33,
  maxWatched: 16,
  // Apple's library has long lacked the notification, and asking for it need not fail.
  notifiesOfReaders: false,
};

const WINDOWS: Abi = {
  // By full path, so that a file of that name beside the program or in the working folder is not loaded.
  library: `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\winscard.dll`,
  types: {
    DWORD: 'uint32_t',
    LONG: 'int32_t',
    SCARDCONTEXT: 'uintptr_t',
    SCARDHANDLE: 'uintptr_t',
    LPCTSTR: 'const char16_t *',
    LPTSTR: 'char16_t *',
  },
  wide: true,
  packed: false,
  atrBytes: 36,
  maxWatched: 10,
  notifiesOfReaders: true,
  // Windows allows five seconds (SCardBeginTransaction, Remarks).
  keepAliveMs: 2000,
};

export function abiOf(platform: string): Abi {
  if (platform === 'win32') return WINDOWS;
  return platform === 'darwin' ? MACOS : PCSC_LITE;
}

/** In C, with koffi's marks for parameters that are written to. */
const PARAMETERS = {
  SCardEstablishContext:
    'DWORD scope, const void *reserved1, const void *reserved2, _Out_ SCARDCONTEXT *context',
  SCardReleaseContext: 'SCARDCONTEXT context',
  SCardCancel: 'SCARDCONTEXT context',
  SCardListReaders: 'SCARDCONTEXT context, LPCTSTR groups, LPTSTR names, _Inout_ DWORD *length',
  SCardGetStatusChange: 'SCARDCONTEXT context, DWORD timeout, _Inout_ SCARD_READERSTATE *states, DWORD count',
  SCardConnect:
    'SCARDCONTEXT context, LPCTSTR reader, DWORD share, DWORD protocols, _Out_ SCARDHANDLE *card, _Out_ DWORD *protocol',
  SCardDisconnect: 'SCARDHANDLE card, DWORD disposition',
  SCardBeginTransaction: 'SCARDHANDLE card',
  SCardEndTransaction: 'SCARDHANDLE card, DWORD disposition',
  SCardStatus:
    'SCARDHANDLE card, LPTSTR names, _Inout_ DWORD *length, _Out_ DWORD *state, _Out_ DWORD *protocol, uint8_t *atr, _Inout_ DWORD *atrLength',
  SCardTransmit:
    'SCARDHANDLE card, const SCARD_IO_REQUEST *sendPci, const uint8_t *command, DWORD commandLength, SCARD_IO_REQUEST *replyPci, uint8_t *reply, _Inout_ DWORD *replyLength',
};
export type FunctionName = keyof typeof PARAMETERS;
const TAKE_TEXT = ['SCardListReaders', 'SCardGetStatusChange', 'SCardConnect', 'SCardStatus'];

/** All that koffi needs to know, as plain data that can be sent to a thread. */
export interface Declarations {
  library: string;
  packed: boolean;
  types: Record<string, string>;
  structs: Record<string, Record<string, string>>;
  functions: Record<string, string>;
}

export function declarationsOf({ library, types, wide, packed, atrBytes }: Abi): Declarations {
  const prototypes = Object.entries(PARAMETERS).map(([name, parameters]): [string, string] => {
    const symbol = wide && TAKE_TEXT.includes(name) ? `${name}W` : name;
    // koffi ignores the calling convention except on 32-bit x86, where only Windows uses it.
    return [name, `LONG ${wide ? '__stdcall ' : ''}${symbol}(${parameters})`];
  });
  return {
    library,
    packed,
    types,
    structs: {
      SCARD_IO_REQUEST: { dwProtocol: 'DWORD', cbPciLength: 'DWORD' },
      SCARD_READERSTATE: {
        szReader: 'LPCTSTR',
        pvUserData: 'void *',
        dwCurrentState: 'DWORD',
        dwEventState: 'DWORD',
        cbAtr: 'DWORD',
        rgbAtr: `uint8_t [${atrBytes}]`,
      },
    },
    functions: Object.fromEntries(prototypes),
  };
}
