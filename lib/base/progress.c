#include "base/progress.h"

#include <math.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static volatile sig_atomic_t interrupted;
static volatile sig_atomic_t interrupt_noticed;
static atomic_bool line_shown;

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return 1 + (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

Deadline deadline_after(double seconds) {
    return (Deadline){seconds < 0 ? 0 : clock_seconds() + seconds};
}

double deadline_seconds_left(Deadline deadline) {
    if (interrupted) {
        return 0;
    }
    return deadline.at == 0 ? HUGE_VAL : fmax(0, deadline.at - clock_seconds());
}

Deadline deadline_share(Deadline deadline, double share) {
    return deadline.at == 0 ? deadline : deadline_after(share * deadline_seconds_left(deadline));
}

bool deadline_passed(Deadline deadline) {
    return deadline_seconds_left(deadline) == 0;
}

/* timeout(1) signals twice at once, so a repeat counts only after a second has gone by. */
static void on_interrupt(int signal_number) {
    const sig_atomic_t now = (sig_atomic_t)(time(NULL) & 0xFFFFFF);
    if (!interrupted) {
        interrupted = 1;
        interrupt_noticed = now;
    } else if (now - interrupt_noticed > 1) {
        signal(signal_number, SIG_DFL);
        raise(signal_number);
    }
}

void interrupt_catch(void) {
    struct sigaction action = {.sa_flags = SA_RESTART};
    action.sa_handler = on_interrupt;
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
}

void progress(const char *format, ...) {
    static double next_update;
    const double now = clock_seconds();
    if (next_update == 0) {
        next_update = isatty(STDERR_FILENO) ? now + 1 : HUGE_VAL;
    }
    if (now < next_update) {
        return;
    }
    next_update = now + 0.2;
    char text[68];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    fprintf(stderr, "\r\033[K%s: %s", program_name, text);
    line_shown = true;
}

void progress_clear(void) {
    if (line_shown) {
        fputs("\r\033[K", stderr);
        line_shown = false;
    }
}
