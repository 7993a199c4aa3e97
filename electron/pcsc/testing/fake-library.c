/* A PC/SC library for what pcscd cannot be made to do. It is compiled against each platform's header, so
   the driver meets that platform's sizes and text. Tests steer it with fake_set and fake_get. */
#include "platform-header.h"

#define NAME_LENGTH (sizeof(NAME) / sizeof(TCHAR))
#define NAME TEXT("Läsare 00")
#define FAIL_IF_TOLD(name) if (name##Failures > 0) { name##Failures--; return code; }
#define VARIABLES(X) X(readers) X(present) X(faulty) X(noPlugAndPlay) X(mutePlugAndPlay) X(idleResetMs) \
  X(serviceCode) X(code) X(establishDelayMs) X(beginFailures) X(transmitFailures) \
  X(contexts) X(cards) X(transmits) X(listings) X(waits) X(cancelled)

/* `present` and `faulty` have a bit for each reader. */
#define DEFINE(name) static _Atomic int name;
VARIABLES(DEFINE)
static _Atomic long long lastUse;
static const BYTE *lastCommand, *lastReply;
static DWORD lastLength;

/* Named by symbol, as the C library's headers clash with those of Windows. */
int sleepMicroseconds(unsigned) __asm__("usleep");
int readClock(int, long long *) __asm__("clock_gettime");

static long long now(void) {
  long long time[2];
  readClock(1, time);
  return time[0] * 1000 + time[1] / 1000000;
}

static _Atomic int *variable(const char *wanted) {
#define FIND(name) if (__builtin_strcmp(wanted, #name) == 0) return &name;
  VARIABLES(FIND)
  __builtin_abort();
}
void fake_set(const char *name, int value) { *variable(name) = value; }
int fake_get(const char *name) { return *variable(name); }

int fake_unwiped_bytes(void) {
  int count = 0;
  for (DWORD i = 0; i < lastLength; i++) count += (lastCommand[i] != 0) + (lastReply[i] != 0);
  return count;
}

static int indexOf(LPCTSTR name) { return (name[NAME_LENGTH - 3] - '0') * 10 + name[NAME_LENGTH - 2] - '0'; }

static DWORD stateOf(LPCTSTR name) {
  if (name[0] == '\\' && mutePlugAndPlay) return SCARD_STATE_UNAWARE;
  if (name[0] == '\\') return noPlugAndPlay ? SCARD_STATE_UNKNOWN : readers << 16;
  if (indexOf(name) >= readers) return SCARD_STATE_UNKNOWN | SCARD_STATE_IGNORE;
  return present >> indexOf(name) & 1 ? SCARD_STATE_PRESENT : SCARD_STATE_EMPTY;
}

static void writeAtr(BYTE *atr, int reader) {
  for (int i = 0; i < 33; i++) atr[i] = reader + i;
}

static LONG useCard(void) {
  if (idleResetMs && now() - lastUse > idleResetMs) return SCARD_W_RESET_CARD;
  lastUse = now();
  return (DWORD)(unsigned)serviceCode;
}

/* Fills every byte of a handle, so that a driver that cuts one short is caught. */
#define HANDLE_BASE ((SCARDHANDLE)0x7a5b4c3d7e1f2000)

LONG SCardEstablishContext(DWORD scope, LPCVOID reserved1, LPCVOID reserved2, LPSCARDCONTEXT context) {
  sleepMicroseconds(establishDelayMs * 1000);
  if (serviceCode) return (unsigned)serviceCode;
  contexts++;
  *context = HANDLE_BASE;
  return 0;
}

LONG SCardReleaseContext(SCARDCONTEXT context) {
  if (context == HANDLE_BASE) contexts--;
  return 0;
}

LONG SCardCancel(SCARDCONTEXT context) {
  cancelled = context == HANDLE_BASE;
  return 0;
}

