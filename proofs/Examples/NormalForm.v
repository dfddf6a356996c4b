(** Each basic kind, method and ring accepts something, so no theorem holds vacuously. *)
From Latcert Require Import Examples.Quoted.

Example hnf_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'hnf', 'ring': 'Z',
    'problem': {'A': [['2', '4'], ['3', '5'], ['5', '9']]},
    'answer': {'H': [['1', '1'], ['0', '2'], ['0', '0']], 'rank': 2},
    'witness': {'hermite': {'multiplier': [['2', '1'], ['3', '1'], ['5', '2']],
      'spanning': {'method': 'inverse', 'inverse': [['-1', '1', '0'], ['3', '-2', '0']]}}}}".
Proof. by vm_compute. Qed.

Example hnf_accepts_transform : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'hnf', 'ring': 'Z',
    'problem': {'A': [['2', '4', '4'], ['3', '5', '9']]},
    'answer': {'H': [['1', '1', '5'], ['0', '2', '-6']], 'rank': 2, 'U': [['-1', '1'], ['3',
      '-2']]},
    'witness': {'U_spanning': {'method': 'inverse', 'inverse': [['2', '1'], ['3', '1']]}}}".
Proof. by vm_compute. Qed.

Example hnf_accepts_lifting : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'hnf', 'ring': 'Z',
    'problem': {'A': [['2', '15', '12'], ['5', '39', '31']]},
    'answer': {'H': [['1', '0', '1'], ['0', '3', '2']], 'rank': 2},
    'witness': {'hermite': {'multiplier': [['2', '5'], ['5', '13']],
      'spanning': {'method': 'lifting', 'lifting': {'modulus': '8', 'inverse': [['-3', '3'], ['3',
      '2']], 'steps': 3}}}}}".
Proof. by vm_compute. Qed.

Example hnf_accepts_minor : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'hnf', 'ring': 'Z',
    'problem': {'A': [['2', '10'], ['5', '26'], ['0', '1']]},
    'answer': {'H': [['1', '0'], ['0', '1'], ['0', '0']], 'rank': 2},
    'witness': {'hermite': {'multiplier': [['2', '10'], ['5', '26'], ['0', '1']],
      'spanning': {'method': 'minor', 'rows': [0, 1], 'multiplier': [['2', '5'], ['5', '13']],
      'factor': [['1', '0'], ['0', '2']], 'lifting': {'modulus': '8', 'inverse': [['-3', '3'],
      ['3', '2']], 'steps': 3}, 'inverse': [['1', '0', '0', '0', '0'], ['0', '0', '0', '0',
      '1']]}}}}".
Proof. by vm_compute. Qed.

Example snf_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'snf', 'ring': 'Z',
    'problem': {'A': [['2', '4', '4'], ['3', '5', '9']]},
    'answer': {'invariants': ['1', '2'], 'rank': 2},
    'witness': {'smith': {'transposed': true, 'reductions': [{'basis': [['2', '0'], ['0', '1']],
      'span': {'multiplier': [['1', '3'], ['2', '5'], ['2', '9']],
      'spanning': {'method': 'inverse', 'inverse': [['-5', '3', '0'], ['2', '-1', '0']]}}},
      {'basis': [['0', '1'], ['2', '0']], 'span': {'multiplier': [['0', '1'], ['1', '0']],
      'spanning': {'method': 'inverse', 'inverse': [['0', '1'], ['1', '0']]}}}, {'basis': [['1',
      '0'], ['0', '2']], 'span': {'multiplier': [['0', '1'], ['1', '0']],
      'spanning': {'method': 'inverse', 'inverse': [['0', '1'], ['1', '0']]}}}]}}}".
Proof. by vm_compute. Qed.

Example snf_accepts_transforms : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'snf', 'ring': 'Z',
    'problem': {'A': [['2', '4'], ['3', '5'], ['5', '9']]},
    'answer': {'invariants': ['1', '2'], 'rank': 2, 'U': [['0', '2', '-1'], ['0', '-5', '3'], ['1',
      '1', '-1']], 'V': [['1', '-1'], ['0', '1']]},
    'witness': {'U_spanning': {'method': 'inverse', 'inverse': [['2', '1', '1'], ['3', '1', '0'],
      ['5', '2', '0']]}, 'V_spanning': {'method': 'inverse', 'inverse': [['1', '1'], ['0',
      '1']]}}}".
Proof. by vm_compute. Qed.

Example kernel_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'kernel', 'ring': 'Z',
    'problem': {'A': [['2', '4', '4'], ['3', '5', '9']]},
    'answer': {'basis': [['8', '-3', '-1']]},
    'witness': {'kernel': {'spanning': {'method': 'inverse', 'inverse': [['-1', '-3', '0']]},
      'rank': {'columns': [0, 1], 'multiplier': [['1', '0'], ['-3', '2']]}}}}".
Proof. by vm_compute. Qed.

Example solve_accepts_solutions : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'solve', 'ring': 'Z',
    'problem': {'A': [['2', '4', '4'], ['3', '5', '9']], 'b': ['2', '3']},
    'answer': {'solvable': true, 'solution': ['1', '0', '0'], 'basis': [['8', '-3', '-1']]},
    'witness': {'kernel': {'spanning': {'method': 'inverse', 'inverse': [['-1', '-3', '0']]},
      'rank': {'columns': [0, 1], 'multiplier': [['1', '0'], ['-3', '2']]}}}}".
