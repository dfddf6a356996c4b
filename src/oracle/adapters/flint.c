/* cc flint.c -o adapter -lflint -lgmp
 * latcert fuzz TASK --solver ./adapter --line-mode --convention flint --claim-format headed */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* After stdio.h, or FLINT 3 leaves out fmpz_fread. */
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>

/* fmpz_mat_nullspace spans the kernel over Q only, so take the last rows of a Hermite transform. */
static void kernel(fmpz_mat_t basis, const fmpz_mat_t a) {
  const slong m = fmpz_mat_nrows(a), n = fmpz_mat_ncols(a), rank = fmpz_mat_rank(a);
  fmpz_mat_t h, u, turned;
  fmpz_mat_init(turned, n, m);
  fmpz_mat_init(h, n, m);
  fmpz_mat_init(u, n, n);
  fmpz_mat_transpose(turned, a);
  fmpz_mat_hnf_transform(h, u, turned);
  fmpz_mat_init(basis, n, n - rank);
  for (slong i = 0; i < n; i++)
    for (slong j = rank; j < n; j++)
      fmpz_set(fmpz_mat_entry(basis, i, j - rank), fmpz_mat_entry(u, j, i));
  fmpz_mat_clear(turned);
  fmpz_mat_clear(h);
  fmpz_mat_clear(u);
}

int main(void) {
  const char* task = getenv("LATCERT_TASK");
  const int is_howell = !strcmp(task, "howell");
  long m, n;
  fmpz_t d;
  fmpz_init(d);
  fmpz_set_str(d, getenv("LATCERT_MODULUS"), 10);
  while (scanf("%ld %ld", &m, &n) == 2) {
    const long rows = is_howell && m < n ? n : m; /* The Howell form needs room for n rows. */
    fmpz_mat_t a, answer;
    fmpz_mat_init(a, rows, n);
    /* In FLINT 3.1.3, fmpz_read fails on any input. */
    for (long k = 0; k < m * n; k++)
      if (fmpz_fread(stdin, fmpz_mat_entry(a, k / n, k % n)) <= 0) return 1;
    if (!strcmp(task, "kernel")) {
      kernel(answer, a);
    } else if (!strcmp(task, "det")) {
      fmpz_mat_init(answer, 1, 1);
      fmpz_mat_det(fmpz_mat_entry(answer, 0, 0), a);
    } else {
      fmpz_mat_init_set(answer, a);
      if (!strcmp(task, "hnf")) fmpz_mat_hnf(answer, a);
      if (!strcmp(task, "snf")) fmpz_mat_snf(answer, a);
      if (is_howell) fmpz_mat_howell_form_mod(answer, d);
    }
    fmpz_mat_print(answer);
    putchar('\n');
    fflush(stdout);
    fmpz_mat_clear(a);
    fmpz_mat_clear(answer);
  }
  return 0;
}
