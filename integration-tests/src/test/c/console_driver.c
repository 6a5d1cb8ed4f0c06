/*
 * Stands in for Windows' console driver, so that Microsoft's console host runs under Wine. The host's imports are
 * renamed to this DLL, which passes each of its driver calls over a loopback socket to ConsoleDriver.java.
 */
#include <winsock2.h>
#include <windows.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIGNALS = 0, READ_IO = 1, COMPLETE_IO = 2, READ_INPUT = 3, WRITE_OUTPUT = 4 };

/* The layouts of CD_IO_BUFFER_DESCRIPTOR, CD_IO_COMPLETE and CD_IO_OPERATION in Microsoft's condrv.h. */
typedef struct { char *data; ULONG size, offset; } Buffer;
typedef struct { UINT64 id; INT64 status; UINT64 information; Buffer written; } Completion;
typedef struct { UINT64 id; Buffer buffer; } Operation;
/* What is sent for each call, before `size` bytes of data. The answer is a length and that many bytes. */
typedef struct { ULONG function, process, thread, status; UINT64 id, information; ULONG offset, size, wanted, unused; } Call;

static SOCKET connect_to_test(void) {
    struct sockaddr_in address = {AF_INET, htons(atoi(getenv("CONSOLE_DRIVER_PORT")))};
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    SOCKET test = WSASocketW(AF_INET, SOCK_STREAM, 0, NULL, 0, 0);
    BOOL on = TRUE;
    setsockopt(test, IPPROTO_TCP, TCP_NODELAY, (char *) &on, sizeof on);
    if (connect(test, (struct sockaddr *) &address, sizeof address)) ExitProcess(1);
    return test;
}

static void receive(SOCKET test, void *data, ULONG size) {
    if (size && recv(test, data, size, MSG_WAITALL) != (int) size) TerminateProcess(GetCurrentProcess(), 0);
}

static DWORD socket_slot;

BOOL WINAPI relay(HANDLE device, DWORD code, void *in, DWORD in_size, void *out, DWORD out_size, DWORD *count, void *overlapped) {
    Call call = {(code >> 2) & 0xfff, GetCurrentProcessId(), GetCurrentThreadId()};
    Buffer sent = {0};
    if (call.function > WRITE_OUTPUT) return TRUE;
    if (call.function <= COMPLETE_IO && in_size) {
        Completion *done = in;
        call.id = done->id, call.status = done->status, call.information = done->information, sent = done->written;
    } else if (call.function >= READ_INPUT) {
        Operation *operation = in;
        call.id = operation->id, call.offset = operation->buffer.offset;
        if (call.function == WRITE_OUTPUT) sent = operation->buffer;
        else out = operation->buffer.data, out_size = operation->buffer.size;
    }
    if (sent.data) call.offset = sent.offset, call.size = sent.size;
    call.wanted = out_size;
    /* A socket for each thread, since one of them waits for the next request. */
    if (!TlsGetValue(socket_slot)) TlsSetValue(socket_slot, (void *) connect_to_test());
    SOCKET test = (SOCKET) TlsGetValue(socket_slot);
    send(test, (char *) &call, sizeof call, 0);
    if (call.size) send(test, sent.data, call.size, 0);
    ULONG length;
    receive(test, &length, sizeof length);
    receive(test, out, length);
    if (count) *count = length;
    return TRUE;
}

LONG WINAPI volume_information(HANDLE file, void *status, ULONG *information, ULONG size, int kind) {
    information[0] = FILE_DEVICE_CONSOLE;
    return 0;
}

HRESULT WINAPI unavailable(void) { return E_NOTIMPL; }

/* Handles cannot be inherited from Linux, so they are made here and written over the command line's placeholders. */
static void fill_in(const wchar_t *placeholder, HANDLE handle) {
    wchar_t text[11];
    swprintf(text, 11, L"0x%08x", (unsigned) (UINT_PTR) handle);
    memcpy(wcsstr(GetCommandLineW(), placeholder), text, 10 * sizeof *text);
}

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved) {
    if (reason == DLL_PROCESS_ATTACH) {
        WSADATA unused;
        WSAStartup(MAKEWORD(2, 2), &unused);
        socket_slot = TlsAlloc();
        SOCKET signals = connect_to_test();
        Call call = {SIGNALS, GetCurrentProcessId(), GetCurrentThreadId()};
        send(signals, (char *) &call, sizeof call, 0);
        fill_in(L"__signal__", (HANDLE) signals);
        fill_in(L"__server__", CreateEventW(NULL, FALSE, FALSE, NULL));
    }
    return TRUE;
}