Proof. by vm_compute. Qed.

Example solve_accepts_no_solution : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'solve', 'ring': 'Z',
    'problem': {'A': [['2', '4', '4'], ['3', '5', '9']], 'b': ['1', '3']},
    'answer': {'solvable': false, 'witness': ['1/2', '0']},
    'witness': {'numerators': ['1', '0'], 'denominator': '2'}}".
Proof. by vm_compute. Qed.

(** Only square matrices have a determinant. *)
Example det_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'det', 'ring': 'Z',
    'problem': {'A': [['0', '2'], ['3', '5']]},
    'answer': {'det': '-6'},
    'witness': {'determinant': {'method': 'triangular', 'triangulation': {'swaps': [[0, 1]],
      'lower': [['1', '0'], ['0', '3']]}}}}".
Proof. by vm_compute. Qed.

Example det_accepts_singular : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'det', 'ring': 'Z',
    'problem': {'A': [['2', '4'], ['3', '6']]},
    'answer': {'det': '0'},
    'witness': {'determinant': {'method': 'singular', 'null_vector': ['2', '-1']}}}".
Proof. by vm_compute. Qed.

Example det_accepts_factored : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'det', 'ring': 'Z',
    'problem': {'A': [['2', '15'], ['5', '39']]},
    'answer': {'det': '3'},
    'witness': {'determinant': {'method': 'factored', 'reduction': {'basis': [['1', '0'], ['0',
      '3']], 'span': {'multiplier': [['2', '5'], ['5', '13']], 'spanning': {'method': 'lifting',
      'lifting': {'modulus': '8', 'inverse': [['-3', '3'], ['3', '2']], 'steps': 3}}}},
      'sign': '1', 'triangulation': {'swaps': [], 'lower': [['1', '0'], ['2', '1']]}}}}".
Proof. by vm_compute. Qed.

Example group_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'group', 'ring': 'Z',
    'problem': {'A': [['2', '4', '4'], ['3', '5', '9']]},
    'answer': {'torsion': ['2'], 'free_rank': 1, 'generators': [['0', '1', '-3'], ['0', '0', '1']],
      'map': [['1', '-8'], ['1', '3'], ['0', '1']]},
    'witness': {'reduction': {'basis': [['1', '1', '5'], ['0', '2', '-6']],
      'span': {'multiplier': [['2', '1'], ['3', '1']], 'spanning': {'method': 'inverse',
      'inverse': [['-1', '1'], ['3', '-2']]}}}, 'coordinates': [['1', '-1'], ['0', '0'], ['0',
      '0'], ['0', '1']]}}".
Proof. by vm_compute. Qed.

Example snf_accepts_gaussian : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'snf', 'ring': 'Z[i]',
    'problem': {'A': [['1+i', '2', '0'], ['0', '3*i', '3']]},
    'answer': {'invariants': ['1', '3+3*i'], 'rank': 2},
    'witness': {'smith': {'transposed': true, 'reductions': [{'basis': [['1+i', '0'], ['0', '3']],
      'span': {'multiplier': [['1', '0'], ['1-i', 'i'], ['0', '1']],
      'spanning': {'method': 'inverse', 'inverse': [['1', '0', '0'], ['1+i', '-i', '0']]}}},
      {'basis': [['1-3*i', '3*i'], ['-3-3*i', '3+3*i']], 'span': {'multiplier': [['1+i', '-i'],
      ['3', '-1-2*i']], 'spanning': {'method': 'inverse', 'inverse': [['-1-2*i', 'i'], ['-3',
      '1+i']]}}}, {'basis': [['1', '0'], ['0', '3+3*i']], 'span': {'multiplier': [['1-3*i', '-1'],
      ['3*i', '1']], 'spanning': {'method': 'inverse', 'inverse': [['1', '1'], ['-3*i',
      '1-3*i']]}}}]}}}".
Proof. by vm_compute. Qed.

Example kernel_accepts_rational_polynomials : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'kernel', 'ring': 'Q[x]',
    'problem': {'A': [['2*x', 'x^2+1']]},
    'answer': {'basis': [['x^2+1', '-2*x']]},
    'witness': {'kernel': {'spanning': {'method': 'inverse', 'inverse': [['1', '1/2*x']]},
      'rank': {'columns': [0], 'multiplier': [['1']]}}}}".
Proof. by vm_compute. Qed.

Example solve_accepts_modular_polynomials : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'solve', 'ring': 'GF(7)[x]',
    'problem': {'A': [['x', 'x^2+3*x']], 'b': ['1']},
    'answer': {'solvable': false, 'witness': ['(1)/(x)']},
    'witness': {'numerators': ['1'], 'denominator': 'x'}}".
Proof. by vm_compute. Qed.

Example hnf_accepts_large_prime : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'hnf', 'ring': 'GF(4294967311)[x]',
    'primality': [{'prime': '4294967311', 'base': '3', 'factors': ['2', '3', '3', '5', '131',
      '364289']}],
    'problem': {'A': [['x', 'x^2']]},
    'answer': {'H': [['x', 'x^2']], 'rank': 1},
    'witness': {'hermite': {'multiplier': [['1']], 'spanning': {'method': 'inverse',
      'inverse': [['1']]}}}}".
Proof. by vm_compute. Qed.
