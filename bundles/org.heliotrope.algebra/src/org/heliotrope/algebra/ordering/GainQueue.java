package org.heliotrope.algebra.ordering;

/** A binary heap of vertices, largest gain first, whose gains can be raised in place. */
final class GainQueue {
    private final int[] heap;
    private final int[] position;
    private final int[] gains;
    private int size;

    GainQueue(int vertices) {
        heap = new int[vertices];
        position = new int[vertices];
        gains = new int[vertices];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    void add(int vertex, int gain) {
        gains[vertex] = gain;
        siftUp(vertex, size++);
    }

    void raise(int vertex, int amount) {
        gains[vertex] += amount;
        siftUp(vertex, position[vertex]);
    }

    int poll() {
        int top = heap[0];
        int last = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            int larger = child + 1 < size && gains[heap[child + 1]] > gains[heap[child]] ? child + 1 : child;
            if (gains[heap[larger]] <= gains[last]) {
                break;
            }
            put(heap[larger], at);
            at = larger;
        }
        put(last, at);
        return top;
    }

    private void siftUp(int vertex, int from) {
        int at = from;
        while (at > 0 && gains[heap[(at - 1) / 2]] < gains[vertex]) {
            put(heap[(at - 1) / 2], at);
            at = (at - 1) / 2;
        }
        put(vertex, at);
    }

    private void put(int vertex, int at) {
        heap[at] = vertex;
        position[vertex] = at;
    }
}
