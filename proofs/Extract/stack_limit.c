/* Extracted list functions recurse once per item, and OCaml 4 runs them on the system stack. */
#include <caml/mlvalues.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

/* Raises the stack limit to 4 GiB, or as far as allowed, and starts the program again, because the
 * kernel lays out memory for the limit that it sees at the start. Returns if there is no more to
 * gain. */
value latcert_restart_with_large_stack(value program, value arguments) {
  rlim_t wanted = (rlim_t)4 << 30;
  struct rlimit limit;
  if (getrlimit(RLIMIT_STACK, &limit) != 0) return Val_unit;
  if (limit.rlim_max < wanted) wanted = limit.rlim_max;
  if (limit.rlim_cur >= wanted) return Val_unit;
  limit.rlim_cur = wanted;
  if (setrlimit(RLIMIT_STACK, &limit) != 0) return Val_unit;
  /* An emulator can report success and keep the old limit; restarting would then never end. */
  if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur < wanted) return Val_unit;

  mlsize_t count = Wosize_val(arguments);
  char** argv = calloc(count + 1, sizeof *argv);
  if (argv == NULL) return Val_unit;
  for (mlsize_t i = 0; i < count; ++i) argv[i] = (char*)String_val(Field(arguments, i));
  execv(String_val(program), argv);
  free(argv);
  return Val_unit;
}
