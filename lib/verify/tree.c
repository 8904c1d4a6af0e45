#include "verify/tree.h"

#include "graph/cycle.h"

Tree tree_make(const Graph *graph) {
    return (Tree){.graph = graph, .node = NEW(TreeNode, graph->n)};
}

void tree_free(Tree *tree) {
    free(tree->node);
    free(tree->heap.at);
}

void tree_start(Tree *tree, int root) {
    tree->number++;
    tree->work = 0;
    tree->heap.count = 0;
    tree->node[root] = (TreeNode){.entry = -1, .reached = tree->number};
    heap_push(&tree->heap, (HeapEntry){0, 0, root});
}

int tree_next(Tree *tree) {
    while (tree->heap.count > 0 && tree_has_settled(tree, tree->heap.at[0].item)) {
        heap_pop(&tree->heap);
    }
    return tree->heap.count > 0 ? tree->heap.at[0].item : -1;
}

void tree_settle(Tree *tree, int vertex) {
    tree->node[vertex].settled = tree->number;
    tree->work += graph_darts(tree->graph, vertex).count;
}

void tree_offer(Tree *tree, int dart, Cost distance) {
    const int head = dart_head(tree->graph, dart);
    if (!tree_has_reached(tree, head) || cost_less(distance, tree->node[head].distance)) {
        const int depth = tree->node[dart_tail(tree->graph, dart)].depth + 1;
        tree->node[head] = (TreeNode){distance, dart, depth, tree->number, 0};
        heap_push(&tree->heap, (HeapEntry){distance, depth, head});
    }
}

void tree_add_path_from(const Tree *tree, int vertex, Ints *walk) {
    for (int dart = tree->node[vertex].entry; dart >= 0;
         dart = tree->node[dart_tail(tree->graph, dart)].entry) {
        PUSH(*walk, dart_reverse(dart));
    }
}

void tree_add_path_to(const Tree *tree, int vertex, Ints *walk) {
    const int before = walk->count;
    tree_add_path_from(tree, vertex, walk);
    if (walk->count > before) {
        cycle_reverse(walk->at + before, walk->count - before);
    }
}
