/* Preloaded into a Linux JVM, this imitates two habits of macOS's kernel. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>
#include <sys/types.h>
#include <unistd.h>

/* It succeeds for any tty, as it does there for every tty that has a session. */
pid_t tcgetsid(int descriptor) {
    pid_t (*real)(int) = dlsym(RTLD_NEXT, "tcgetsid");
    pid_t session = real(descriptor);
    return session == -1 && isatty(descriptor) ? getsid(0) + 1 : session;
}

/* The old action never has SA_RESETHAND. */
int sigaction(int number, const struct sigaction *action, struct sigaction *old) {
    int (*real)(int, const struct sigaction *, struct sigaction *) = dlsym(RTLD_NEXT, "sigaction");
    int result = real(number, action, old);
    if (result == 0 && old) {
        old->sa_flags &= ~SA_RESETHAND;
    }
    return result;
}
