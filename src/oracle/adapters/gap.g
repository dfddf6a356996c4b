# latcert fuzz TASK --solver 'gap -q -A -r --quitonbreak gap.g' --line-mode --convention gap
task := GAPInfo.SystemEnvironment.LATCERT_TASK;
d := Int(GAPInfo.SystemEnvironment.LATCERT_MODULUS);

Answer := function(v)
  local m, n, A;
  m := v[1];
  n := v[2];
  if m * n = 0 then return "skip"; fi;  # A matrix in GAP has at least one entry.
  A := List([1 .. m], i -> v{[3 + (i - 1) * n .. 2 + i * n]});
  if task = "hnf" then return HermiteNormalFormIntegerMat(A);
  elif task = "snf" then return SmithNormalFormIntegerMat(A);
  elif task = "kernel" and d = 0 then return NullspaceIntMat(A);
  elif task = "kernel" then return BasisNullspaceModN(A, d);
  elif task = "solve" then return SolutionIntMat(A, v{[3 + m * n .. Length(v)]});
  elif task = "det" then return DeterminantIntMat(A);
  fi;
  return "skip";
end;

Serve := function(problems, answers)
  local line;
  line := ReadAllLine(problems, true);
  while line <> fail and line <> "" do
    WriteLine(answers, String(Answer(List(SplitString(line, "", " \n"), Int))));
    line := ReadAllLine(problems, true);
  od;
end;

Serve(InputTextUser(), OutputTextUser());
QUIT;
