/* Where the vertices and edges of a picture go. A typical edge has length 1, and y grows downwards.
 */
#ifndef CYCLEPACK_SHOW_DRAWING_H
#define CYCLEPACK_SHOW_DRAWING_H

#include "format/document.h"

typedef struct {
    double x;
    double y;
} Point;

typedef VECTOR(Point) Points;

typedef struct {
    Points points; /* the vertices, and after them the bends of loops and parallel edges */
    int *bends;    /* those of edge e are bends[e] to bends[e + 1] - 1, from its tail to its head */
    Point size;    /* all points lie between (0, 0) and this */
} Drawing;

/* Uses the given coordinates, if every vertex has some. Otherwise it needs an embedding; a plane
 * one is drawn without crossings. */
Drawing drawing_make(const Document *document);
void drawing_free(Drawing *drawing);

/* Places the vertices of a simple embedded graph, the components side by side. */
void layout_embedded(const Graph *graph, Point *points);

#endif
