/* Times unibilium on the work of OutputBenchmark, with the same parameters. */
#include <unibilium.h>
#include "timing.h"

static unibi_term *terminal;

static void expand(enum unibi_string capability, int first, int second) {
    char out[64];
    unibi_var_t parameters[9] = {unibi_var_from_num(first), unibi_var_from_num(second)};
    sink += unibi_run(unibi_get_str(terminal, capability), parameters, out, sizeof out);
}

static void run_cup(int i) { expand(unibi_cursor_address, i % 50, i % 200); }
static void run_setaf(int i) { expand(unibi_set_a_foreground, i & 255, 0); }

static void run_load(int i) {
    (void) i;
    unibi_destroy(unibi_from_term("xterm-256color"));
}

int main(int argc, char **argv) {
    if (argc > 1) wanted = argv[1];
    results = stdout;
    terminal = unibi_from_term("xterm-256color");
    if (!terminal) {
        perror("xterm-256color");
        return 1;
    }
    report("unibilium.cup", run_cup);
    report("unibilium.setaf", run_setaf);
    report("unibilium.load", run_load);
    return 0;
}
