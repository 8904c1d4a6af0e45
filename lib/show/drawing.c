#include "show/drawing.h"

#include "base/sort.h"

#include <math.h>

/* For each edge, how many earlier ones join the same two vertices. */
static int *count_earlier_twins(const Graph *graph) {
    int *earlier = NEW(int, graph->m);
    int *seen = NEW(int, graph->n);
    for (int v = 0; v < graph->n; v++) {
        const Span darts = graph_darts(graph, v);
        for (int i = 0; i < darts.count; i++) {
            const int head = dart_head(graph, darts.at[i]);
            if (head > v || (head == v && !dart_is_backward(darts.at[i]))) {
                earlier[dart_edge(darts.at[i])] = seen[head]++;
            }
        }
        for (int i = 0; i < darts.count; i++) {
            seen[dart_head(graph, darts.at[i])] = 0;
        }
    }
    free(seen);
    return earlier;
}

static bool is_loop(const Graph *graph, int edge) {
    return dart_tail(graph, edge_dart(edge)) == dart_head(graph, edge_dart(edge));
}

/* The simple graph in which the bends are vertices. Edge e starts with edge e, and has the same
 * place in the rotations. */
static Graph subdivide(const Graph *graph, const int *bends) {
    const int count = bends[graph->m] - graph->n;
    int *tail = NEW(int, 2 * (graph->m + count));
    int *rotation = NEW(int, 2 * (graph->m + count));
    for (int e = 0; e < graph->m; e++) {
        int dart = edge_dart(e);
        tail[dart] = dart_tail(graph, dart);
        rotation[graph->place[dart]] = dart;
        for (int bend = bends[e]; bend < bends[e + 1]; bend++) {
            const int onward = edge_dart(graph->m + bend - graph->n);
            tail[dart_reverse(dart)] = tail[onward] = bend;
            rotation[onward] = dart_reverse(dart);
            rotation[onward + 1] = onward;
            dart = onward;
        }
        tail[dart_reverse(dart)] = dart_head(graph, edge_dart(e));
        rotation[graph->place[dart_reverse(edge_dart(e))]] = dart_reverse(dart);
    }
    Graph simple = graph_make(graph->n + count, graph->m + count, tail, false);
    graph_set_rotation(&simple, rotation);
    free(rotation);
    return simple;
}

static double clamped(double value) {
    return fmax(-1e100, fmin(1e100, value));
}

/* A solid is seen along its thinnest axis. */
static void read_points(const Document *document, Point *points) {
    const int n = document->graph.n;
    double *axes[3] = {NEW(double, n), NEW(double, n), NEW(double, n)};
    double range[3][2] = {{HUGE_VAL, -HUGE_VAL}, {HUGE_VAL, -HUGE_VAL}, {HUGE_VAL, -HUGE_VAL}};
    for (int v = 0; v < n; v++) {
        char *copy = string_copy(labels_get(&document->points, v));
        char *rest = copy;
        const int mark = pool_mark();
        for (int axis = 0; axis < 3; axis++) {
            const char *word = string_next_word(&rest);
            Rational value = {0};
            number_parse(word != NULL ? word : "0", &value);
            axes[axis][v] = clamped(rational_to_double(value));
            range[axis][0] = fmin(range[axis][0], axes[axis][v]);
            range[axis][1] = fmax(range[axis][1], axes[axis][v]);
        }
        pool_release(mark);
        free(copy);
    }
    int thinnest = 2;
    for (int axis = 1; axis >= 0; axis--) {
        thinnest = range[axis][1] - range[axis][0] < range[thinnest][1] - range[thinnest][0]
                       ? axis
                       : thinnest;
    }
    for (int v = 0; v < n; v++) {
        points[v] = (Point){axes[thinnest == 0][v], -axes[thinnest == 2 ? 1 : 2][v]};
    }
    for (int axis = 0; axis < 3; axis++) {
        free(axes[axis]);
    }
}

