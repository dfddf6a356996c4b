(** Each checker of the subject Diophantine accepts something. *)
From Latcert Require Import Examples.Quoted.

Example kernel_lattices_accepts : accepted "{'format': 'latcert', 'version': 1, 'kind':
  'kernel-lattices', 'ring': 'Z', 'problem': {'A': [['2', '0', '1']]}, 'answer': {'basis': [['1',
  '0', '-2'], ['0', '1', '0']], 'raw_basis': [['0', '1', '0'], ['-1', '0', '2']], 'd': '2', 'K':
  [['0', '1']], 'permutation': [1, 2, 3], 'M': [['0', '2', '0'], ['-1', '0', '2']], 'S_mod_M':
  {'torsion': ['2'], 'free_rank': 0}, 'U_mod_S': {'torsion': ['2'], 'free_rank': 0}}, 'witness':
  {'kernel': {'spanning': {'method': 'inverse', 'inverse': [['1', '0', '0'], ['0', '1', '0']]},
  'rank': {'columns': [0], 'multiplier': [['1']]}}, 'raw_basis': {'multiplier': [['0', '1'], ['-1',
  '0']], 'spanning': {'method': 'inverse', 'inverse': [['0', '-1'], ['1', '0']]}}, 'S_mod_M':
  {'coordinates': [['0', '2'], ['-1', '0']], 'generators': [['0', '1']], 'map': [['0'], ['1']],
  'reduction': {'basis': [['1', '0'], ['0', '2']], 'span': {'multiplier': [['0', '1'], ['-1', '0']],
  'spanning': {'method': 'inverse', 'inverse': [['0', '-1'], ['1', '0']]}}}, 'combinations': [['1',
  '0'], ['0', '0'], ['0', '1']]}, 'U_mod_S': {'coordinates': [['0', '-2'], ['1', '0']],
  'generators': [['0', '1']], 'map': [['0'], ['1']], 'reduction': {'basis': [['1', '0'], ['0',
  '2']], 'span': {'multiplier': [['0', '-1'], ['1', '0']], 'spanning': {'method': 'inverse',
  'inverse': [['0', '1'], ['-1', '0']]}}}, 'combinations': [['1', '0'], ['0', '0'], ['0', '1']]}}}".
Proof. by vm_compute. Qed.

Example saturation_accepts : accepted "{'format': 'latcert', 'version': 1, 'kind':
  'lattice-saturate', 'ring': 'Z', 'problem': {'M': [['2', '4', '6'], ['0', '6', '6']]}, 'answer':
  {'basis': [['1', '0', '1'], ['0', '1', '1']], 'raw_basis': [['0', '1', '1'], ['1', '2', '3']],
  'quotient': {'torsion': ['2', '6'], 'free_rank': 0}, 'index': '12'}, 'witness': {'raw_basis':
  {'multiplier': [['0', '1'], ['1', '2']], 'spanning': {'method': 'inverse', 'inverse': [['-2',
  '1'], ['1', '0']]}}, 'quotient': {'coordinates': [['2', '4'], ['0', '6']], 'generators': [['1',
  '2'], ['0', '1']], 'map': [['1', '4'], ['0', '1']], 'reduction': {'basis': [['2', '4'], ['0',
  '6']], 'span': {'multiplier': [['1', '0'], ['0', '1']], 'spanning': {'method': 'inverse',
  'inverse': [['1', '0'], ['0', '1']]}}}, 'combinations': [['0', '-1'], ['0', '0'], ['1', '0'],
  ['0', '1']]}, 'spanning': {'method': 'inverse', 'inverse': [['1', '0', '0'], ['0', '1', '0']]}}}".
Proof. by vm_compute. Qed.

