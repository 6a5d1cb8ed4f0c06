/* Times ncurses on the work of OutputBenchmark, with the same parameters. */
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <term.h>
#include <fcntl.h>
#include <unistd.h>
#include "timing.h"

static char *cup, *setaf, *sgr;

static int count(int byte) { return sink += byte; }
static void run_cup(int i) { sink += *tiparm(cup, i % 50, i % 200); }
static void run_setaf(int i) { sink += *tiparm(setaf, i & 255); }
static void run_sgr(int i) { sink += *tiparm(sgr, 0, i & 1, i >> 1 & 1, 0, 0, i >> 2 & 1, 0, 0, 0); }

static void run_vid_puts(int i) {
    static const attr_t attributes[] = {A_NORMAL, A_BOLD, A_UNDERLINE, A_BOLD | A_REVERSE};
    vid_puts(attributes[i & 3], 1 + i % 7, NULL, count);
}

static void run_mvcur(int i) {
    int row = i % 24, column = i * 7 % 80;
    mvcur(row, column, (row + i % 5) % 24, (column + i % 11 * (i % 3)) % 80);
}

static void run_load(int i) {
    int status;
    (void) i;
    setupterm("xterm-256color", STDOUT_FILENO, &status);
    del_curterm(cur_term);
}

int main(int argc, char **argv) {
    if (argc > 1) wanted = argv[1];
    results = fdopen(dup(STDOUT_FILENO), "w");
    FILE *moves = tmpfile();
    dup2(fileno(moves), STDOUT_FILENO); /* where mvcur writes */
    report("ncurses.load", run_load);
    newterm("xterm-256color", moves, fopen("/dev/null", "r"));
    start_color();
    for (int pair = 1; pair <= 7; pair++) init_pair(pair, pair * 30, pair);
    cup = tigetstr("cup");
    setaf = tigetstr("setaf");
    sgr = tigetstr("sgr");
    report("ncurses.cup", run_cup);
    report("ncurses.setaf", run_setaf);
    report("ncurses.sgr", run_sgr);
    report("ncurses.vid_puts", run_vid_puts);

    off_t before = (mvcur(0, 0, 1, 1), fflush(stdout), lseek(STDOUT_FILENO, 0, SEEK_CUR));
    for (int i = 0; i < BATCH; i++) run_mvcur(i);
    fflush(stdout);
    fprintf(results, "ncurses.mvcur.bytes %ld\n", (long) (lseek(STDOUT_FILENO, 0, SEEK_CUR) - before));
    dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
    report("ncurses.mvcur", run_mvcur); /* into stdio's buffer, as tinfo4j's goes into its own */
    return 0;
}
