(** Each checker over Z/d accepts something, so no theorem about it holds vacuously. *)
From Latcert Require Import Examples.Quoted.

Example howell_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'howell', 'ring': 'Z/12', 'problem': {'A': [['4',
  '1', '0'], ['0', '0', '5']]}, 'answer': {'H': [['4', '1', '0'], ['0', '3', '0'], ['0', '0',
  '1']]}, 'witness': {'howell': {'span': {'multiplier': [['1', '0', '0'], ['0', '8', '5']],
  'transform': [['1', '0'], ['3', '0'], ['0', '5']]}, 'relations': [['3', '-1', '0'], ['0', '4',
  '0'], ['0', '0', '12']]}}}".
Proof. by vm_compute. Qed.

Example kernel_mod_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'kernel', 'ring': 'Z/12', 'problem': {'A': [['2',
  '4', '4'], ['3', '0', '3'], ['0', '6', '6']]}, 'answer': {'basis': [['2', '0', '2'], ['0', '2',
  '4']]}, 'witness': {'kernel': {'multiplier': [['3', '8', '10'], ['3', '10', '3'], ['10', '7',
  '2']]}}}".
Proof. by vm_compute. Qed.

Example solvable_mod_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'solve', 'ring': 'Z/12', 'problem': {'A': [['4', '1',
  '0'], ['0', '0', '5']], 'b': ['1', '10']}, 'answer': {'solvable': true, 'solution': ['0', '1',
  '2'], 'basis': [['1', '8', '0']]}, 'witness': {'kernel': {'multiplier': [['0', '0'], ['1', '0'],
  ['0', '5']]}}}".
Proof. by vm_compute. Qed.

Example unsolvable_mod_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'solve', 'ring': 'Z/12', 'problem': {'A': [['2', '4',
  '4'], ['3', '0', '3'], ['0', '6', '6']], 'b': ['1', '0', '0']}, 'answer': {'solvable': false,
  'witness': ['6', '0', '0']}, 'witness': {}}".
Proof. by vm_compute. Qed.

Example snf_mod_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'snf', 'ring': 'Z/12', 'problem': {'A': [['2', '4',
  '4'], ['3', '0', '3'], ['0', '6', '6']]}, 'answer': {'invariants': ['1', '6', '6'], 'rank': 3},
  'witness': {'diagonal': {'basis': [['11', '4', '1'], ['11', '0', '0'], ['0', '11', '0']], 'dual':
  [['0', '11', '0'], ['0', '0', '11'], ['1', '11', '4']], 'span': {'multiplier': [['4', '9', '0'],
  ['3', '1', '0'], ['6', '1', '1']], 'transform': [['1', '3', '0'], ['9', '4', '0'], ['9', '2',
  '1']]}}}}".
Proof. by vm_compute. Qed.

Example snf_mod_transforms_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'snf', 'ring': 'Z/12', 'problem': {'A': [['4', '0',
  '0'], ['0', '2', '2']]}, 'answer': {'invariants': ['2', '4'], 'rank': 2, 'U': [['1', '3'], ['11',
  '10']], 'V': [['11', '9', '0'], ['0', '0', '11'], ['1', '2', '1']]}, 'witness': {'U_inverse':
  [['10', '9'], ['1', '1']], 'V_inverse': [['2', '3', '3'], ['11', '11', '11'], ['0', '11',
  '0']]}}".
Proof. by vm_compute. Qed.

Example det_mod_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'det', 'ring': 'Z/12', 'problem': {'A': [['4', '3'],
  ['3', '4']]}, 'answer': {'det': '7'}, 'witness': {'mixer': [['1', '3'], ['0', '1']], 'lower':
  [['1', '0'], ['3', '1']], 'upper': [['1', '3'], ['0', '7']]}}".
Proof. by vm_compute. Qed.