/* Moves the first `count` points next to the origin, and returns their extent. */
static Point move_to_origin(Point *points, int count) {
    Point low = count > 0 ? points[0] : (Point){0};
    for (int i = 0; i < count; i++) {
        low = (Point){fmin(low.x, points[i].x), fmin(low.y, points[i].y)};
    }
    Point size = {0};
    for (int i = 0; i < count; i++) {
        points[i] = (Point){points[i].x - low.x, points[i].y - low.y};
        size = (Point){fmax(size.x, points[i].x), fmax(size.y, points[i].y)};
    }
    return size;
}

/* Makes the median edge 1 long, unless the picture would then be far too large for its vertices. */
static void normalize(const Graph *graph, Point *points) {
    const Point size = move_to_origin(points, graph->n);
    double *length = NEW(double, graph->m + 1);
    for (int e = 0; e < graph->m; e++) {
        const Point a = points[dart_tail(graph, edge_dart(e))];
        const Point b = points[dart_head(graph, edge_dart(e))];
        length[e] = hypot(a.x - b.x, a.y - b.y);
    }
    int *order = ints_ascending(graph->m + 1);
    sort_by_double(order, graph->m, length);
    const double unit =
        fmax(length[order[graph->m / 2]], fmax(size.x, size.y) / (4 * sqrt(graph->n + 1)));
    for (int v = 0; v < graph->n && unit > 0; v++) {
        points[v] = (Point){points[v].x / unit, points[v].y / unit};
    }
    free(length);
    free(order);
}

/* Parallel edges fan out to both sides, and loops go round their vertex. */
static void place_bends(const Graph *graph, const int *earlier, Drawing *drawing) {
    for (int e = 0; e < graph->m; e++) {
        const int ends[2] = {dart_tail(graph, edge_dart(e)), dart_head(graph, edge_dart(e))};
        const Point a = drawing->points.at[int_min(ends[0], ends[1])];
        const Point b = drawing->points.at[int_max(ends[0], ends[1])];
        for (int bend = drawing->bends[e]; bend < drawing->bends[e + 1]; bend++) {
            const double angle = 2.4 * earlier[e] + 0.7 * (bend - drawing->bends[e]);
            const double aside = 0.08 * (earlier[e] % 2 == 0 ? -earlier[e] : earlier[e] + 1);
            const Point on_loop = {a.x + 0.45 * cos(angle), a.y - 0.45 * sin(angle)};
            const Point on_fan = {(a.x + b.x) / 2 + aside * (b.y - a.y),
                                  (a.y + b.y) / 2 - aside * (b.x - a.x)};
            drawing->points.at[bend] = is_loop(graph, e) ? on_loop : on_fan;
        }
    }
}

static bool has_all_points(const Document *document) {
    bool all = true;
    for (int v = 0; v < document->graph.n && all; v++) {
        all = labels_get(&document->points, v) != NULL;
    }
    return all;
}

static void lay_out(const Document *document, Drawing *drawing) {
    if (!document->graph.embedded) {
        fail_at(EXIT_INPUT, document->place,
                "a picture needs coordinates or an embedding; put cp-embed before this filter");
    }
    Graph simple = subdivide(&document->graph, drawing->bends);
    layout_embedded(&simple, drawing->points.at);
    graph_free(&simple);
}

Drawing drawing_make(const Document *document) {
    const Graph *graph = &document->graph;
    int *earlier = count_earlier_twins(graph);
    Drawing drawing = {.bends = NEW(int, graph->m + 1)};
    drawing.bends[0] = graph->n;
    for (int e = 0; e < graph->m; e++) {
        drawing.bends[e + 1] = drawing.bends[e] + (is_loop(graph, e) ? 2 : earlier[e] > 0);
    }
    drawing.points.count = drawing.bends[graph->m];
    drawing.points.at = NEW(Point, drawing.points.count);
    if (has_all_points(document)) {
        read_points(document, drawing.points.at);
        normalize(graph, drawing.points.at);
        place_bends(graph, earlier, &drawing);
    } else {
        lay_out(document, &drawing);
    }
    drawing.size = move_to_origin(drawing.points.at, drawing.points.count);
    free(earlier);
    return drawing;
}

void drawing_free(Drawing *drawing) {
    free(drawing->points.at);
    free(drawing->bends);
}
