/* The limits on stack and memory, which OCaml's own library cannot reach. */
#include <caml/misc.h>
#include <caml/mlvalues.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static void report_fatal_error(char* format, va_list arguments) {
  if (strstr(format, "memory") != NULL) {
    fputs("past a limit: out of memory\n", stderr);
    _exit(3);
  }
  vfprintf(stderr, format, arguments);
}

/* The runtime aborts, instead of raising Out_of_memory, if memory ends during a collection. */
value latcert_exit_when_memory_ends(value unit) {
  caml_fatal_error_hook = report_fatal_error;
  return unit;
}

/* Extracted list functions recurse once per item, and OCaml 4 runs them on the system stack. This
 * raises its limit to 4 GiB, or as far as allowed, and starts the program again, because the kernel
 * lays out memory for the limit that it sees at the start. Returns if there is no more to gain. */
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