Example order_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-order', 'ring': 'Z/12', 'problem': {'A':
  [['2', '4', '4'], ['3', '0', '3'], ['0', '6', '6']]}, 'answer': {'orders': ['6', '4', '2']},
  'witness': {'functionals': [['1', '0', '0'], ['1', '0', '0'], ['1', '3', '0']]}}".
Proof. by vm_compute. Qed.

Example bezout_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-bezout', 'ring': 'Z/12', 'problem': {'a':
  ['8', '6', '9'], 'index': 0}, 'answer': {'gcd': '1', 'coefficients': ['11', '7', '7'],
  'all_units': true}, 'witness': {'units': {'inverse': '11', 'cofactor': '11'}}}".
Proof. by vm_compute. Qed.

Example combine_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-combine', 'ring': 'Z/12', 'problem': {'A':
  [['4', '0', '0'], ['0', '2', '2']], 'index': 0}, 'answer': {'vector': ['4', '2', '2'], 'order':
  '6', 'coefficients': ['1', '1'], 'all_units': true}, 'witness': {'functional': ['11', '9', '0'],
  'units': {'inverse': '1', 'cofactor': '1'}}}".
Proof. by vm_compute. Qed.

Example align_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-align', 'ring': 'Z/12', 'problem': {'a':
  ['8', '6', '9']}, 'answer': {'multiple': '1', 'L': [['11', '9', '3'], ['9', '4', '8'], ['0', '9',
  '2']], 'basis': [['8', '6', '9'], ['9', '10', '9'], ['0', '11', '11']]}, 'witness': {}}".
Proof. by vm_compute. Qed.

Example structure_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-structure', 'ring': 'Z/12', 'problem': {'A':
  [['4', '0', '0'], ['0', '2', '2']]}, 'answer': {'characteristic_sequence': ['2', '4'], 'rank': 2,
  'cardinality': '18', 'free': false}, 'witness': {'diagonal': {'basis': [['2', '3', '3'], ['11',
  '11', '11']], 'dual': [['11', '9'], ['0', '0'], ['1', '2']], 'span': {'multiplier': [['10', '9'],
  ['1', '1']], 'transform': [['1', '3'], ['11', '10']]}}}}".
Proof. by vm_compute. Qed.

Example reduce_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-reduce', 'ring': 'Z/12', 'problem': {'A':
  [['4', '0', '0'], ['0', '2', '2']]}, 'answer': {'characteristic_sequence': ['2', '4'],
  'free_basis': [['2', '3', '3'], ['11', '11', '11'], ['0', '11', '0']], 'minimal_basis': [['4',
  '6', '6'], ['8', '8', '8']]}, 'witness': {'inverse': [['11', '9', '0'], ['0', '0', '11'], ['1',
  '2', '1']], 'span': {'multiplier': [['10', '9'], ['1', '1']], 'transform': [['1', '3'], ['11',
  '10']]}}}".
Proof. by vm_compute. Qed.

Example free_family_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-complete', 'ring': 'Z/12', 'problem': {'A':
  [['3', '4', '0']]}, 'answer': {'free': true, 'basis': [['3', '4', '0'], ['11', '11', '0'], ['0',
  '0', '1']]}, 'witness': {'inverse': [['11', '8', '0'], ['1', '3', '0'], ['0', '0', '1']]}}".
Proof. by vm_compute. Qed.

Example related_family_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-complete', 'ring': 'Z/12', 'problem': {'A':
  [['4', '0', '0'], ['0', '2', '2']]}, 'answer': {'free': false, 'relation': ['3', '0']}, 'witness':
  {}}".
Proof. by vm_compute. Qed.

