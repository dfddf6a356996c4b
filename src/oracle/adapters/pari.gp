\\ latcert fuzz TASK --solver 'gp -q -f pari.gp' --line-mode --convention pari
default(parisizemax, 2^30);
default(debugmem, 0);
task = getenv("LATCERT_TASK");
d = eval(getenv("LATCERT_MODULUS"));

answer(v) = {
  my(m = v[1], n = v[2], A = matrix(m, n, i, j, v[2 + (i - 1) * n + j]));
  \\ A matrix without columns has no rows either, in PARI.
  if (n == 0 && m > 0, return("skip"));
  if (task == "hnf", return(mathnf(A)));
  if (task == "snf" || task == "group", return(matsnf(A)));
  if (task == "kernel", return(if (d, matkermod(A, d), matkerint(A))));
  if (task == "solve", return(matsolvemod(A, d, vectorv(m, i, v[2 + m * n + i]), 1)));
  if (task == "det", return(if (d, matdetmod(A, d), matdet(A))));
  if (task == "howell", return(matimagemod(A, d)));
  "skip";
}

fail(e) = write("/dev/stderr", "PARI error ", errname(e), ": ", component(e, 1)); quit(1);

problems = fileopen("/dev/stdin");
while (line = filereadstr(problems), \
  print(iferr(answer(apply(eval, strsplit(line, " "))), e, fail(e))));
quit;
