/* Times CHOLMOD's ordering by METIS and one supernodal factorisation of the Matrix Market file on standard input. */
#include <stdio.h>
#include <suitesparse/cholmod.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(void) {
  cholmod_common common;
  cholmod_start(&common);
  common.nmethods = 1;
  common.method[0].ordering = CHOLMOD_METIS;
  common.supernodal = CHOLMOD_SUPERNODAL;
  cholmod_sparse *matrix = cholmod_read_sparse(stdin, &common);
  double start = now();
  cholmod_factor *factor = cholmod_analyze(matrix, &common);
  double ordered = now();
  if (!factor || !cholmod_factorize(matrix, factor, &common)) return 1;
  printf("CHOLMOD on 1 core: ordering %.2f s, factorisation %.2f s, %.1f M entries\n", ordered - start, now() - ordered, common.lnz / 1e6);
  return common.status;
}
