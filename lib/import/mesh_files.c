/* OFF and OBJ. Colours, normals and textures are skipped. */
#include "base/limits.h"
#include "import/mesh.h"
#include "import/readers.h"
#include "import/words.h"

#include <string.h>

static void read_vertex(Words *words, Builder *builder) {
    if (builder->n == MAX_VERTICES) {
        INPUT_FAIL(words->input, "more vertices than the limit of %d", MAX_VERTICES);
    }
    const char *axes[3];
    for (int axis = 0; axis < 3; axis++) {
        axes[axis] = words_require(words, "a coordinate");
    }
    builder_point(builder, builder->n++, axes, 3, words->input->place);
}

static void read_off_polygon(Words *words, int n, Mesh *mesh) {
    words_require_line(words, "a polygon");
    for (int left = words_count(words, 0, MAX_EDGES, "a number of corners"); left > 0; left--) {
        lists_push(&mesh->polygons, words_count(words, 0, n - 1, "a vertex"));
    }
    lists_close(&mesh->polygons);
    PUSH(mesh->lines, words->input->place.line);
}

static void read_off_header(Words *words) {
    char *keyword = strstr(words->rest, "OFF");
    if (keyword == NULL) {
        return; /* the keyword is optional */
    }
    if (strspn(words->rest, "STCN") != (size_t)(keyword - words->rest) ||
        strstr(keyword, "BINARY") != NULL) {
        INPUT_FAIL(words->input, "only OFF in text and three dimensions is supported, not '%.40s'",
                   words->rest);
    }
    words->rest = keyword + 3;
    if (words->rest[0] == '\0') {
        words_require_line(words, "the counts");
    }
}

void import_off(Input *input, const Importer *importer) {
    Words words = {input, "#", NULL};
    for (bool first = true; words_next_line(&words); first = false) {
        if (!first && strstr(words.rest, "OFF") == NULL) {
            INPUT_FAIL(input,
                       "there are more lines than the counts of vertices and polygons announce");
        }
        Builder builder = builder_start(importer, input->place);
        read_off_header(&words);
        const int n = words_count(&words, 0, MAX_VERTICES, "a vertex count within the limit,");
        const int polygons = words_count(&words, 0, MAX_EDGES, "a polygon count within the limit,");
        while (builder.n < n) {
            words_require_line(&words, "a vertex");
            read_vertex(&words, &builder);
        }
        Mesh mesh = {.first_number = 0};
        while (mesh.polygons.count < polygons) {
            read_off_polygon(&words, n, &mesh);
        }
        mesh_build(&mesh, &builder);
        builder_finish(&builder);
    }
}

/* A corner is V, V/T, V/T/N or V//N. A negative V counts back from the latest vertex. */
static void read_obj_polygon(Words *words, int n, Mesh *mesh) {
    PUSH(mesh->lines, words->input->place.line);
    for (char *word = NULL; (word = words_next(words)) != NULL;) {
        if (strcmp(word, "\\") == 0) {
            words_require_line(words, "the rest of the polygon");
            continue;
        }
        word[strcspn(word, "/")] = '\0';
        int number = 0;
        if (!string_to_count(word + (word[0] == '-'), n, &number) || number == 0) {
            INPUT_FAIL(words->input, "'%.40s' is not one of the %d vertices above", word, n);
        }
        lists_push(&mesh->polygons, word[0] == '-' ? n - number : number - 1);
    }
    lists_close(&mesh->polygons);
}

void import_obj(Input *input, const Importer *importer) {
    Words words = {input, "#", NULL};
    Builder builder = builder_start(importer, (Place){input->place.file, 0});
    Mesh mesh = {.first_number = 1};
    while (words_next_line(&words)) {
        const char *keyword = words_next(&words);
        if (strcmp(keyword, "v") == 0) {
            read_vertex(&words, &builder);
        } else if (strcmp(keyword, "f") == 0) {
            read_obj_polygon(&words, builder.n, &mesh);
        } else if (strcmp(keyword, "l") == 0 || strcmp(keyword, "curv") == 0 ||
                   strcmp(keyword, "surf") == 0) {
            INPUT_FAIL(input,
                       "'%s' elements have no place in a polygon mesh; remove them, or export "
                       "polygons only",
                       keyword);
        }
    }
    mesh_build(&mesh, &builder);
    builder_finish(&builder);
}
