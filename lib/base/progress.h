/* Time limits, interrupts, and a status line that shows only on a terminal. */
#ifndef CYCLEPACK_BASE_PROGRESS_H
#define CYCLEPACK_BASE_PROGRESS_H

#include "base/fail.h"

#include <stdbool.h>

double clock_seconds(void);

/* A moment on that clock. The zeroed deadline never comes. */
typedef struct {
    double at;
} Deadline;

/* Negative `seconds` mean no limit. */
Deadline deadline_after(double seconds);
double deadline_seconds_left(Deadline deadline);

/* The moment when this share of the time that is left has gone; never, if the deadline never comes.
 */
Deadline deadline_share(Deadline deadline, double share);

/* Also true, for every deadline, once an interrupt has been caught. */
bool deadline_passed(Deadline deadline);

/* From now on the first SIGINT ends all deadlines, and only a later one ends the process. */
void interrupt_catch(void);

/* Rewrites the status line, at most five times a second and not in the first second. */
void progress(const char *format, ...) LIKE_PRINTF(1, 2);
void progress_clear(void);

#endif