Example automorphism_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-automorphism', 'ring': 'Z/12', 'problem':
  {'A': [['4', '0', '0'], ['0', '2', '2']], 'B': [['0', '2', '0'], ['0', '0', '4']]}, 'answer':
  {'exists': true, 'first_sequence': ['2', '4'], 'second_sequence': ['2', '4'], 'automorphism':
  [['0', '11', '9'], ['11', '0', '0'], ['1', '1', '2']]}, 'witness': {'first_diagonal': {'basis':
  [['2', '3', '3'], ['11', '11', '11']], 'dual': [['11', '9'], ['0', '0'], ['1', '2']], 'span':
  {'multiplier': [['10', '9'], ['1', '1']], 'transform': [['1', '3'], ['11', '10']]}},
  'second_diagonal': {'basis': [['0', '1', '0'], ['0', '0', '1']], 'dual': [['0', '0'], ['1', '0'],
  ['0', '1']], 'span': {'multiplier': [['1', '0'], ['0', '1']], 'transform': [['1', '0'], ['0',
  '1']]}}, 'inverse': [['0', '11', '0'], ['2', '3', '3'], ['11', '11', '11']]}}".
Proof. by vm_compute. Qed.

Example no_automorphism_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-automorphism', 'ring': 'Z/12', 'problem':
  {'A': [['4', '0', '0'], ['0', '2', '2']], 'B': [['3', '4', '0']]}, 'answer': {'exists': false,
  'first_sequence': ['2', '4'], 'second_sequence': ['1']}, 'witness': {'first_diagonal': {'basis':
  [['2', '3', '3'], ['11', '11', '11']], 'dual': [['11', '9'], ['0', '0'], ['1', '2']], 'span':
  {'multiplier': [['10', '9'], ['1', '1']], 'transform': [['1', '3'], ['11', '10']]}},
  'second_diagonal': {'basis': [['3', '4', '0']], 'dual': [['11'], ['1'], ['0']], 'span':
  {'multiplier': [['1']], 'transform': [['1']]}}}}".
Proof. by vm_compute. Qed.

Example sigma_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-sigma', 'ring': 'Z/12', 'problem': {'A':
  [['4', '0', '0'], ['0', '2', '2']], 'P': [['1', '6', '0'], ['5', '1', '0'], ['0', '0', '1']]},
  'answer': {'member': true, 'invertible': true, 'characteristic_sequence': ['2', '4']}, 'witness':
  {'diagonal': {'basis': [['2', '3', '3'], ['11', '11', '11']], 'dual': [['11', '9'], ['0', '0'],
  ['1', '2']], 'span': {'multiplier': [['10', '9'], ['1', '1']], 'transform': [['1', '3'], ['11',
  '10']]}}, 'inverse': [['7', '6', '0'], ['1', '7', '0'], ['0', '0', '1']]}}".
Proof. by vm_compute. Qed.

Example sigma_singular_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-sigma', 'ring': 'Z/12', 'problem': {'A':
  [['4', '0', '0'], ['0', '2', '2']], 'P': [['2', '4', '4'], ['3', '0', '3'], ['0', '6', '6']]},
  'answer': {'member': false, 'invertible': false, 'characteristic_sequence': ['2', '4']},
  'witness': {'diagonal': {'basis': [['2', '3', '3'], ['11', '11', '11']], 'dual': [['11', '9'],
  ['0', '0'], ['1', '2']], 'span': {'multiplier': [['10', '9'], ['1', '1']], 'transform': [['1',
  '3'], ['11', '10']]}}, 'relation': ['6', '0', '0']}}".
Proof. by vm_compute. Qed.

Example count_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-count', 'ring': 'Z/12', 'problem': {'A':
  [['4', '0', '0'], ['0', '2', '2']]}, 'answer': {'characteristic_sequence': ['2', '4'], 'factors':
  [{'prime': '2', 'exponent': 2, 'multiplicities': [0, 1, 1], 'vector_counts': ['0', '1', '1'],
  'coefficient_counts': ['0', '8', '8']}, {'prime': '3', 'exponent': 1, 'multiplicities': [2, 0],
  'vector_counts': ['8', '1'], 'coefficient_counts': ['8', '1']}]}, 'witness': {'diagonal':
  {'basis': [['2', '3', '3'], ['11', '11', '11']], 'dual': [['11', '9'], ['0', '0'], ['1', '2']],
  'span': {'multiplier': [['10', '9'], ['1', '1']], 'transform': [['1', '3'], ['11', '10']]}},
  'primality': [[], []]}}".
