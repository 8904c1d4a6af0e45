/* Small transversals: sets of vertices or edges that meet every cycle of the family (section 6.2).
 */
#ifndef CYCLEPACK_HIT_HIT_H
#define CYCLEPACK_HIT_HIT_H

#include "base/progress.h"
#include "base/random.h"
#include "family/probe.h"

typedef struct {
    bool exact;
    uint64_t seed;
    Deadline deadline; /* if set, the search goes on until then */
} HitOptions;

/* Replaces the document's transversal by an inclusion-minimal one, no larger than a valid one that
 * it had. Returns whether it is known to be smallest. */
bool hit_document(Document *document, Family *family, const HitOptions *options);

/* ---- The parts. Each works on the set in the probe. ---- */

/* Tries to release the resources, last first. */
void hit_reverse_delete(Probe *probe, const Ints *order);

/* Makes the probe's set these resources. */
void hit_assign(Probe *probe, const Ints *resources);

/* The probe's set, in ascending order. */
void hit_list(const Probe *probe, Ints *resources);

/* Goemans and Williamson's primal-dual method with reverse deletion. Returns whether the size is at
 * most three times the worth of the fractional packing that it built; in the plane it is, for an
 * uncrossable family with a support oracle. Unless `strictly`, a faster variant gets the first try.
 */
bool hit_primal_dual(const Document *document, Probe *probe, bool strictly);

/* Swaps resources along cycles, until the size is `enough` or the probe has done `work` more.
 * `guide` (or NULL) has a number for each resource, higher for those that a small transversal is
 * likely to have. The set never ends larger than it began. */
void hit_search(Probe *probe, const double *guide, int enough, long work, Deadline deadline,
                Random *random);

/* Branch and bound, with cycles added as they are needed. False if the deadline came first. */
bool hit_exactly(Probe *probe, Deadline deadline);

#endif
