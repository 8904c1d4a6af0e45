/* properties NAME COUNT [SEED]: checks one property on COUNT seeded cases.
 * properties given EVERY [SEED]: checks all properties, with all problems, on the plane documents
 * of standard input: those whose number is the seed, modulo EVERY. */
#include "check.h"

#include "format/read.h"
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
    {"lp-surface", check_lp, ON_SURFACE, NULL},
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

/* The oracles ignore the embedding. */
static void run_all(Document *document) {
    under_test = document;
    for (int property = 0; property < COUNT_OF(properties); property++) {
        const bool applies =
            properties[property].on_document == check_oracles ||
            (properties[property].alone == NULL && properties[property].ground == ON_PLANE);
        for (int problem = 0; problem < PROBLEM_COUNT && applies; problem++) {
            case_set_problem(document, problem);
            properties[property].on_document(document);
        }
    }
    under_test = NULL;
}

static void run_given(int every, int seed) {
    Input input = input_open("-");
    int checked = 0;
    Document document = {0};
    for (int number = 0; document_read(&input, &document, EXIT_INPUT); number++) {
        if (number % every == seed % every) {
            run_all(&document);
            checked++;
        }
        document_free(&document);
        pool_release(0);
    }
    input_close(&input);
    printf("%d graphs\n", checked);
}

/* Seven in eight of the cases for a surface have genus 1 to 3. The rest have any. */
static Document case_on(Ground ground) {
    const bool any = ground == ON_PLANE || random_below(&dice, 8) == 0;
    for (;;) {
        Document document = case_random(10, 18, ground == ON_PLANE);
        if (any || (document.graph.genus >= 1 && document.graph.genus <= 3)) {
            return document;
        }
        document_free(&document);
    }
}

static void run_case(int property, int number) {
    if (properties[property].alone != NULL) {
        properties[property].alone();
        return;
    }
    Document document = case_on(properties[property].ground);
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
    dice.state = (uint64_t)seed;
    fail_hook = show_case;
    if (strcmp(argv[1], "given") == 0 && count > 0) {
        run_given(count, seed);
        return 0;
    }
    int property = 0;
    while (strcmp(properties[property].name, argv[1]) != 0) {
        if (++property == COUNT_OF(properties)) {
            fail(EXIT_INPUT, "unknown property '%s'", argv[1]);
        }
    }
    for (int number = 0; number < count; number++) {
        run_case(property, number);
        pool_release(0);
    }
    printf("%s: %d cases\n", argv[1], count);
    return 0;
}