LONG SCardListReaders(SCARDCONTEXT context, LPCTSTR groups, LPTSTR names, LPDWORD length) {
  int count = readers;
  listings++;
  if (serviceCode) return (unsigned)serviceCode;
  if (count == 0) return SCARD_E_NO_READERS_AVAILABLE;
  for (int i = 0; i < count; i++, names += NAME_LENGTH) {
    __builtin_memcpy(names, NAME, sizeof(NAME));
    names[NAME_LENGTH - 3] += i / 10;
    names[NAME_LENGTH - 2] += i % 10;
  }
  *names = 0;
  *length = count * NAME_LENGTH + 1;
  return 0;
}

LONG SCardGetStatusChange(SCARDCONTEXT context, DWORD timeout, SCARD_READERSTATE *states, DWORD count) {
  if (count > 16) return SCARD_E_INVALID_PARAMETER;
  waits++;
  for (long long end = now() + timeout;; sleepMicroseconds(500)) {
    int changed = 0;
    if (serviceCode) return (unsigned)serviceCode;
    if (cancelled) return SCARD_E_CANCELLED;
    for (SCARD_READERSTATE *state = states; state < states + count; state++) {
      state->dwEventState = stateOf(state->szReader);
      int isReader = state->szReader[0] != '\\';
      if (isReader && faulty >> indexOf(state->szReader) & 1) return SCARD_F_INTERNAL_ERROR;
      state->cbAtr = state->dwEventState & SCARD_STATE_PRESENT ? 33 : 0;
      if (state->cbAtr) writeAtr(state->rgbAtr, indexOf(state->szReader));
      if (state->dwEventState == state->dwCurrentState) continue;
      state->dwEventState |= SCARD_STATE_CHANGED;
      changed = 1;
    }
    if (changed) return 0;
    if (now() >= end) return SCARD_E_TIMEOUT;
  }
}

LONG SCardConnect(SCARDCONTEXT context, LPCTSTR name, DWORD share, DWORD protocols, LPSCARDHANDLE card,
                  LPDWORD protocol) {
  if (context != HANDLE_BASE) return SCARD_E_INVALID_HANDLE;
  if (share != SCARD_SHARE_SHARED) return SCARD_E_INVALID_VALUE;
  if (stateOf(name) != SCARD_STATE_PRESENT) return SCARD_E_NO_SMARTCARD;
  cards++;
  *card = HANDLE_BASE + indexOf(name);
  *protocol = SCARD_PROTOCOL_T1;
  return 0;
}

LONG SCardDisconnect(SCARDHANDLE card, DWORD disposition) {
  if ((card & ~0xff) == HANDLE_BASE) cards--;
  return 0;
}

LONG SCardBeginTransaction(SCARDHANDLE card) {
  FAIL_IF_TOLD(begin)
  lastUse = now();
  return 0;
}

LONG SCardEndTransaction(SCARDHANDLE card, DWORD disposition) { return 0; }

LONG SCardStatus(SCARDHANDLE card, LPTSTR names, LPDWORD length, LPDWORD state, LPDWORD protocol, LPBYTE atr,
                 LPDWORD atrLength) {
  if (*atrLength < 33) return SCARD_E_INSUFFICIENT_BUFFER;
  writeAtr(atr, card - HANDLE_BASE);
  *atrLength = 33;
  return useCard();
}

LONG SCardTransmit(SCARDHANDLE card, const SCARD_IO_REQUEST *header, LPCBYTE command, DWORD length,
                   SCARD_IO_REQUEST *replyHeader, LPBYTE reply, LPDWORD replyLength) {
  transmits++;
  lastCommand = command, lastReply = reply, lastLength = length;
  FAIL_IF_TOLD(transmit)
  if (header->dwProtocol != SCARD_PROTOCOL_T1 || header->cbPciLength != sizeof *header) return SCARD_E_INVALID_VALUE;
  if (*replyLength < length + 2) return SCARD_E_INSUFFICIENT_BUFFER;
  __builtin_memcpy(reply, command, length);
  __builtin_memcpy(reply + length, "\x90", 2);
  *replyLength = length + 2;
  return useCard();
}
