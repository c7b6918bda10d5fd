// Runs Dijkstra's algorithm from several nodes of a random graph. The edges are in compressed
// sparse rows.
#include "../support.h"

enum { NODES = 20000, EDGES = NODES * 5 };

typedef struct {
    long to, weight;
} Edge;

typedef struct {
    long distance, node;
} Visit;

static Edge unsorted[EDGES], edges[EDGES];
static int origins[EDGES], first_edge[NODES + 2];
static long distances[NODES];
static Visit heap[EDGES + 1];
static int heap_size;

static void push(Visit visit) {
    int at = heap_size++;
    for (; at && heap[(at - 1) / 2].distance > visit.distance; at = (at - 1) / 2)
        heap[at] = heap[(at - 1) / 2];
    heap[at] = visit;
}

static Visit pop(void) {
    Visit nearest = heap[0];
    Visit last = heap[--heap_size];
    int at = 0;
    for (int child = 1; child < heap_size; child = 2 * at + 1) {
        child += child + 1 < heap_size && heap[child + 1].distance < heap[child].distance;
        if (heap[child].distance >= last.distance) break;
        heap[at] = heap[child];
        at = child;
    }
    heap[at] = last;
    return nearest;
}

static void shortest(long start) {
    for (int i = 0; i < NODES; i++) distances[i] = INT64_MAX;
    distances[start] = 0;
    push((Visit){0, start});
    while (heap_size) {
        Visit visit = pop();
        if (visit.distance > distances[visit.node]) continue;
        for (int i = first_edge[visit.node]; i < first_edge[visit.node + 1]; i++) {
            Edge edge = edges[i];
            long distance = visit.distance + edge.weight;
            if (distance >= distances[edge.to]) continue;
            distances[edge.to] = distance;
            push((Visit){distance, edge.to});
        }
    }
}

int main(int argc, char **argv) {
    long starts = argc > 1 ? strtol(argv[1], NULL, 10) : 25;
    for (int i = 0; i < EDGES; i++) {
        origins[i] = (int)roll(NODES);
        unsorted[i].to = roll(NODES);
        unsorted[i].weight = 1 + roll(1000);
        first_edge[origins[i] + 2]++;
    }
    for (int i = 1; i < NODES + 2; i++) first_edge[i] += first_edge[i - 1];
    for (int i = 0; i < EDGES; i++) edges[first_edge[origins[i] + 1]++] = unsorted[i];
    long check = 0;
    for (long start = 0; start < starts; start++) {
        shortest(start);
        for (int i = 0; i < NODES; i++)
            if (distances[i] != INT64_MAX) check += distances[i];
    }
    printf("%ld\n", check);
    return 0;
}
