/*
 * Orders and factors a symmetric matrix with CHOLMOD, for releng/bench. Each run prints its elapsed and processor
 * seconds and the terms of the factor.
 *
 * usage: cholmod MATRIX.mtx RUNS
 */
#include <cholmod.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double seconds(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec + 1e-9 * now.tv_nsec;
}

int main(int count, char **arguments)
{
    FILE *file = count == 3 ? fopen(arguments[1], "r") : NULL;
    if (!file) {
        fputs("usage: cholmod MATRIX.mtx RUNS\n", stderr);
        return 2;
    }
    cholmod_common common;
    cholmod_start(&common);
    cholmod_sparse *matrix = cholmod_read_sparse(file, &common);
    for (int run = 0; matrix && run < atoi(arguments[2]); run++) {
        double elapsed = seconds(CLOCK_MONOTONIC);
        double processor = seconds(CLOCK_PROCESS_CPUTIME_ID);
        cholmod_factor *factor = cholmod_analyze(matrix, &common);
        if (!factor || !cholmod_factorize(matrix, factor, &common) || common.status != CHOLMOD_OK) {
            return 1;
        }
        printf("cholmod %f %f %.0f\n", seconds(CLOCK_MONOTONIC) - elapsed,
            seconds(CLOCK_PROCESS_CPUTIME_ID) - processor, common.lnz);
        cholmod_free_factor(&factor, &common);
    }
    return !matrix;
}
