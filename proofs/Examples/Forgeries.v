(** Well-formed certificates of answers that are nearly right. *)
From Latcert Require Import Examples.Quoted.

Example kernel_of_index_2 : rejected
  "{'format': 'latcert', 'version': 1, 'kind': 'kernel', 'ring': 'Z',
    'problem': {'A': [['1', '1']]},
    'answer': {'basis': [['2', '-2']]},
    'witness': {'kernel': {'spanning': {'method': 'inverse', 'inverse': [['1', '0']]},
      'rank': {'columns': [0], 'multiplier': [['1']]}}}}".
Proof. by vm_compute. Qed.

Example kernel_missing_a_vector : rejected
  "{'format': 'latcert', 'version': 1, 'kind': 'kernel', 'ring': 'Z',
    'problem': {'A': [['1', '1', '0']]},
    'answer': {'basis': [['1', '-1', '0']]},
    'witness': {'kernel': {'spanning': {'method': 'inverse', 'inverse': [['1', '0', '0']]},
      'rank': {'columns': [0, 1], 'multiplier': [['1'], ['1']]}}}}".
Proof. by vm_compute. Qed.

Example transform_of_determinant_2 : rejected
  "{'format': 'latcert', 'version': 1, 'kind': 'hnf', 'ring': 'Z',
    'problem': {'A': [['1', '1']]},
    'answer': {'H': [['2', '2']], 'rank': 1, 'U': [['2']]},
    'witness': {'U_spanning': {'method': 'inverse', 'inverse': [['1']]}}}".
Proof. by vm_compute. Qed.

Example diagonal_that_is_no_chain : rejected
  "{'format': 'latcert', 'version': 1, 'kind': 'snf', 'ring': 'Z',
    'problem': {'A': [['2', '0'], ['0', '3']]},
    'answer': {'invariants': ['2', '3'], 'rank': 2},
    'witness': {'smith': {'transposed': false, 'reductions': []}}}".
Proof. by vm_compute. Qed.

Example determinant_of_the_wrong_sign : rejected
  "{'format': 'latcert', 'version': 1, 'kind': 'det', 'ring': 'Z',
    'problem': {'A': [['2', '15'], ['5', '39']]},
    'answer': {'det': '-3'},
    'witness': {'determinant': {'method': 'factored', 'reduction': {'basis': [['1', '0'], ['0',
      '3']], 'span': {'multiplier': [['2', '5'], ['5', '13']], 'spanning': {'method': 'lifting',
      'lifting': {'modulus': '8', 'inverse': [['-3', '3'], ['3', '2']], 'steps': 3}}}},
      'sign': '-1', 'triangulation': {'swaps': [], 'lower': [['1', '0'], ['2', '1']]}}}}".
Proof. by vm_compute. Qed.

Example field_of_composite_order : rejected
  "{'format': 'latcert', 'version': 1, 'kind': 'det', 'ring': 'GF(6)[x]',
    'problem': {'A': [['x']]},
    'answer': {'det': 'x'},
    'witness': {'determinant': {'method': 'triangular', 'triangulation': {'swaps': [],
      'lower': [['1']]}}}}".
Proof. by vm_compute. Qed.
