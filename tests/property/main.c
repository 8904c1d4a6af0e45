/* properties NAME COUNT [SEED]: checks one property on COUNT seeded cases. */
#include "check.h"

#include "format/write.h"

#include <string.h>

Random dice;
const Document *under_test;

typedef enum {
    ON_PLANE,
    ON_SURFACE,
} Ground;

static const struct {
    const char *name;
    void (*on_document)(Document *document);
    Ground ground;
    void (*alone)(void);
} properties[] = {
    {"oracles", check_oracles, ON_SURFACE, NULL},
    {"lp", check_lp, ON_PLANE, NULL},
    {"first-order", check_first_order, ON_PLANE, NULL},
    {"uncross", check_uncross, ON_PLANE, NULL},
    {"round", check_round, ON_PLANE, NULL},
    {"uncross-surface", check_uncross, ON_SURFACE, NULL},
    {"round-surface", check_round, ON_SURFACE, NULL},
    {"heavy-surface", .alone = check_heavy_surface},
    {"genus", .alone = check_genus},
    {"improve", check_improve, ON_PLANE, NULL},
    {"improve-surface", check_improve, ON_SURFACE, NULL},
    {"hit", check_hit, ON_PLANE, NULL},
    {"hit-surface", check_hit, ON_SURFACE, NULL},
    {"ptas", check_ptas, ON_PLANE, NULL},
    {"face-minimal", check_face_minimal, ON_PLANE, NULL},
    {"strips", .alone = check_strips},
    {"numbers", .alone = check_numbers},
    {"colouring", .alone = check_colouring},
    {"witness", .alone = check_witness},
    {"heavy-crossing", .alone = check_heavy_crossing},
};

static void show_case(ExitStatus status) {
    (void)status;
    fail_hook = NULL;
    if (under_test != NULL) {
        document_write(&standard_output, under_test);
        output_flush(&standard_output);
    }
}

void check_failed(const char *file, int line, const char *condition) {
    fail_at(EXIT_NO, (Place){file, line}, "failed: %s", condition);
}

static void run_case(int property, int number) {
    if (properties[property].alone != NULL) {
        properties[property].alone();
        return;
    }
    Document document = case_random(10, 18, properties[property].ground == ON_PLANE);
    under_test = &document;
    case_set_problem(&document, number % PROBLEM_COUNT);
    properties[property].on_document(&document);
    under_test = NULL;
    document_free(&document);
}

int main(int argc, char **argv) {
    int count = 0;
    int seed = 1;
    if (argc < 3 || !string_to_count(argv[2], 1 << 30, &count) ||
        (argc > 3 && !string_to_count(argv[3], 1 << 30, &seed))) {
        fail(EXIT_INPUT, "usage: properties NAME COUNT [SEED]");
    }
    int property = 0;
    while (strcmp(properties[property].name, argv[1]) != 0) {
        if (++property == COUNT_OF(properties)) {
            fail(EXIT_INPUT, "unknown property '%s'", argv[1]);
        }
    }
    dice.state = (uint64_t)seed;
    fail_hook = show_case;
    for (int number = 0; number < count; number++) {
        run_case(property, number);
        pool_release(0);
    }
    printf("%s: %d cases\n", argv[1], count);
    return 0;
}
