// Simulates a workshop in which each job queues at four machines in turn. The queues are ring
// buffers of a fixed size.
#include "../support.h"

enum { MACHINES = 8, STEPS = 4, MOST_JOBS = 256 };

typedef struct {
    long arrival, step;
    int32_t route[STEPS], work[STEPS];
} Job;

typedef struct {
    Job jobs[MOST_JOBS];
    unsigned front, back;
} Queue;

static Queue waiting[MACHINES];

static void push(Queue *queue, const Job *job) {
    queue->jobs[queue->back++ % MOST_JOBS] = *job;
}

int main(int argc, char **argv) {
    long ticks = argc > 1 ? strtol(argv[1], NULL, 10) : 1800000;
    long busy[MACHINES] = {0};
    long open = 0;
    long finished = 0;
    long delay = 0;
    for (long now = 0; now < ticks; now++) {
        if (open < MOST_JOBS && roll(4) != 0) {
            Job job = {.arrival = now};
            for (int i = 0; i < STEPS; i++) {
                job.route[i] = (int32_t)roll(MACHINES);
                job.work[i] = 1 + (int32_t)roll(4);
            }
            push(&waiting[job.route[0]], &job);
            open++;
        }
        for (int machine = 0; machine < MACHINES; machine++) {
            Queue *queue = &waiting[machine];
            if (queue->front == queue->back) continue;
            Job job = queue->jobs[queue->front++ % MOST_JOBS];
            busy[machine]++;
            if (--job.work[job.step] == 0) job.step++;
            if (job.step < STEPS) {
                push(&waiting[job.route[job.step]], &job);
            } else {
                open--;
                finished++;
                delay += now - job.arrival;
            }
        }
    }
    printf("%ld %ld\n", finished, delay);
    for (int machine = 0; machine < MACHINES; machine++) printf("%ld\n", busy[machine]);
    return 0;
}