Example growth_accepts : accepted "{'format': 'latcert', 'version': 1, 'kind': 'lattice-grow',
  'ring': 'Z', 'problem': {'M': [['2', '4', '6'], ['0', '6', '6']], 'L': [['1', '2', '3'], ['0',
  '2', '2']]}, 'answer': {'basis': [['1', '0', '1'], ['0', '2', '2']], 'raw_basis': [['2', '-2',
  '0'], ['1', '0', '1']], 'quotient': {'torsion': ['6'], 'free_rank': 0}, 'index': '6'}, 'witness':
  {'raw_basis': {'multiplier': [['2', '-1'], ['1', '0']], 'spanning': {'method': 'inverse',
  'inverse': [['0', '1'], ['-1', '2']]}}, 'quotient': {'coordinates': [['2', '2'], ['0', '3']],
  'generators': [['1', '2']], 'map': [['5'], ['4']], 'reduction': {'basis': [['2', '2'], ['0',
  '3']], 'span': {'multiplier': [['1', '0'], ['0', '1']], 'spanning': {'method': 'inverse',
  'inverse': [['1', '0'], ['0', '1']]}}}, 'combinations': [['-2', '-2'], ['-2', '-1'], ['3', '2']]},
  'span': {'multiplier': [['1', '1'], ['0', '1']], 'spanning': {'method': 'inverse', 'inverse':
  [['1', '-1'], ['0', '1']]}}}}".
Proof. by vm_compute. Qed.

Example equation_accepts : accepted "{'format': 'latcert', 'version': 1, 'kind': 'equation', 'ring':
  'Z', 'problem': {'a': ['12', '20', '30'], 'unknown': 1}, 'answer': {'common_factor': '2',
  'coefficients': ['6', '10', '15'], 'basis': [['5', '0', '-2'], ['0', '3', '-2']], 'raw_basis':
  [['-5', '3', '0'], ['-5', '0', '2']], 'M': [1, 2, 3], 'pairs': [[1, 2], [1, 3], [2, 3]],
  'generators': [['-10', '6', '0'], ['-15', '0', '6'], ['0', '-15', '10']], 'relations': [['15',
  '-10', '6']], 'S_mod_Si': {'torsion': ['6'], 'free_rank': 0}, 'S_mod_Ui': {'torsion': [],
  'free_rank': 0}, 'W_mod_S': {'torsion': ['6'], 'free_rank': 0}}, 'witness': {'bezout': ['-14',
  '7', '1'], 'kernel': {'spanning': {'method': 'inverse', 'inverse': [['17', '28', '42'], ['-14',
  '-23', '-35']]}, 'rank': {'columns': [0], 'multiplier': [['1']]}}, 'raw_basis': {'multiplier':
  [['-1', '1'], ['-1', '0']], 'spanning': {'method': 'inverse', 'inverse': [['0', '-1'], ['1',
  '-1']]}}, 'cofactors': [{'gcd': '2', 'x': '3', 'y': '5', 's': '2', 't': '-1'}, {'gcd': '3', 'x':
  '2', 'y': '5', 's': '-2', 't': '1'}], 'S_mod_Si': {'coordinates': [['-2', '2'], ['-3', '0']],
  'generators': [['0', '1']], 'map': [['4'], ['1']], 'reduction': {'basis': [['-2', '2'], ['-3',
  '0']], 'span': {'multiplier': [['1', '0'], ['0', '1']], 'spanning': {'method': 'inverse',
  'inverse': [['1', '0'], ['0', '1']]}}}, 'combinations': [['-2', '1'], ['0', '0'], ['3', '-2']]},
  'S_mod_Ui': {'coordinates': [['-1', '1'], ['-1', '0']], 'generators': {'rows': 0, 'columns': 2,
  'entries': []}, 'map': [[], []], 'reduction': {'basis': [['-1', '1'], ['-1', '0']], 'span':
  {'multiplier': [['1', '0'], ['0', '1']], 'spanning': {'method': 'inverse', 'inverse': [['1', '0'],
  ['0', '1']]}}}, 'combinations': [['0', '-1'], ['1', '-1']]}, 'W_mod_S': {'coordinates': [['0',
  '-2'], ['3', '-2']], 'generators': [['1', '1']], 'map': [['4'], ['3']], 'reduction': {'basis':
  [['0', '-2'], ['3', '-2']], 'span': {'multiplier': [['1', '0'], ['0', '1']], 'spanning':
  {'method': 'inverse', 'inverse': [['1', '0'], ['0', '1']]}}}, 'combinations': [['3', '-1'], ['2',
  '-1'], ['-5', '2']]}}}".
Proof. by vm_compute. Qed.
