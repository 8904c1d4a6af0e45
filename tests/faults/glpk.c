/* Linked into a copy of cp-lp with the linker's --wrap, to make GLPK go wrong as FAULT says. */
#include <glpk.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* NOLINTBEGIN: the linker chooses these names. */
int __real_glp_simplex(glp_prob *problem, const glp_smcp *settings);
int __real_glp_exact(glp_prob *problem, const glp_smcp *settings);
double __real_glp_get_row_dual(glp_prob *problem, int row);

static bool has_fault(const char *name) {
    const char *fault = getenv("FAULT");
    return fault != NULL && strstr(fault, name) != NULL;
}

int __wrap_glp_simplex(glp_prob *problem, const glp_smcp *settings) {
    if (has_fault("memory")) {
        glp_mem_limit(1);
        glp_alloc(2, 1 << 20);
    }
    if (has_fault("abort")) {
        glp_add_rows(problem, -1);
    }
    return has_fault("floating") ? GLP_ESING : __real_glp_simplex(problem, settings);
}

int __wrap_glp_exact(glp_prob *problem, const glp_smcp *settings) {
    return has_fault("rational") ? GLP_EFAIL : __real_glp_exact(problem, settings);
}

double __wrap_glp_get_row_dual(glp_prob *problem, int row) {
    return __real_glp_get_row_dual(problem, row) + (has_fault("noise") ? 0.01 : 0);
}
/* NOLINTEND */
