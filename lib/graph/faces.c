#include "graph/faces.h"

#include "graph/cycle.h"

Faces faces_trace(const Graph *graph) {
    Faces faces = {.left = ints_filled(2 * graph->m, -1)};
    int *next = NEW(int, 2 * graph->m); /* made in one sweep, where cache misses overlap */
    for (int dart = 0; dart < 2 * graph->m; dart++) {
        next[dart] = face_next(graph, dart);
    }
    for (int first = 0; first < 2 * graph->m; first++) {
        if (faces.left[first] >= 0) {
            continue;
        }
        for (int dart = first; faces.left[dart] < 0; dart = next[dart]) {
            faces.left[dart] = faces.walks.count;
            lists_push(&faces.walks, dart);
        }
        lists_close(&faces.walks);
    }
    free(next);
    return faces;
}

void faces_free(Faces *faces) {
    lists_free(&faces->walks);
    free(faces->left);
}

bool cycle_is_face(const Graph *graph, Span cycle) {
    bool on_left = true;
    bool on_right = true;
    int before = cycle.at[cycle.count - 1];
    for (int i = 0; i < cycle.count && (on_left || on_right); i++) {
        on_left = on_left && face_next(graph, before) == cycle.at[i];
        on_right = on_right && rotation_next(graph, cycle.at[i]) == dart_reverse(before);
        before = cycle.at[i];
    }
    return on_left || on_right;
}

void faces_split(const Graph *graph, Lists *cycles) {
    Faces faces = faces_trace(graph);
    int *position = NEW(int, graph->n);
    for (int f = 0; f < faces.walks.count; f++) {
        walk_split(graph, lists_get(&faces.walks, f), position, cycles);
    }
    free(position);
    faces_free(&faces);
}