Proof. by vm_compute. Qed.

Example member_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-member', 'ring': 'Z/12', 'problem': {'A':
  [['2', '4', '4'], ['3', '0', '3'], ['0', '6', '6']], 'v': ['5', '10', '1']}, 'answer': {'member':
  true, 'coefficients': ['1', '1', '1']}, 'witness': {}}".
Proof. by vm_compute. Qed.

Example non_member_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-member', 'ring': 'Z/12', 'problem': {'A':
  [['2', '4', '4'], ['3', '0', '3'], ['0', '6', '6']], 'v': ['1', '0', '0']}, 'answer': {'member':
  false, 'witness': ['2', '0', '2']}, 'witness': {}}".
Proof. by vm_compute. Qed.

Example equal_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-equal', 'ring': 'Z/12', 'problem': {'A':
  [['4', '0', '0'], ['0', '2', '2']], 'B': [['2', '4', '4'], ['3', '0', '3'], ['0', '6', '6']]},
  'answer': {'equal': false, 'first_in_second': false, 'second_in_first': false}, 'witness':
  {'first_in_second': {'method': 'separator', 'separator': ['4', '0', '4']}, 'second_in_first':
  {'method': 'separator', 'separator': ['3', '0', '0']}}}".
Proof. by vm_compute. Qed.

Example sum_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-sum', 'ring': 'Z/12', 'problem': {'A': [['4',
  '0', '0'], ['0', '2', '2']], 'B': [['2', '4', '4'], ['3', '0', '3'], ['0', '6', '6']]}, 'answer':
  {'basis': [['1', '0', '3'], ['0', '2', '2'], ['0', '0', '6']]}, 'witness': {'howell': {'span':
  {'multiplier': [['4', '6', '6'], ['0', '1', '0'], ['2', '2', '1'], ['3', '0', '1'], ['0', '3',
  '0']], 'transform': [['7', '0', '9', '9', '0'], ['0', '1', '0', '0', '0'], ['10', '10', '7', '6',
  '0']]}, 'relations': [['12', '0', '0'], ['0', '6', '0'], ['0', '0', '2']]}}}".
Proof. by vm_compute. Qed.

Example intersect_accepts : accepted
  "{'format': 'latcert', 'version': 1, 'kind': 'module-intersect', 'ring': 'Z/12', 'problem': {'A':
  [['4', '0', '0'], ['0', '2', '2']], 'B': [['2', '4', '4'], ['3', '0', '3'], ['0', '6', '6']]},
  'answer': {'basis': [['4', '2', '2'], ['0', '6', '6']]}, 'witness': {'left': [['1', '0', '3'],
  ['0', '2', '2'], ['0', '0', '6']], 'right': [['0', '4', '4'], ['0', '2', '2'], ['0', '0', '0']],
  'howell': {'span': {'multiplier': [['4', '6', '6', '1', '1'], ['0', '1', '0', '0', '0'], ['2',
  '2', '1', '3', '3'], ['3', '0', '1', '3', '3'], ['0', '3', '0', '0', '1']], 'transform': [['0',
  '2', '11', '1', '0'], ['0', '1', '0', '0', '0'], ['3', '0', '9', '10', '0'], ['7', '1', '10', '8',
  '11'], ['0', '9', '0', '0', '1']]}, 'relations': [['12', '0', '0', '0', '0'], ['0', '6', '0', '0',
  '0'], ['0', '0', '2', '0', '0'], ['0', '0', '0', '3', '-1'], ['0', '0', '0', '0', '2']]}}}".
Proof. by vm_compute. Qed.
