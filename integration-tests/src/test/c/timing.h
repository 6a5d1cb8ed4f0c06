/* Prints "name nanoseconds": the median of several rounds of a fifth of a second each. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { BATCH = 1000, ROUNDS = 9 };

static FILE *results;
static const char *wanted = ""; /* the one name to measure, or empty for all */
static volatile unsigned sink;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

static int ascending(const void *a, const void *b) { return *(const double *) a < *(const double *) b ? -1 : 1; }

static double measure(void (*work)(int)) {
    double rounds[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        long calls = 0;
        double start = now();
        for (; now() - start < 2e8; calls += BATCH)
            for (int i = 0; i < BATCH; i++) work(i);
        rounds[round] = (now() - start) / calls;
    }
    qsort(rounds, ROUNDS, sizeof *rounds, ascending);
    return rounds[ROUNDS / 2];
}

static void print(const char *name, double nanoseconds) {
    fprintf(results, "%s %.1f\n", name, nanoseconds);
    fflush(results);
}

static int is_wanted(const char *name) { return !*wanted || !strcmp(name, wanted); }

static void report(const char *name, void (*work)(int)) {
    if (is_wanted(name)) print(name, measure(work));
}
